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

std::vector<Result> planForEachCrewCount(const Situation& situation, int most, const Parameters& parameters,
                                         const Task& task)
{
    if (situation.scenario().crews.empty())
        throw Unplannable(Unplannable::Reason::NoCrew);
    Parameters each = parameters;
    if (each.seconds)
        *each.seconds /= most;
    std::vector<Result> results;
    for (int count = 1; count <= most; ++count) {
        task.report((count - 1.0) / most);
        const auto changed = std::make_shared<const Situation>(situation.sharedNetwork(),
                                                               withCrewCount(situation.scenario(), count), &situation);
        // Starting from the plan with one crew fewer keeps chance from making another crew look harmful.
        results.push_back(solve(changed, each, task.stop, {}, results.empty() ? nullptr : &results.back().plan));
    }
    task.report(1);
    return results;
}

} // namespace roadmend
