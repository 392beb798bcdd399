#pragma once

#include "core/scenario/Scenario.h"

namespace roadmend {

/// Joins two changes of `base`: the planner's edits, and the passing of time that gives `advanced`, which may also run
/// backwards. Damage that was added or enlarged stays closed, and its times count from the new time 0.
Scenario rebased(const Scenario& base, const Scenario& edited, const Scenario& advanced);

} // namespace roadmend
