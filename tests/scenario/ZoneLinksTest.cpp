#include "core/scenario/ZoneLinks.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

#include <random>

using namespace roadmend;

class ZoneLinksTest : public QObject {
    Q_OBJECT

    using Links = std::vector<LinkId>;

    // 0 - 1 - 2 - 3, and a second carriageway 4 - 5 beside the middle link.
    std::shared_ptr<const RoadNetwork> m_network = test::sketchNetwork(
        {{0, 0}, {100, 0}, {200, 0}, {300, 0}, {110, 10}, {190, 10}}, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {4, 5, 1}});

    static Zone circle(double x, double radius)
    {
        return {.shape = ZoneShape::Circle, .points = {{x, 0}}, .radiusMetres = radius};
    }

    static Links blocked(const Scenario& scenario)
    {
        Links links;
        for (const Site& site : scenario.sites)
            links.push_back(site.link);
        return links;
    }

private slots:
    void barrierBlocksBothCarriageways()
    {
        QCOMPARE(linksInZone(*m_network, {.shape = ZoneShape::Barrier, .points = {{150, -20}, {150, 20}}}),
                 (Links{1, 3}));
        QCOMPARE(linksInZone(*m_network, {.shape = ZoneShape::Barrier, .points = {{150, 1}, {150, 9}}}), Links{});
    }

    void polygonBlocksWhatItHoldsOrCrosses()
    {
        QCOMPARE(linksInZone(*m_network, {.points = {{105, 5}, {195, 5}, {195, 20}, {105, 20}}}), Links{3});
        QCOMPARE(linksInZone(*m_network, {.points = {{40, -5}, {60, -5}, {50, 5}}}), Links{0});
    }

    void agreesWithSamplingAlongEachLink()
    {
        std::mt19937 random(7);
        const auto anywhere = [&] {
            return Point{static_cast<double>(random() % 3000) / 10, static_cast<double>(random() % 800) / 10 - 40};
        };
        for (int trial = 0; trial < 200; ++trial) {
            const Zone zone{.shape = ZoneShape::Corridor,
                            .points = {anywhere(), anywhere(), anywhere()},
                            .radiusMetres = 1.0 + random() % 20};
            const Links found = linksInZone(*m_network, zone);
            for (LinkId link = 0; link < m_network->linkCount(); ++link) {
                double nearest = 1e9;
                for (int step = 0; step <= 200; ++step)
                    nearest = std::min(
                        nearest, nearestOnLine(zone.points, pointAlong(m_network->line(link), step / 200.0)).distance);
                if (std::abs(nearest - zone.radiusMetres) > 0.3)
                    QCOMPARE(std::ranges::binary_search(found, link), nearest < zone.radiusMetres);
            }
        }
    }

    void removalKeepsWhatOthersBlock()
    {
        Scenario scenario{.sites = {{.link = 0, .repairTime = 5}}};
        const int wide = addZone(scenario, *m_network, circle(150, 60));
        const int small = addZone(scenario, *m_network, circle(250, 5));
        QCOMPARE(blocked(scenario), (Links{0, 1, 2, 3}));
        removeZone(scenario, *m_network, wide);
        QCOMPARE(blocked(scenario), (Links{0, 2}));
        QCOMPARE(scenario.siteOn(0)->repairTime, 5);
        removeZone(scenario, *m_network, small);
        QCOMPARE(blocked(scenario), Links{0});
    }

    void reshapingKeepsTheExceptionsOfThePlanner()
    {
        Scenario scenario;
        Zone moved = circle(200, 15);
        moved.id = addZone(scenario, *m_network, circle(100, 15));
        scenario.unblock(Links{3});
        reshapeZone(scenario, *m_network, moved);
        QCOMPARE(blocked(scenario), (Links{1, 2}));
    }
};

ROADMEND_SUITE(ZoneLinksTest)
#include "ZoneLinksTest.moc"
