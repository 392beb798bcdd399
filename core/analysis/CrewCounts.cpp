#include "core/analysis/CrewCounts.h"

#include <numeric>
#include <utility>

namespace roadmend {
namespace {

/// The crews in the order in which they are taken: first those without which a base would be lost or somebody would be
/// out of reach, and then the rest.
std::vector<int> crewsInOrder(const Partition& partition, int& indispensable)
{
    const Scenario& scenario = partition.scenario();
    std::vector<int> needed(scenario.crews.size());
    std::iota(needed.begin(), needed.end(), 0);
    std::vector<int> spare;
    const auto reachOf = [](const Partition& with) {
        return std::tuple(with.partCount(Reach::Home), with.reachablePartCount(), with.people(Reach::Home),
                          with.people(Reach::CutOff));
    };
    Scenario fewer = scenario;
    for (int crew = static_cast<int>(needed.size()) - 1; crew >= 0 && needed.size() > 1; --crew) {
        Scenario without = fewer;
        without.removeCrew(crew);
        if (reachOf(Partition(partition.sharedNetwork(), without, &partition)) == reachOf(partition)) {
            fewer = std::move(without);
            needed.erase(needed.begin() + crew);
            spare.insert(spare.begin(), crew);
        }
    }
    indispensable = static_cast<int>(needed.size());
    needed.insert(needed.end(), spare.begin(), spare.end());
    return needed;
}

Scenario withCrews(Scenario scenario, std::span<const int> order, int count)
{
    const std::vector<Crew> given = std::exchange(scenario.crews, {});
    for (int index = 0; index < count; ++index) {
        Crew& crew = scenario.crews.emplace_back(given[order[index % order.size()]]);
        if (index >= std::ssize(order)) {
            crew.name = crew.colour = {};
            crew.start.reset();
            crew.outOfService = false;
        }
    }
    for (Site& site : scenario.sites) {
        const int position = static_cast<int>(std::ranges::find(order, site.pinnedCrew) - order.begin());
        site.pinnedCrew = position < std::min<int>(count, order.size()) ? position : none;
        site.order.reset();
        site.underWay = site.underWay && site.pinnedCrew != none;
    }
    return scenario;
}

} // namespace

std::vector<CheckedPlan> planForEachCrewCount(const Partition& partition, int most, const Parameters& parameters,
                                              const Task& task)
{
    if (partition.scenario().crews.empty())
        throw Unplannable(Unplannable::Reason::NoCrew);
    int fewest = 0;
    const std::vector<int> order = crewsInOrder(partition, fewest);
    const int counts = std::max(most, fewest) - fewest + 1;
    Parameters each = parameters;
    each.isOneOfMany = true;
    if (each.seconds)
        *each.seconds /= counts;
    std::vector<CheckedPlan> plans;
    for (int more = 0; more < counts; ++more) {
        task.report(1.0 * more / counts);
        const auto changed = std::make_shared<const Partition>(
            partition.sharedNetwork(), withCrews(partition.scenario(), order, fewest + more), &partition);
        // Starting from the plan with one crew fewer keeps chance from making another crew look harmful.
        plans.push_back(solve(changed, each, task.stop, {}, plans.empty() ? nullptr : &plans.back()));
    }
    task.report(1);
    return plans;
}

} // namespace roadmend
