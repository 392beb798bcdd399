#include "tests/support/Suite.h"
#include "ui/cartography/Symbols.h"

#include <QPainter>
#include <QVector3D>

using namespace roadmend;

/// Judges the styles as colour-blind readers and grey printers show them.
class ColourTest : public QObject {
    Q_OBJECT

    using Eyes = std::array<QVector3D, 3>;

    static constexpr Eyes usualEyes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    /// With protanopia, deuteranopia and tritanopia, on linear RGB, after Machado, Oliveira and Fernandes (2009).
    static constexpr std::array<Eyes, 4> allEyes{usualEyes,
                                                 Eyes{{{0.152286F, 1.052583F, -0.204868F},
                                                       {0.114503F, 0.786281F, 0.099216F},
                                                       {-0.003882F, -0.048116F, 1.051998F}}},
                                                 Eyes{{{0.367322F, 0.860646F, -0.227968F},
                                                       {0.280085F, 0.672501F, 0.047413F},
                                                       {-0.011820F, 0.042940F, 0.968881F}}},
                                                 Eyes{{{1.255528F, -0.076749F, -0.178779F},
                                                       {-0.078411F, 0.930809F, 0.147602F},
                                                       {0.004733F, 0.691367F, 0.303900F}}}};

    /// CIE L*, a* and b*.
    static QVector3D labOf(const QColor& colour, const Eyes& eyes = usualEyes)
    {
        const auto linear = [](float value) {
            return value <= 0.04045F ? value / 12.92F : std::pow((value + 0.055F) / 1.055F, 2.4F);
        };
        const QVector3D light(linear(colour.redF()), linear(colour.greenF()), linear(colour.blueF()));
        QVector3D seen;
        for (int channel = 0; channel < 3; ++channel)
            seen[channel] = std::clamp(QVector3D::dotProduct(eyes[channel], light), 0.0F, 1.0F);
        const auto felt = [&](QVector3D weights) {
            const float share = QVector3D::dotProduct(weights, seen) / (weights.x() + weights.y() + weights.z());
            return share > 0.008856F ? std::cbrt(share) : 7.787F * share + 16.0F / 116;
        };
        const float y = felt({0.2126F, 0.7152F, 0.0722F});
        return {116 * y - 16, 500 * (felt({0.4124F, 0.3576F, 0.1805F}) - y),
                200 * (y - felt({0.0193F, 0.1192F, 0.9505F}))};
    }

    static float leastDifference(const QColor& first, const QColor& second)
    {
        float least = 1000;
        for (const Eyes& eyes : allEyes)
            least = std::min(least, labOf(first, eyes).distanceToPoint(labOf(second, eyes)));
        return least;
    }

    static float greyDifference(const QColor& first, const QColor& second)
    {
        return std::abs(labOf(first).x() - labOf(second).x());
    }
    static float chromaOf(const QColor& colour) { return std::hypot(labOf(colour).y(), labOf(colour).z()); }
    static bool isBlue(const QColor& colour)
    {
        return colour.hsvHue() > 180 && colour.hsvHue() < 265 && chromaOf(colour) > 12;
    }
    static std::array<MapStyle, 3> styles() { return {MapStyle::light(), MapStyle::dark(), MapStyle::paper()}; }

    static QList<QColor> strongColours(const MapStyle& style)
    {
        return QList<QColor>(style.crews.begin(), style.crews.end()) << style.blocked << style.water;
    }

private slots:
    void crewsClosuresAndWaterStayApartForEveryReader()
    {
        for (const MapStyle& style : styles()) {
            const QList<QColor> colours = strongColours(style);
            for (int first = 0; first < colours.size(); ++first)
                for (int second = 0; second < first; ++second)
                    QVERIFY2(leastDifference(colours[first], colours[second]) > 12,
                             qPrintable(colours[first].name() + colours[second].name()));
        }
    }

    void onlyWaterIsBlueAndPartsAreQuiet()
    {
        for (const MapStyle& style : styles()) {
            QVERIFY(isBlue(style.water));
            for (const QColor& colour : strongColours(style) + QList{style.zone, style.selection})
                QVERIFY2(colour == style.water || !isBlue(colour), qPrintable(colour.name()));
            for (const QColor& colour : {style.cutOff, style.outOfReach, style.trunk})
                QVERIFY2(chromaOf(colour) < 12, qPrintable(colour.name()));
        }
    }

    void partsAndLinesShowInGrey()
    {
        for (const MapStyle& style : styles()) {
            const QColor cutOff = mixed(style.ground, style.cutOff, cutOffOpacity);
            QVERIFY(greyDifference(cutOff, style.ground) > 6);
            QVERIFY(greyDifference(cutOff, mixed(style.ground, style.outOfReach, outOfReachOpacity)) > 10);
            for (const QColor& colour : strongColours(style) + QList{style.trunk})
                QVERIFY2(greyDifference(colour, cutOff) > 20, qPrintable(colour.name()));
        }
    }

    void twentyCrewsDifferWithNoColourAtAll()
    {
        std::vector<std::pair<QImage, QList<qreal>>> looks;
        for (int crew = 0; crew < 20; ++crew) {
            QImage badge(30, 30, QImage::Format_RGB32);
            badge.fill(Qt::white);
            QPainter painter(&badge);
            paintRepairBadge(painter, {15, 15}, 10, crew, {}, Qt::black, MapStyle::paper());
            painter.end();
            QVERIFY(std::ranges::count(looks, std::pair(badge, crewDashes(crew))) == 0);
            looks.emplace_back(badge, crewDashes(crew));
        }
    }
};

ROADMEND_SUITE(ColourTest)
#include "ColourTest.moc"
