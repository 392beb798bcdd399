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
        .zone = 0x2a7fd4,
        .selection = 0x00b7d4,
        .outOfReach = 0x55595f,
        .roads = {0xc08a78, 0xd2a85e, 0xa39c8a, 0xb9b6ad, 0xcbc9c2, 0xd3c8b4, 0x8fb4d6},
        .crews = {0x0067b1, 0xe07000, 0x008a64, 0xa8389a, 0x332288, 0x3aa5dc, 0x8a7a00, 0x6b3e26},
        .parts = {0xe69f00, 0x56b4e9, 0xcc79a7, 0x44aa99, 0xd9c520, 0x8877dd, 0xee7755},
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
        .zone = 0x5aa9f5,
        .selection = 0x3fe0f5,
        .outOfReach = 0xaab0b8,
        .roads = {0x9c6f62, 0x94794a, 0x74736e, 0x555a62, 0x434850, 0x4a463e, 0x46688a},
        .crews = {0x4da9ff, 0xffa23e, 0x35cf9f, 0xea86dc, 0xa99cff, 0xa5e3ff, 0xe3d54a, 0xcfa083},
        .parts = light().parts,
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
