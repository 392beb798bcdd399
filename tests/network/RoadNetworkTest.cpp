#include "core/network/SpatialIndex.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

#include <random>

using namespace roadmend;

class RoadNetworkTest : public QObject {
    Q_OBJECT

private slots:
    void ranksPiecesByLength()
    {
        // 0-1    2---3=4, with a loop at 4
        const auto network = test::sketchNetwork({{0, 0}, {10, 0}, {50, 0}, {80, 0}, {90, 0}},
                                                 {{0, 1, 1}, {2, 3, 1}, {3, 4, 1}, {3, 4, 2}, {4, 4, 1}});
        QCOMPARE(network->pieces().size(), 2U);
        QCOMPARE(network->pieces()[0].lengthMetres, 50.0);
        QCOMPARE(network->pieceOf(0), 1);
        QCOMPARE(network->arcs(4).size(), 4U);
        QCOMPARE(network->findLink("4"), 3);
        QCOMPARE(network->findLink("40"), none);
    }

    void findsTheSameNearestLinkAsAFullScan()
    {
        std::mt19937 random(7);
        const auto anywhere = [&] { return Point{double(random() % 1000), double(random() % 1000)}; };
        std::vector<Point> nodes(60);
        std::ranges::generate(nodes, anywhere);
        std::vector<test::SketchLink> links(30);
        std::ranges::generate(links, [&] { return test::SketchLink{NodeId(random() % 60), NodeId(random() % 60), 1}; });
        const auto network = test::sketchNetwork(nodes, links);
        for (int trial = 0; trial < 300; ++trial) {
            const Point point = anywhere();
            double nearest = 1e9;
            for (LinkId link = 0; link < network->linkCount(); ++link)
                nearest = std::min(nearest, nearestOnLine(network->line(link), point).distance);
            QCOMPARE(network->index().nearestLink(point).position.distance, nearest);
            QCOMPARE(network->index().nearestLink(point, 20).link != none, nearest <= 20);
        }
    }
};

ROADMEND_SUITE(RoadNetworkTest)
#include "RoadNetworkTest.moc"
