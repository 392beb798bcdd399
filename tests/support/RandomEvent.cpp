#include "tests/support/RandomEvent.h"

#include "tests/support/Sketch.h"

#include <random>

namespace roadmend::test {

std::shared_ptr<const Partition> randomEvent(const EventKind& kind, unsigned seed)
{
    std::mt19937 engine(seed);
    const auto below = [&engine](int count) { return static_cast<int>(engine() % count); };
    std::vector<Point> nodes;
    std::vector<SketchLink> links;
    for (int node = 0; node < kind.nodes; ++node) {
        nodes.push_back({1000.0 * node, 1000.0 * below(kind.nodes)});
        if (node > 0)
            links.push_back({below(node), node, 60.0 * below(8)});
    }
    for (int extra = 0; extra < kind.extraLinks; ++extra)
        links.push_back({below(kind.nodes), below(kind.nodes), 60.0 * below(8)});

    Scenario scenario;
    scenario.goal = {.objective = kind.objective,
                     .countRepairTime = kind.repairTimes,
                     .returnToBase = below(3) > 0,
                     .minPeople = kind.optionalParts ? 150.0 : 0};
    const Point base = nodes[below(kind.nodes)];
    for (int crews = 1 + below(kind.mostCrews); crews > 0; --crews) {
        Crew& crew = scenario.crews.emplace_back(Crew{.base = kind.severalBases ? nodes[below(kind.nodes)] : base});
        if (kind.underWay && below(2) == 0)
            crew.availableFrom = oneMinute * below(20);
        if (kind.underWay && below(3) == 0)
            crew.start = nodes[below(kind.nodes)];
    }
    for (int blocked = 0; blocked < kind.mostBlocked; ++blocked) {
        constexpr Access mixture[] = {Access::Bypassable, Access::Bypassable, Access::Impassable,
                                      Access::Impassable, Access::Impassable, Access::Destroyed};
        scenario.block(
            {{.link = below(static_cast<int>(links.size())),
              .repairTime = 5 * oneMinute * below(6),
              .access = kind.mixedAccess ? mixture[below(kind.underWay ? 5 : 6)] : Access::Bypassable,
              .cost = 10.0 * below(6),
              .importance = below(4),
              .pinnedCrew = kind.underWay && below(5) == 0 ? below(static_cast<int>(scenario.crews.size())) : none}});
    }
    for (const Point node : nodes)
        scenario.places.push_back({.at = node, .people = 100.0 * below(4)});
    if (kind.budget)
        scenario.goal.budget = 10.0 * below(2 * kind.mostBlocked);
    return std::make_shared<const Partition>(sketchNetwork(nodes, links), scenario);
}

} // namespace roadmend::test
