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

    const auto anyQuota = [&random] { return random.chance(0.5) ? 0 : random.below(helpQuotas); };

    if (isHelp(job.arc)) {
        const Turn helping = context.turnOf(job);
        std::vector<ArcId>& list = context.lists[job.crew];
        enum { Drop, HandOver, SwapRoles, Limit, Nudge, Ways };
        const int way = random.below(Ways);
        if (way == SwapRoles) {
            context.lists[repair.crew][context.turnOf(repair).index] = asHelp(repair.arc, anyQuota());
            list[helping.index] = asRepair(job.arc);
            return true;
        }
        if (way == Limit || way == Nudge) {
            const Millis work = problem.crews[job.crew].pace.ticksOfWork(problem.crossing(job.arc).repair);
            const auto done =
                static_cast<int>((job.endTicks - job.beginTicks) * helpQuotas / std::max<Millis>(1, work));
            // Both fine and coarse steps are tried.
            const int change = static_cast<int>(std::pow(helpQuotas / 4, random.unit()));
            const int quota = way == Limit
                                  ? anyQuota()
                                  : std::clamp(random.chance(0.5) ? done + change : done - change, 0, helpQuotas - 1);
            list[helping.index] = asHelp(job.arc, quota);
            return quota != quotaOf(job.arc);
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
        std::min(context.turnAt(repair.begin, crew).index + random.below(2), static_cast<int>(list.size()));
    list.insert(list.begin() + place, asHelp(repair.arc, anyQuota()));
    return true;
}

} // namespace roadmend
