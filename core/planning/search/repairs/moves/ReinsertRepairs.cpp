#include "core/planning/search/repairs/moves/MoveContext.h"

namespace roadmend {

bool reinsertRepairs(MoveContext& context)
{
    const int seed = crossingOf(context.anyJob().arc);
    std::vector<ArcId> loose;
    const Schedule::Job* job = context.schedule.jobOn(seed);
    for (int runs = context.drawLength(); runs > 0 && job; --runs, job = context.jobNear(seed)) {
        std::vector<ArcId>& list = context.lists[job->crew];
        const auto first = std::ranges::find(list, job->arc);
        if (first == list.end())
            continue;
        const Turn turn{job->crew, static_cast<int>(first - list.begin())};
        const auto last = first + context.runLength(turn, context.drawLength());
        std::remove_copy_if(first, last, std::back_inserter(loose), isHelp);
        list.erase(first, last);
    }
    for (ArcId& arc : loose)
        arc = context.forecast.likelyArc(crossingOf(arc), context.random);
    context.insertAll(loose);
    return true;
}

} // namespace roadmend
