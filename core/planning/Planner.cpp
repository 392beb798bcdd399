#include "core/planning/Planner.h"

#include "core/planning/aco/PaperMethod.h"
#include "core/planning/search/BestMethod.h"

namespace roadmend {

CheckedPlan solve(const std::shared_ptr<const Partition>& partition, const Parameters& parameters,
                  const std::stop_token& stop, const ProgressFn& onProgress, const Plan* warmStart)
{
    Run run(partition, parameters, stop, onProgress);
    const Problem problem(*partition, run.pool(), Task{stop});
    return parameters.method == Method::Paper ? runPaperMethod(problem, run) : runBestMethod(problem, run, warmStart);
}

} // namespace roadmend
