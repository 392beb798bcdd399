#pragma once

#include "core/planning/graph/Problem.h"
#include "core/planning/run/Run.h"

namespace roadmend {

/// The default method: a quick round for a usable plan, the bound, proof where the problem allows it, then more
/// rounds until the limit or until they bring nothing more.
CheckedPlan runBestMethod(const Problem& problem, Run& run, const Plan* warmStart);

} // namespace roadmend
