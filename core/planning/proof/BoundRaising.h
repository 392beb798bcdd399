#pragma once

#include "core/planning/graph/Problem.h"
#include "core/planning/run/Run.h"

namespace roadmend {

/// Raises the run's bound on the finish towards its best plan, by refuting ever later limits for about `seconds` of
/// counted effort. Lists that may beat a limit go to `tryLists`, which offers them to the run.
void raiseBoundByRefutation(const Problem& problem, Run& run, double seconds,
                            const std::function<void(const Stops&)>& tryLists);

} // namespace roadmend
