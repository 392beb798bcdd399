#include "tests/benchmarks/planning/GeneratedEvent.h"

#include "core/scenario/SiteEdits.h"
#include "tests/support/Sketch.h"

#include <random>

namespace roadmend::bench {

std::shared_ptr<const Partition> generatedEvent(int parts, Access access, bool repairTimes, Objective objective)
{
    std::mt19937 random(1);
    const int side = static_cast<int>(std::sqrt(18 * parts));
    std::vector<Point> nodes;
    std::vector<test::SketchLink> links;
    for (NodeId node = 0; node < side * side; ++node) {
        const auto [row, column] = std::div(node, side);
        nodes.push_back({1000.0 * column, 1000.0 * row});
        if (column > 0)
            links.push_back({node - 1, node, 40 + static_cast<double>(random() % 60)});
        if (row > 0 && (column == 0 || random() % 5 < 2))
            links.push_back({node - side, node, 40 + static_cast<double>(random() % 60)});
    }
    const auto network = test::sketchNetwork(nodes, links);

    Scenario scenario{.goal = {.objective = objective, .countRepairTime = repairTimes}};
    scenario.crews.resize(std::max(2, parts / 12), {.base = nodes[side * (side / 2) + side / 2]});
    // Each step blocks every link of one node, and cuts off at least that node.
    for (int missing = parts - 1; missing > 0; missing = parts - Partition(network, scenario).reachablePartCount()) {
        std::vector<bool> struck(nodes.size());
        for (int count = (missing + 1) / 2; count > 0; --count)
            struck[random() % nodes.size()] = true;
        std::vector<Site> blocked;
        for (LinkId link = 0; link < network->linkCount(); ++link)
            if (struck[links[link].from] || struck[links[link].to])
                blocked.push_back({link, static_cast<Millis>(1800 + random() % 12'600) * oneSecond, access});
        addSites(scenario, *network, blocked);
    }
    // As with real villages, most are small and a few are large.
    for (NodeId node = 0; objective == Objective::People && node < side * side; ++node)
        scenario.places.push_back({"", nodes[node], std::floor(1e5 / static_cast<double>(5 + random() % 1000))});
    return std::make_shared<const Partition>(network, scenario);
}

} // namespace roadmend::bench
