#include "core/formats/geo/Projection.h"
#include "core/network/building/NetworkCheck.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

#include <random>

using namespace roadmend;
using namespace roadmend::test;

class JunctionTest : public QObject {
    Q_OBJECT

    Workspace m_files;

private slots:
    void buildsJunctions_data()
    {
        QTest::addColumn<QStringList>("lines");
        QTest::addColumn<int>("links");
        QTest::addColumn<int>("pieces");
        QTest::addColumn<double>("metres");
        const auto row = [](const char* name, const QStringList& lines, int links, int pieces, double metres) {
            QTest::newRow(name) << lines << links << pieces << metres;
        };
        row("ends that nearly meet", {"0 0,99.6 0", "100.4 0,200 0"}, 1, 1, 200);
        row("ends too far apart", {"0 0,100 0", "101.2 0,200 0"}, 2, 2, 198.8);
        row("T with no shared vertex", {"0 0,200 0", "100 0.7,100 100"}, 3, 1, 300);
        row("T that overshoots", {"0 0,200 0", "100 -0.7,100 100"}, 3, 1, 300);
        row("crossroads of two side roads", {"0 0,200 0", "100 0.3,100 100", "100.4 -0.3,100.4 -100"}, 4, 1, 400);
        row("mere crossing", {"0 0,200 0", "100 -100,100 100"}, 2, 2, 400);
        row("shared vertex", {"0 0,100 0,200 0", "100 -100,100 0,100 100"}, 4, 1, 400);
        row("bridge with a shared vertex", {"0 0,100 0,200 0;yes", "100 -100,100 0,100 100;no"}, 2, 2, 400);
        row("bridge cut at the crossing", {"0 0,100 0;yes", "100 0,200 0;yes", "100 -100,100 0", "100 0,100 100"}, 2, 2,
            400);
        row("bridge that lands", {"0 0,100 0", "100 0,200 0;yes", "200 -50,200 0,200 50"}, 3, 1, 300);
        row("end under a bridge", {"0 0,200 0;yes", "100 0,100 100"}, 2, 2, 300);
        row("two roads meeting twice", {"0 0,400 0", "100 0,100 50,300 50,300 0"}, 4, 1, 700);
        row("multipart", {"MULTILINESTRING((0 0,100 0),(150 0,200 0));"}, 2, 2, 150);
        row("Z and M", {"LINESTRING ZM(0 0 5 1,100 0 50 2);", "LINESTRING ZM(100 0 70 3,200 0 9 4);"}, 1, 1, 200);
        row("duplicate, reversed", {"0 0,100 50,200 0", "200 0,100 50,0 0"}, 1, 1, 223.6);
        row("duplicate in part", {"0 0,300 0", "100 0,200 0"}, 1, 1, 300);
        row("lone ring", {"0 0,100 0,100 100,0 100,0 0"}, 1, 1, 400);
        row("ring in fragments", {"0 0,100 0", "100 100,100 0", "100 100,0 100,0 0"}, 1, 1, 400);
        row("loop that ends on itself", {"0 0,300 0,300 100,200 100,200 0.5"}, 2, 1, 600);
        row("parallel roads", {"-100 0,0 0", "0 0,200 0", "0 0,100 50,200 0", "200 0,300 0"}, 4, 1, 623.6);
    }

    void buildsJunctions()
    {
        QFETCH(QStringList, lines);
        QFETCH(double, metres);
        const Roads roads = m_files.roads(lines, "bridge");
        QTEST(roads.network->linkCount(), "links");
        QTEST(static_cast<int>(roads.network->pieces().size()), "pieces");
        VERIFY_NEAR(roads.network->lengthMetres(), metres, 0.1);
    }

    void joinsCrossingsOnOneLevelWhenAsked()
    {
        const Roads roads = m_files.roads({"0 0,300 0", "100 -100,100 100", "200 -100,200 100;yes"}, "tunnel",
                                          {.junctions = JunctionRule::Crossings});
        QCOMPARE(roads.network->linkCount(), 5);
        QCOMPARE(roads.network->pieces().size(), 2U);
    }

    void joinsEndsOnlyWhereTheirLevelsAgree()
    {
        const Roads roads = m_files.roads({"0 0,100 0;0;1", "100 0,200 0;1;0", "100 0,100 100;0;0"}, "F_ZLEV;T_ZLEV");
        QCOMPARE(roads.network->pieces().size(), 2U);
        VERIFY_NEAR(roads.network->pieces()[0].lengthMetres, 200, 0.01);
    }

