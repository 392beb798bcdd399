#pragma once

#include "core/planning/Replay.h"

namespace roadmend {

/// The plan in words, on standard output.
void printPlanSummary(const CheckedPlan& plan);

} // namespace roadmend
