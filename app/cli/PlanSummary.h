#pragma once

#include "core/planning/Outcome.h"

namespace roadmend {

/// The plan in words, on standard output.
void printPlanSummary(const Result& result);

} // namespace roadmend
