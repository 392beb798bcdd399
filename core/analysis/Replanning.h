#pragma once

#include "core/planning/Replay.h"

namespace roadmend {

/// The scenario as it stands at `moment` of the plan, which becomes the new time 0. Finished repairs are open and
/// paid for, repairs under way keep their crew and remaining time, and crews start from where they are.
/// With `keepOrders`, the plan's other repairs become the orders that a new plan keeps to.
Scenario scenarioAt(const CheckedPlan& plan, Millis moment, bool keepOrders = false);

} // namespace roadmend
