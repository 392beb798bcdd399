#pragma once

#include "core/planning/Planner.h"

namespace roadmend {

constexpr int mostCrewsCompared = 100;

inline int usualCrewsCompared(const Scenario& scenario)
{
    return std::clamp(2 * static_cast<int>(scenario.crews.size()), 4, mostCrewsCompared);
}

/// A plan for each number of crews up to `most`, from the fewest that keep every base's part and reach the same people
/// as all do, so that the plans can be compared. Crews beyond the scenario's repeat its own in turn. A limit of seconds
/// is shared among the plans; with none, they are hurried if they would take more than about a minute. No plan is worse
/// than the one before, unless a pin forces that. `onPlan` sees each as it comes. Throws Unplannable and Cancelled.
std::vector<CheckedPlan> planForEachCrewCount(const Partition& partition, int most, const Parameters& parameters,
                                              const Task& task = {},
                                              const std::function<void(const CheckedPlan&)>& onPlan = {});

} // namespace roadmend
