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

    std::unordered_map<LinkId, Millis> opens;
    while (!earliest.empty()) {
        const auto [clock, crew, index] = earliest.top();
        earliest.pop();
        if (index == routes[crew].size())
            continue;
        Step& step = routes[crew][index];
        const Site* site = scenario.siteOn(step.link);
        step.repair = site && !opens.contains(step.link);
        step.enter = site && !step.repair ? std::max(clock, opens[step.link]) : clock;
        step.leave = step.enter + partition.network().link(step.link).travelTime;
        if (step.repair) {
            step.leave += partition.repairTime(*site);
            const bool othersWait = scenario.goal.countRepairTime && site->access == Access::Impassable;
            opens[step.link] = othersWait ? step.leave : step.enter;
        }
        earliest.emplace(step.leave, crew, index + 1);
    }
}

Plan planThroughTerminals(const Problem& problem, LegFinder& legs, const Stops& terminals)
{
    legs.openRepairableLinks();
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
