#include "tests/cartography/LineOfVillages.h"
#include "tests/support/Suite.h"
#include "ui/cartography/CrewFocus.h"
#include "ui/cartography/Furniture.h"
#include "ui/cartography/LabelSpace.h"
#include "ui/cartography/LineBatch.h"
#include "ui/cartography/MapPainter.h"
#include "ui/cartography/PartAreas.h"
#include "ui/cartography/RouteLayer.h"
#include "ui/cartography/Timeline.h"

#include <QPainter>
#include <QRandomGenerator>

using namespace roadmend;

class PaintingTest : public QObject {
    Q_OBJECT

    static QImage blank(int width, int height, QImage::Format format = QImage::Format_RGB32)
    {
        QImage image(width, height, format);
        image.fill(Qt::white);
        return image;
    }

private slots:
    void fastStrokesMatchThoseOfQt()
    {
        QRandomGenerator random(3);
        for (int trial = 0; trial < 60; ++trial) {
            LineBatch batch({.frame = {0, 0, 90, 70}});
            const auto anywhere = [&] { return QPointF(random.bounded(130.0) - 20, random.bounded(110.0) - 20); };
            batch.addDots(std::array{anywhere(), anywhere(), anywhere()});
            std::array images{blank(90, 70), blank(90, 70, QImage::Format_ARGB32_Premultiplied)};
            for (QImage& image : images) {
                QPainter painter(&image);
                painter.setRenderHint(QPainter::Antialiasing);
                batch.stroke(painter, Qt::black, 1.5 + trial % 7);
            }
            int worst = 0;
            for (int pixel = 0; pixel < 90 * 70; ++pixel)
                worst = std::max(worst, std::abs(qGray(images[0].pixel(pixel % 90, pixel / 90)) -
                                                 qGray(images[1].pixel(pixel % 90, pixel / 90))));
            QVERIFY2(worst < 128, qPrintable(QString::number(worst)));
        }
    }

    void roadsStayVisibleWhenZoomedFarIn()
    {
        QImage image = blank(100, 100, QImage::Format_ARGB32_Premultiplied);
        QPainter painter(&image);
        paintRoads(painter, test::lineOfVillages().partition->network(), {image.rect(), {500, 0}, 0.001},
                   MapStyle::light());
        QCOMPARE(image.pixelColor(50, 50), MapStyle::light().roads[static_cast<int>(RoadClass::Tertiary)]);
        QCOMPARE(image.pixelColor(50, 40), QColor(Qt::white));
    }

    void everyClosureBesideACrewsRouteHasItsSign_data()
    {
        QTest::addColumn<double>("x");
        QTest::addColumn<double>("y");
        QTest::addColumn<int>("from");
        QTest::newRow("touches no node of the route") << 1000.0 << 300.0 << 3;
        QTest::newRow("under the base") << 0.0 << 20.0 << 0;
        QTest::newRow("under the repair's badge") << 1000.0 << 0.0 << 1;
        QTest::newRow("middle beyond the frame") << 1000.0 << 20000.0 << 1;
    }

    void everyClosureBesideACrewsRouteHasItsSign()
    {
        QFETCH(double, x);
        QFETCH(double, y);
        QFETCH(int, from);
        // The crew drives 0 - 1 x 2. A closed link leads from node `from` to (x, y).
        const auto network = test::sketchNetwork({{0, 0}, {900, 0}, {1000, 1}, {500, 300}, {x, y}},
                                                 {{0, 1, 60}, {1, 2, 60}, {from, 4, 60}});
        const auto picture = [&](Access access) {
            const Scenario scenario{.goal = {.returnToBase = false, .budget = 0},
                                    .crews = {{.name = "North"}},
                                    .sites = {{.link = 1}, {.link = 2, .access = access}}};
            const auto partition = std::make_shared<const Partition>(network, scenario);
            const Plan plan{.routes = {{Step{{0}, 0, oneMinute}, Step{{1}, oneMinute, 2 * oneMinute, true}}}};
            QImage image = blank(300, 200);
            QPainter painter(&image);
            paintMap(painter,
                     {.partition = partition,
                      .plan = std::make_shared<const CheckedPlan>(checkPlan(plan, partition)),
                      .onlyCrew = 0},
                     {image.rect(), {500, 0}, 10});
            return image;
        };
        // The two kinds of closure differ in nothing but their signs.
        const QImage triangle = picture(Access::Bypassable);
        const QImage disc = picture(Access::Impassable);
        int differing = 0;
        for (int pixel = 0; pixel < 300 * 200; ++pixel)
            differing += triangle.pixel(pixel % 300, pixel / 300) != disc.pixel(pixel % 300, pixel / 300) ? 1 : 0;
        QVERIFY2(differing > 60, qPrintable(QString::number(differing)));
    }

