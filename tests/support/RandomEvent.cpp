#include "tests/support/RandomEvent.h"

#include "core/scenario/SiteEdits.h"
#include "tests/support/Sketch.h"

#include <array>
#include <random>

namespace roadmend::test {

namespace {

class EventMaker {
public:
    EventMaker(const EventKind& kind, unsigned seed) : m_kind(kind), m_engine(seed) {}

    std::shared_ptr<const Partition> make()
    {
        makeRoads();
        m_scenario.goal = {.objective = m_kind.objective,
                           .countRepairTime = m_kind.repairTimes,
                           .returnToBase = below(3) > 0,
                           .minPeople = m_kind.optionalParts ? 150.0 : 0};
        const Point base = anywhere();
        for (int crews = 1 + below(m_kind.mostCrews); crews > 0; --crews)
            addCrew(m_kind.severalBases ? anywhere() : base);
        for (int blocked = 0; blocked < m_kind.mostBlocked; ++blocked)
            addSite();
        for (const Point node : m_nodes) {
            Place& place = m_scenario.places.emplace_back(
                Place{.at = m_kind.sites ? anywhere() : node, .people = 100.0 * below(4)});
            if (m_kind.deadlines && below(4) == 0)
                place.dueAt = 10 * oneMinute * below(6);
        }
        if (m_kind.budget)
            m_scenario.goal.budget = 10.0 * below(3 * m_kind.mostBlocked);
        for (int gateways = m_kind.gateways ? below(3) : 0; gateways > 0; --gateways)
            m_scenario.gateways.push_back({.at = anywhere()});
        if (m_kind.gateways && below(3) == 0)
            m_scenario.goal.reconnectTo = ReconnectTo::Main;
        return std::make_shared<const Partition>(m_network, m_scenario);
    }

private:
    int below(std::size_t count) { return static_cast<int>(m_engine() % count); }

    Point anywhere()
    {
        if (!m_kind.sites || below(2) == 0)
            return m_nodes[below(m_nodes.size())];
        const LinkId link = below(m_network->linkCount());
        return pointOn(*m_network, link, below(11) / 10.0);
    }

    void makeRoads()
    {
        // With no time to drive, a step at a shift's very end could belong to either day.
        const auto seconds = [this] { return 60.0 * (below(8) + (m_kind.paces ? 1 : 0)); };
        std::vector<SketchLink> links;
        for (int node = 0; node < m_kind.nodes; ++node) {
            // The curve keeps one road from lying on another, where a position would be ambiguous.
            m_nodes.push_back({1000.0 * node, 1000.0 * below(m_kind.nodes) + 7.0 * node * node});
            if (node > 0)
                links.push_back({below(node), node, seconds()});
        }
        for (int extra = 0; extra < m_kind.extraLinks; ++extra)
            links.push_back({below(m_kind.nodes), below(m_kind.nodes), seconds()});
        m_network = sketchNetwork(m_nodes, links);
    }

    void addCrew(Point base)
    {
        Crew& crew = m_scenario.crews.emplace_back(Crew{.base = base});
        if (m_kind.underWay && below(2) == 0)
            crew.availableFrom = oneMinute * below(20);
        if (m_kind.underWay && below(3) == 0)
            crew.start = anywhere();
        if (m_kind.paces) {
            constexpr double rates[] = {0.5, 1, 1, 2};
            crew.driveRate = rates[below(4)];
            crew.workRate = rates[below(4)];
            if (below(3) > 0)
                crew.shift = {10 * oneMinute * (below(5) - 2), 10 * oneMinute * (3 + below(6))};
        }
        if (m_kind.crewKinds && below(3) > 0)
            crew.can = {{below(2) == 0 ? "trees" : "mud"}};
    }

    void addSite()
    {
        constexpr Access mixture[] = {Access::Bypassable, Access::Bypassable, Access::Impassable,
                                      Access::Impassable, Access::Impassable, Access::Destroyed};
        const bool isSmall = m_kind.nodes <= 10;
        Site site{.link = below(m_network->linkCount()),
                  .repairTime = 5 * oneMinute * below(6),
                  .access =
                      m_kind.mixedAccess ? mixture[below(m_kind.underWay && !isSmall ? 5 : 6)] : Access::Bypassable,
                  .cost = 10.0 * below(6),
                  .importance = below(4),
                  .pinnedCrew = m_kind.underWay && below(5) == 0 ? below(m_scenario.crews.size()) : none};
        if (m_kind.sites) {
            // Every other site shares its link with the one before.
            site.link = m_scenario.sites.empty() || below(2) == 0 ? site.link : m_scenario.sites.back().link;
            const int from = below(5);
            placeSite(site, {site.link, from / 5.0, std::min(5, from + 1 + below(2)) / 5.0});
        }
        if (m_kind.crewKinds)
            site.kind = std::array{"trees", "mud", ""}[below(3)];
        if (m_kind.water && below(2) == 0) {
            site.readyAt = 10 * oneMinute * below(8);
            site.access = below(3) > 0 ? Access::Clears : site.access;
        }
        if (m_kind.help && below(2) == 0)
            site.crewsMax = 2;
        addSites(m_scenario, *m_network, {site});
    }

    EventKind m_kind;
    std::mt19937 m_engine;
    std::vector<Point> m_nodes;
    std::shared_ptr<const RoadNetwork> m_network;
    Scenario m_scenario;
};

} // namespace

std::shared_ptr<const Partition> randomEvent(const EventKind& kind, unsigned seed)
{
    return EventMaker(kind, seed).make();
}

} // namespace roadmend::test
