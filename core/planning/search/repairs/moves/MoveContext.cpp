#include "core/planning/search/repairs/moves/MoveContext.h"

namespace roadmend {

Turn MoveContext::turnOf(const Schedule::Job& job) const
{
    return {job.crew, static_cast<int>(std::ranges::find(lists[job.crew], job.arc) - lists[job.crew].begin())};
}

const Schedule::Job* MoveContext::jobNear(int crossing) const
{
    int toSkip = static_cast<int>(RepairTuning::usualNeighbourRank * random.exponential());
    const Schedule::Job* found = nullptr;
    for (const int other : space.neighbours(crossing)) {
        if (const Schedule::Job* job = schedule.jobOn(other)) {
            found = job;
            if (toSkip-- == 0)
                break;
        }
    }
    return found;
}

Turn MoveContext::partnerOf(const Schedule::Job& job) const
{
    if (const Schedule::Job* near =
            random.chance(RepairTuning::nearbyPartnerShare) ? jobNear(crossingOf(job.arc)) : nullptr) {
        const Turn turn = turnOf(*near);
        return {turn.crew, turn.index + random.below(2)};
    }
    const int crew = random.below(lists.size());
    if (random.chance(0.5))
        return {crew, random.below(lists[crew].size() + 1)};
    const auto later =
        std::ranges::find_if(lists[crew], [&](ArcId arc) { return schedule.jobOn(crossingOf(arc))->end > job.begin; });
    return {crew, static_cast<int>(later - lists[crew].begin())};
}

} // namespace roadmend
