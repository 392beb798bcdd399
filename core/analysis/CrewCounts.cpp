#include "core/analysis/CrewCounts.h"

#include "core/planning/rules/Score.h"

#include <chrono>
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

/// The plan that was found, unless it is better for the further crew to stay at home and the others to do as before.
CheckedPlan noWorseThan(const CheckedPlan& withFewer, CheckedPlan found)
{
    Plan before = found;
    before.routes = withFewer.routes;
    before.routes.emplace_back();
    before.optimal = false;
    try {
        CheckedPlan kept = checkPlan(std::move(before), found.partition);
        return scoreOf(kept) < scoreOf(found) ? kept : found;
    } catch (const BrokenRule&) {
        // The further crew has a pinned repair, or a way home to make.
        return found;
    }
}

} // namespace

std::vector<CheckedPlan> planForEachCrewCount(const Partition& partition, int most, const Parameters& parameters,
                                              const Task& task, const std::function<void(const CheckedPlan&)>& onPlan)
{
    if (partition.scenario().crews.empty())
        throw Unplannable(Unplannable::Reason::NoCrew);
    int fewest = 0;
    const std::vector<int> order = crewsInOrder(partition, fewest);
    const int counts = std::max(most, fewest) - fewest + 1;
    const auto elapsed = [began = std::chrono::steady_clock::now()] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
    };
    constexpr double usualSeconds = 45;
    bool isRationed = parameters.seconds.has_value();
    std::vector<CheckedPlan> plans;
    for (int more = 0; more < counts; ++more) {
        task.report(1.0 * more / counts);
        const auto changed = std::make_shared<const Partition>(
            partition.sharedNetwork(), withCrews(partition.scenario(), order, fewest + more), &partition);
        const double began = elapsed();
        const double share = std::max(0.0, parameters.seconds.value_or(usualSeconds) - began) / (counts - more);
        // The scenario's own number is searched just as solve() does, so that the two agree.
        const bool isOwn = fewest + more == std::ssize(order) && !parameters.seconds;
        Parameters each = parameters;
        each.isOneOfMany = !isOwn;
        if (isRationed && !isOwn)
            each.seconds = share;
        CheckedPlan plan = solve(changed, each, task.stop, {}, plans.empty() || isOwn ? nullptr : &plans.back());
        plans.push_back(plans.empty() ? std::move(plan) : noWorseThan(plans.back(), std::move(plan)));
        isRationed = isRationed || (!parameters.iterations && !isOwn && elapsed() - began > share);
        if (onPlan)
            onPlan(plans.back());
    }
    task.report(1);
    return plans;
}

} // namespace roadmend
