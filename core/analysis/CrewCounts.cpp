#include "core/analysis/CrewCounts.h"

namespace roadmend {
namespace {

Scenario withCrewCount(Scenario scenario, int count)
{
    const std::size_t given = scenario.crews.size();
    while (std::ssize(scenario.crews) > count)
        scenario.removeCrew(count);
    while (std::ssize(scenario.crews) < count)
        scenario.crews.push_back({.base = scenario.crews[scenario.crews.size() % given].base});
    return scenario;
}

} // namespace

std::vector<CheckedPlan> planForEachCrewCount(const Partition& partition, int most, const Parameters& parameters,
                                              const Task& task)
{
    if (partition.scenario().crews.empty())
        throw Unplannable(Unplannable::Reason::NoCrew);
    Parameters each = parameters;
    if (each.seconds)
        *each.seconds /= most;
    std::vector<CheckedPlan> plans;
    for (int count = 1; count <= most; ++count) {
        task.report((count - 1.0) / most);
        const auto changed = std::make_shared<const Partition>(partition.sharedNetwork(),
                                                               withCrewCount(partition.scenario(), count), &partition);
        // Starting from the plan with one crew fewer keeps chance from making another crew look harmful.
        plans.push_back(solve(changed, each, task.stop, {}, plans.empty() ? nullptr : &plans.back()));
    }
    task.report(1);
    return plans;
}

} // namespace roadmend
