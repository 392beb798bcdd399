#include "core/planning/search/repairs/moves/MoveContext.h"

namespace roadmend {

bool changeHelp(MoveContext& context)
{
    const Problem& problem = context.space.problem();
    Random& random = context.random;
    std::vector<const Schedule::Job*> roomy;
    for (const Schedule::Job& job : context.schedule.jobs())
        if (problem.crossing(job.arc).crewsMax > 1)
            roomy.push_back(&job);
    if (roomy.empty())
        return false;
    const Schedule::Job& job = *random.pick(roomy);
    const Schedule::Job& repair = *context.schedule.jobOn(crossingOf(job.arc));

    if (isHelp(job.arc)) {
        const Turn helping = context.turnOf(job);
        std::vector<ArcId>& list = context.lists[job.crew];
        enum { Drop, HandOver, SwapRoles, Ways };
        const int way = random.below(Ways);
        if (way == SwapRoles) {
            context.lists[repair.crew][context.turnOf(repair).index] |= helpFlag;
            list[helping.index] &= ~helpFlag;
            return true;
        }
        list.erase(list.begin() + helping.index);
        if (way == Drop)
            return true;
    }
    const int crew = random.below(context.lists.size());
    if (crew == repair.crew || !problem.mayHelp(crew, crossingOf(job.arc)))
        return false;
    std::vector<ArcId>& list = context.lists[crew];
    const int place =
        std::min(context.turnAtTimeOf(repair, crew).index + random.below(2), static_cast<int>(list.size()));
    list.insert(list.begin() + place, repair.arc | helpFlag);
    return true;
}

} // namespace roadmend
