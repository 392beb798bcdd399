#include "ui/cartography/MapStyle.h"

#include <QFontDatabase>

namespace roadmend {

const MapStyle& MapStyle::light()
{
    static const MapStyle style{
        .ground = 0xf7f6f1,
        .text = 0x22272e,
        .faintText = 0x5f6771,
        .grid = 0xdfe2e6,
        .halo = 0xffffff,
        .blocked = 0xc4162f,
        .water = 0x2a7fd4,
        .zone = 0xb0605a,
        .selection = 0xf0b400,
        .cutOff = 0x8c8272,
        .outOfReach = 0x45484d,
        .trunk = 0x555a62,
        .roads = {0xb59a8c, 0xbfab84, 0xa39c8a, 0xb2afa6, 0xc4c2bb, 0xcdc3b1, 0x8fb4d6},
        .crews = {0x8512d0, 0xe58410, 0x0a7c40, 0xd30790, 0x581c02, 0xa59440, 0xe655f0, 0x19433b},
    };
    return style;
}

const MapStyle& MapStyle::dark()
{
    static const MapStyle style{
        .ground = 0x1b1f25,
        .text = 0xe8eaed,
        .faintText = 0xa3abb5,
        .grid = 0x3a414b,
        .halo = 0x15181d,
        .blocked = 0xff5c6c,
        .water = 0x5aa9f5,
        .zone = 0xd98f88,
        .selection = 0xffd84a,
        .cutOff = 0xa39a8a,
        .outOfReach = 0xc3c7cd,
        .trunk = 0xc3c7cd,
        .roads = {0x86706a, 0x857657, 0x74736e, 0x555a62, 0x434850, 0x4a463e, 0x46688a},
        .crews = {0xc22aed, 0xf48e27, 0x6ae6a3, 0xf5a9d3, 0xaf570b, 0xf9eb0a, 0xaf7abc, 0x3a874a},
    };
    return style;
}

const MapStyle& MapStyle::paper()
{
    static const MapStyle style = [] {
        MapStyle onWhite = light();
        onWhite.ground = Qt::white;
        return onWhite;
    }();
    return style;
}

QColor MapStyle::crewColour(const Scenario& scenario, int crew) const
{
    const QColor own(QString::fromStdString(scenario.crews[crew].colour));
    return own.isValid() ? own : crews[crew % crews.size()];
}

QList<qreal> crewDashes(int crew)
{
    // Seven patterns against eight colours, so that no two of 56 crews look the same.
    static const QList<QList<qreal>> patterns{{}, {4, 1.4}, {1, 1}, {5, 1, 1, 1}, {9, 2}, {4, 1, 1, 1, 1, 1}, {2, 2.4}};
    return patterns[crew % patterns.size()];
}

QFont mapFont(double dots, bool bold)
{
    static const QString family = [] {
        QFontDatabase::addApplicationFont(QStringLiteral(":/fonts/NotoSans-Bold.ttf"));
        const int regular = QFontDatabase::addApplicationFont(QStringLiteral(":/fonts/NotoSans-Regular.ttf"));
        return QFontDatabase::applicationFontFamilies(regular).value(0, QFont().family());
    }();
    QFont font(family);
    font.setPixelSize(std::max(1, qRound(dots)));
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Any explicit spacing turns ligatures off, which would hide "flood" from a search in the PDF.
    font.setLetterSpacing(QFont::PercentageSpacing, 100);
    return font;
}

QColor withAlpha(QColor colour, double alpha)
{
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

QColor mixed(const QColor& ground, const QColor& top, double share)
{
    const auto mix = [share](int from, int to) { return qRound(std::lerp(from, to, share)); };
    return {mix(ground.red(), top.red()), mix(ground.green(), top.green()), mix(ground.blue(), top.blue())};
}

QColor inkOn(const QColor& fill)
{
    return 0.3 * fill.redF() + 0.59 * fill.greenF() + 0.11 * fill.blueF() > 0.56 ? Qt::black : Qt::white;
}

} // namespace roadmend
