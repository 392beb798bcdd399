#pragma once

#include "core/planning/CheckedPlan.h"

#include <stdexcept>

namespace roadmend {

/// A plan breaks a rule: our own fault for a new plan, or a changed scenario for a saved one.
struct BrokenRule : std::logic_error {
    using std::logic_error::logic_error;
};

/// Replays the plan against the rules, sharing no logic with the search. Throws BrokenRule.
PlanFigures replay(const Partition& partition, const Plan& plan);

/// The plan with the figures of its replay. Throws BrokenRule.
CheckedPlan checkPlan(Plan plan, std::shared_ptr<const Partition> partition);

/// Moves the steps' ends onto the cuts that they miss only by the rounding of a saved position.
void snapToCuts(Route& route, const Partition& partition);

} // namespace roadmend