    void manyCrewsOnOneRoadMakeOneNarrowTrunkWithTheirBadges()
    {
        const auto network = test::sketchNetwork({{0, 0}, {4000, 0}}, {{0, 1, 60}});
        const auto picture = [&](int crews) {
            const auto partition =
                std::make_shared<const Partition>(network, Scenario{.crews = std::vector<Crew>(crews)});
            const Route thereAndBack{Step{{0, 0, 1}, 0, oneMinute}, Step{{0, 1, 0}, oneMinute, 2 * oneMinute}};
            const Plan plan{.routes = std::vector(crews, thereAndBack)};
            QImage image = blank(400, 100);
            QPainter painter(&image);
            paintMap(painter,
                     {.partition = partition,
                      .plan = std::make_shared<const CheckedPlan>(checkPlan(plan, partition)),
                      .style = &MapStyle::paper()},
                     {image.rect(), {2000, 0}, 10});
            return image;
        };
        for (const int crews : {2, 3, 8, 20}) {
            const QImage image = picture(crews);
            int band = 0;
            for (int y = 0; y < image.height(); ++y)
                band += image.pixelColor(110, y) != Qt::white ? 1 : 0;
            QVERIFY2(band > 2 && band <= (crews == 2 ? 20 : 8), qPrintable(QString::number(band)));
        }
        const QImage eight = picture(8);
        QSet<QRgb> colours;
        for (int pixel = 0; pixel < 400 * 100; ++pixel)
            colours << eight.pixel(pixel % 400, pixel / 400);
        for (const QColor& colour : MapStyle::paper().crews)
            QVERIFY2(colours.contains(colour.rgb()), qPrintable(colour.name()));
    }

    void mapStaysInItsFrame()
    {
        const auto plan = std::make_shared<const CheckedPlan>(test::lineOfVillages());
        QImage image = blank(300, 200);
        const QRect frame(100, 50, 100, 100);
        QPainter painter(&image);
        paintMap(painter, {plan->partition, plan}, {frame, {1500, 0}, 10});
        painter.end();
        QVERIFY(image != blank(300, 200));
        QPainter(&image).fillRect(frame, Qt::white);
        QCOMPARE(image, blank(300, 200));
    }

    void aCrewsMapKeepsToWhatConcernsIt()
    {
        const auto plan = std::make_shared<const CheckedPlan>(test::lineOfVillages());
        const Partition& partition = *plan->partition;
        const CrewFocus crew({.partition = plan->partition, .plan = plan, .onlyCrew = 0});
        QVERIFY(crew.worksIn(partition.partOf(2)));
        QVERIFY(!crew.worksIn(partition.partOf(3)));
        QVERIFY2(crew.passes(partition.scenario().sites[1]), "The crew turns round at the destroyed link");
        QVERIFY(CrewFocus({plan->partition, plan}).worksIn(partition.partOf(3)));
    }

    void shadingHoldsThePartAndNoOther()
    {
        const CheckedPlan plan = test::lineOfVillages();
        const PartAreas areas(*plan.partition);
        QCOMPARE(areas.all().size(), 2U);
        const Box lhota = areas.all().front().territory->bounds;
        QVERIFY(std::abs(lhota.minX - 1500) < 160 && std::abs(lhota.maxX - 2500) < 160);
    }

    void scaleBarIsTrueAtAnyResolution()
    {
        for (const int dotsPerMm : {4, 12}) {
            QImage image = blank(70 * dotsPerMm, 10 * dotsPerMm);
            QPainter painter(&image);
            QCOMPARE(paintScaleBar(painter, QPointF(5, 9) * dotsPerMm, 50 * dotsPerMm, 25.0 / dotsPerMm,
                                   dotsPerMm / 4.0, MapStyle::paper()),
                     1000);
            int right = image.width() - 1;
            while (qGray(image.pixel(right, qRound(8.4 * dotsPerMm))) > 230)
                --right;
            QVERIFY2(std::abs(1.0 * right / dotsPerMm - 5 - 40) < 0.3, "1 km is 40 mm at 1:25,000");
        }
    }

    void labelsNeverCollide()
    {
        const QRectF frame(20, 30, 400, 300);
        LabelSpace space({.frame = frame});
        QRandomGenerator random(5);
        QList<QRectF> placed;
        for (int label = 0; label < 400; ++label) {
            const auto area =
                space.takeBeside({random.bounded(450.0), random.bounded(350.0)}, {10 + random.bounded(60.0), 12}, 4);
            if (!area)
                continue;
            QVERIFY(frame.contains(*area));
            QVERIFY(std::ranges::none_of(placed, [&](const QRectF& other) { return other.intersects(*area); }));
            placed << *area;
        }
        QVERIFY(placed.size() > 60);
    }

    void crewsMoveAsThePlanSays()
    {
        const CheckedPlan plan = test::lineOfVillages();
        for (const auto& [minute, x] : {std::pair(5, 500), {15, 1000}, {50, 1500}, {88, 1800}, {95, 1500}, {200, 0}})
            QCOMPARE(qRound(crewPosition(plan, 0, minute * oneMinute).x), x);
        QList<std::pair<Spell::Kind, Millis>> spells;
        for (const Spell& spell : spellsOf(plan, 0))
            spells.append({spell.kind, spell.end / oneMinute});
        using enum Spell::Kind;
        QVERIFY((spells == decltype(spells){{Driving, 10}, {Waiting, 20}, {Repairing, 90}, {Driving, 110}}));
    }
};

ROADMEND_SUITE(PaintingTest)
#include "PaintingTest.moc"
