#pragma once

#include "core/planning/Replay.h"

namespace roadmend {

/// The scenario as it stands at `moment` of the plan, which becomes the new time 0. Finished repairs are open and
/// paid for, repairs under way keep their crew and remaining time, and crews start from where they are.
Scenario scenarioAt(const CheckedPlan& plan, Millis moment);

} // namespace roadmend
