#include "core/planning/search/repairs/moves/MoveContext.h"

namespace roadmend {

bool reinsertRepairs(MoveContext& context)
{
    const int seed = crossingOf(context.anyJob().arc);
    std::vector<int> loose;
    const Schedule::Job* job = context.schedule.jobOn(seed);
    for (int runs = 1 + context.random.below(RepairTuning::mostReinsertedRuns); runs > 0 && job;
         --runs, job = context.jobNear(seed)) {
        std::vector<ArcId>& list = context.lists[job->crew];
        const auto first = std::ranges::find(list, job->arc);
        const auto last = first + std::min<std::ptrdiff_t>(1 + context.random.below(RepairTuning::longestReinsertedRun),
                                                           list.end() - first);
        std::transform(first, last, std::back_inserter(loose), crossingOf);
        list.erase(first, last);
    }
    context.random.shuffle(loose);
    for (const int crossing : loose)
        context.forecast.insert(crossing, context.lists, context.cost, context.temperature, context.random);
    return true;
}

} // namespace roadmend
