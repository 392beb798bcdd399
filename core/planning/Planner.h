#pragma once

#include "core/network/Task.h"
#include "core/planning/Parameters.h"
#include "core/planning/Progress.h"
#include "core/planning/Replay.h"
#include "core/planning/Unplannable.h"

namespace roadmend {

/// Plans the repairs. A stop returns the best plan so far, or throws Cancelled when there is none yet.
/// `warmStart` is a plan for an earlier state of the scenario on the same network. Throws Unplannable.
CheckedPlan solve(const std::shared_ptr<const Partition>& partition, const Parameters& parameters,
                  const std::stop_token& stop = {}, const ProgressFn& onProgress = {}, const Plan* warmStart = nullptr);

} // namespace roadmend
