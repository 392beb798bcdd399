#include "core/scenario/ZoneSites.h"
#include "core/scenario/SiteCatalogue.h"
#include "core/scenario/SiteEdits.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

#include <random>

using namespace roadmend;

class ZoneSitesTest : public QObject {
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
        std::ranges::sort(links);
        return links;
    }

    static Links linksInZone(const RoadNetwork& network, const Zone& zone)
    {
        Scenario scenario;
        addZone(scenario, network, zone);
        return blocked(scenario);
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

    void closesOnlyWhatItTouches()
    {
        const auto network = test::sketchNetwork({{0, 0}, {1000, 0}}, {{0, 1, 60}});
        // The outline dips over the road from 100 to 200 m, from 230 to 300 m, and from 600 to 700 m.
        Zone comb{.repairTime = oneHour};
        for (const auto& [from, to] : {std::pair(100.0, 200.0), {230, 300}, {600, 700}})
            comb.points.insert(comb.points.end(), {{from, 50}, {from, -50}, {to, -50}, {to, 50}});
        comb.points.push_back({400, 90});
        Scenario scenario;
        addZone(scenario, *network, comb);
        QCOMPARE(scenario.sites.size(), 2U);
        QCOMPARE(scenario.sites[0].stretch(), (LinkStretch{0, 0.1, 0.3}));
        QCOMPARE(scenario.sites[1].stretch(), (LinkStretch{0, 0.6, 0.7}));
        QCOMPARE(scenario.sites[0].repairTime, 40 * oneMinute);
        QCOMPARE(scenario.sites[1].repairTime, 20 * oneMinute);

        // A circle 30 m beside the road, with a radius of 50 m, cuts a chord of 80 m.
        addZone(scenario, *network, {.shape = ZoneShape::Circle, .points = {{720, 30}}, .radiusMetres = 50});
        QCOMPARE(scenario.sites[2].stretch(), (LinkStretch{0, 0.7, 0.76}));
    }

    void noEditMakesSitesOverlap()
    {
        std::mt19937 random(3);
        const auto share = [&] { return static_cast<double>(random() % 1001) / 1000; };
        Scenario scenario;
        for (int edit = 0; edit < 3000; ++edit) {
            const int any = scenario.sites.empty() ? none : static_cast<int>(random() % scenario.sites.size());
            Zone zone = circle(300 * share(), 1);
            zone.radiusMetres += 40 * share();
            zone.id = scenario.zones.empty() ? none : scenario.zones.front().id;
            Site site;
            placeSite(site, {static_cast<LinkId>(random() % 4), share(), share()});
            const unsigned kind = random() % 8;
            if (kind == 0)
                addSites(scenario, *m_network, {site});
            else if (kind == 1)
                addZone(scenario, *m_network, zone);
            else if (kind <= 3 && !scenario.zones.empty())
                kind == 2 ? removeZone(scenario, *m_network, zone.id) : reshapeZone(scenario, *m_network, zone);
            else if (kind == 4 && any != none)
                resizeSite(scenario, any, site.from, site.to);
            else if (kind == 5 && any != none)
                QVERIFY(scenario.sites.at(closeWholeLink(scenario, any)).stretch().isWholeLink());
            else if (any != none)
                removeSites(scenario, std::array{any});
            for (const Site& one : scenario.sites) {
                QVERIFY(0 <= one.from && one.from + 2 * sameShare < one.to && one.to <= 1);
                QCOMPARE(
                    std::ranges::count_if(scenario.sites,
                                          [&](const Site& other) { return other.stretch().overlaps(one.stretch()); }),
                    1);
            }
        }
    }

    void combinedDamageKeepsTheWorstOfBoth()
    {
        const Site water{
            .link = 0, .access = Access::Clears, .from = 0.1, .to = 0.5, .kind = "water", .readyAt = oneDay};
        const Site slide{.link = 0,
                         .repairTime = oneHour,
                         .access = Access::Impassable,
                         .from = 0.4,
                         .to = 0.6,
                         .kind = "landslide"};
        const Site hole{.link = 0, .repairTime = oneMinute, .access = Access::Destroyed, .from = 0.55, .to = 0.7};
        Site expected = slide;
        std::tie(expected.from, expected.readyAt) = std::pair(0.1, oneDay);
        QCOMPARE(mergeSites(*m_network, {slide, water}), std::vector{expected});
        QCOMPARE(mergeSites(*m_network, {hole, slide}).front().access, Access::Destroyed);
        QCOMPARE(mergeSites(*m_network, {hole, slide}).front().repairTime, 61 * oneMinute);
    }

    void theCatalogueFillsInOnlyWhatIsAssumed()
    {
        const SiteCatalogue catalogue = SiteCatalogue::standard();
        Site site{.kind = "landslide", .volume = 1000, .timeIsAssumed = true, .accessIsAssumed = true};
        catalogue.resolve(site);
        QCOMPARE(std::tuple(site.repairTime, site.access, site.crewsMax),
                 std::tuple(22 * oneHour, Access::Impassable, 2));
        site.kind = "water";
        catalogue.resolve(site);
        QCOMPARE(std::tuple(site.repairTime, site.access, site.readyAt), std::tuple(0, Access::Clears, 36 * oneHour));
        site.kind = "trees";
        catalogue.resolve(site);
        QCOMPARE(std::tuple(site.repairTime, site.readyAt), std::tuple(2 * oneHour, 0));
        Site given{.repairTime = oneMinute, .kind = "rockfall"};
        catalogue.resolve(given);
        QCOMPARE(std::tuple(given.repairTime, given.access), std::tuple(oneMinute, Access::Bypassable));
    }

    void removalKeepsWhatOthersBlock()
    {
        Scenario scenario{.sites = {{.link = 0, .repairTime = 5}}};
        const int wide = addZone(scenario, *m_network, circle(150, 60));
        const int small = addZone(scenario, *m_network, circle(200, 5));
        QCOMPARE(blocked(scenario), (Links{0, 1, 2, 3}));
        removeZone(scenario, *m_network, wide);
        QCOMPARE(blocked(scenario), (Links{0, 1, 2}));
        QCOMPARE(scenario.sites.front().repairTime, 5);
        removeZone(scenario, *m_network, small);
        QCOMPARE(blocked(scenario), Links{0});
    }

    void reshapingKeepsTheExceptionsOfThePlanner()
    {
        Scenario scenario;
        Zone moved = circle(200, 15);
        moved.id = addZone(scenario, *m_network, circle(100, 15));
        std::erase_if(scenario.sites, [](const Site& site) { return site.link == 3; });
        reshapeZone(scenario, *m_network, moved);
        QCOMPARE(blocked(scenario), (Links{1, 2}));
    }
};

ROADMEND_SUITE(ZoneSitesTest)
#include "ZoneSitesTest.moc"