    void keepsTheLengthOfARoadMadeOfTinyLines()
    {
        QStringList lines;
        for (int step = 0; step < 500; ++step)
            lines.append(QStringLiteral("%1 0,%2 0").arg(0.4 * step).arg(0.4 * (step + 1)));
        const Roads roads = m_files.roads(lines);
        QCOMPARE(roads.network->linkCount(), 1);
        VERIFY_NEAR(roads.network->lengthMetres(), 200, 2);
    }

    void reportsJoinsAndNearMissesAndClosesAGapByHand()
    {
        const QStringList lines{"0 0,1000 0", "100 0.5,100 100", "500 3,500 400", "800 30,800 90"};
        const Roads roads = m_files.roads(lines);
        QCOMPARE(roads.check->joins.size(), 1U);
        QCOMPARE(roads.check->nearMisses.size(), 2U);
        VERIFY_NEAR(roads.check->nearMisses[0].gap.metres(), 3, 0.01);
        VERIFY_NEAR(roads.check->nearMisses[0].separatedMetres, 397, 0.01);
        QCOMPARE(roads.check->suggestedSnapMetres, 5.0);

        const Gap gap = roads.check->nearMisses[1].gap;
        const HandJoin join{roads.projection->toLayerRounded(gap.from), roads.projection->toLayerRounded(gap.to)};
        QCOMPARE(m_files.roads(lines, "note", {.snapMetres = 5, .joins = {join}}).network->pieces().size(), 1U);
        QCOMPARE(m_files.roads(lines, "note", {.junctions = JunctionRule::Ends, .snapMetres = 0, .joins = {join}})
                     .network->pieces()
                     .size(),
                 3U);
    }

    void keepsIslandsApartFromWhatTheEventCutsOff()
    {
        const Roads roads = m_files.roads({"0 0,1000 0", "500 0,500 300", "0 2000,300 2000"});
        const Partition partition(
            roads.network, {.crews = {{"A", onMap(roads, {0, 0})}},
                            .sites = {{linkAt(roads, {500, 100})}},
                            .places = {{"End", onMap(roads, {500, 300}), 7}, {"Isle", onMap(roads, {0, 2000}), 90}}});
        QCOMPARE(partition.peopleCutOff(), 7.0);
        QCOMPARE(partition.people(Reach::NeverConnected), 90.0);
        VERIFY_MENTIONS(roads.warnings, "not connected");
    }

    void givesTheSameLinksAndIdsInAnyOrderAndDirection()
    {
        // A grid of streets: whole from west to east, and in blocks that fall short from south to north.
        std::mt19937 random(3);
        const auto shortfall = [&] { return static_cast<double>(random() % 40) / 100; };
        std::vector<std::pair<QString, QString>> ends;
        const auto point = [](double x, double y) { return QStringLiteral("%1 %2").arg(x).arg(y); };
        for (int row = 0; row < 5; ++row) {
            ends.emplace_back(point(-50, 100 * row), point(450, 100 * row));
            for (int column = 0; column < 5 && row < 4; ++column)
                ends.emplace_back(point(100 * column, 100 * row + shortfall()),
                                  point(100 * column, 100 * row + 100 - shortfall()));
        }
        QMap<std::string, qint64> first;
        for (int attempt = 0; attempt < 5; ++attempt) {
            std::ranges::shuffle(ends, random);
            QStringList lines;
            for (const auto& [from, to] : ends)
                lines.append(random() % 2 == 0 ? from + ',' + to : to + ',' + from);
            const Roads roads = m_files.roads(lines);
            QMap<std::string, qint64> middles;
            for (LinkId link = 0; link < roads.network->linkCount(); ++link) {
                const Point middle = pointAlong(roads.network->line(link), 0.5);
                middles[roads.network->link(link).key] =
                    std::llround(middle.x / 25) * 1000 + std::llround(middle.y / 25);
            }
            QCOMPARE(middles.size(), 5 * 6 + 4 * 5);
            QCOMPARE(roads.network->nodeCount(), 5 * 7);
            first = attempt == 0 ? middles : first;
            QCOMPARE(middles, first);
        }
    }
};

ROADMEND_SUITE(JunctionTest)
#include "JunctionTest.moc"
