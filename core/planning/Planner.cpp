#include "core/planning/Planner.h"

#include "core/planning/aco/PaperMethod.h"
#include "core/planning/search/BestMethod.h"

namespace roadmend {

Result solve(const std::shared_ptr<const Situation>& situation, const Parameters& parameters,
             const std::stop_token& stop, const ProgressFn& onProgress, const Plan* warmStart)
{
    Run run(situation, parameters, stop, onProgress);
    const Problem problem(*situation, run.pool(), Task{stop});
    return parameters.method == Method::Paper ? runPaperMethod(problem, run) : runBestMethod(problem, run, warmStart);
}

} // namespace roadmend
