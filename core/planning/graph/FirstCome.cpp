#include "core/planning/graph/FirstCome.h"

#include <queue>
#include <unordered_map>

namespace roadmend {

void timeByFirstCome(const Partition& partition, std::vector<Route>& routes)
{
    const Scenario& scenario = partition.scenario();
    using Position = std::tuple<Millis, int, std::size_t>;
    std::priority_queue<Position, std::vector<Position>, std::greater<>> earliest;
    for (int crew = 0; crew < std::ssize(routes); ++crew)
        earliest.emplace(scenario.crews[crew].availableFrom, crew, 0);

    std::unordered_map<int, Millis> opens;
    while (!earliest.empty()) {
        const auto [clock, crew, index] = earliest.top();
        earliest.pop();
        if (index == routes[crew].size())
            continue;
        Step& step = routes[crew][index];
        const int site = partition.siteWithin(step);
        step.repair = site != none && !opens.contains(site);
        step.enter = site != none && !step.repair ? std::max(clock, opens[site]) : clock;
        step.leave = step.enter + travelTimeOf(partition.network(), step);
        if (step.repair) {
            step.leave += partition.repairTime(scenario.sites[site]);
            const bool othersWait = scenario.goal.countRepairTime && scenario.sites[site].access == Access::Impassable;
            opens[site] = othersWait ? step.leave : step.enter;
        }
        earliest.emplace(step.leave, crew, index + 1);
    }
}

Plan planThroughTerminals(const Problem& problem, LegFinder& legs, const Stops& terminals)
{
    legs.openAllSites();
    Plan plan{.routes = std::vector<Route>(problem.crewCount())};
    for (int crew = 0; crew < problem.crewCount(); ++crew) {
        NodeId at = problem.nodeOf[problem.crews[crew].start];
        for (const Terminal stop : terminals[crew]) {
            legs.drive(at, problem.nodeOf[stop], 0, plan.routes[crew]);
            at = problem.nodeOf[stop];
        }
        if (problem.goal.returnToBase)
            legs.drive(at, problem.nodeOf[problem.crews[crew].base], 0, plan.routes[crew]);
    }
    timeByFirstCome(problem.partition, plan.routes);
    return plan;
}

} // namespace roadmend
