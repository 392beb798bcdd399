#pragma once

#include "core/planning/Planner.h"

namespace roadmend {

/// What is left of `earlier` at the partition's time 0, step for step. Empty when that breaks a rule there.
std::optional<CheckedPlan> continuationOf(const CheckedPlan& earlier,
                                          const std::shared_ptr<const Partition>& partition);

/// Chooses between a plan that was just found and going on with `earlier`. That stays on a tie or, when the crews hold
/// it, unless the new plan gains more than Goal::changeThreshold or is less late. Otherwise crews that are alike take
/// the new routes that are most like their old ones.
CheckedPlan steadied(CheckedPlan found, const CheckedPlan& earlier, bool isIssued);

} // namespace roadmend
