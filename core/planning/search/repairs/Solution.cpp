#include "core/planning/search/repairs/Solution.h"

namespace roadmend {

Solution::Solution(const RepairSpace& owner)
    : space(owner), schedule(owner.problem(), owner.openTimes()), waiting(owner.problem())
{
}

void Solution::scoreChoice(LinkChoice& choice)
{
    choice.assign(repairsIn(lists));
    score.coverage = choice.coverage();
    score.unimportance = space.unimportance(choice);
}

bool Solution::evaluate(Schedule::Turning turning, const Schedule* similar)
{
    if (!schedule.run(lists, turning, similar))
        return false;
    score.changes = space.changesIn(lists);
    score.handicap = score.changes == 0 ? 1
                                        : 1 + space.problem().goal.changeThreshold *
                                                  (1 + RepairTuning::furtherChangeShare * (score.changes - 1));
    waiting.measure(schedule);
    score.late = waiting.late;
    score.delay = waiting.delay;
    score.lastWater = waiting.awaitedWaters.empty() ? 0 : waiting.awaitedWaters.back();
    score.times = schedule.finishes();
    std::ranges::sort(score.times, std::greater{});
    return true;
}

std::vector<int> repairsIn(const Stops& lists)
{
    std::vector<int> crossings;
    for (const std::vector<ArcId>& list : lists)
        for (const ArcId arc : list)
            if (!isHelp(arc))
                crossings.push_back(crossingOf(arc));
    return crossings;
}

} // namespace roadmend
