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

bool Solution::evaluate(const Schedule::Precedent& precedent)
{
    if (!schedule.run(lists, precedent))
        return false;
    score.changes = space.changesIn(lists);
    // Once the orders are printed again a further change costs little, but none is made for nothing.
    constexpr double furtherChangeShare = 0.05;
    score.handicap = score.changes == 0
                         ? 1
                         : 1 + space.problem().goal.changeThreshold * (1 + furtherChangeShare * (score.changes - 1));
    measureWaiting();
    score.times = schedule.finishes();
    std::ranges::sort(score.times, std::greater{});
    return true;
}

void Solution::measureWaiting()
{
    const Problem& problem = space.problem();
    const Objective objective = problem.goal.objective;
    if (objective == Objective::Time && problem.waters.empty() && problem.deadlines.empty())
        return;
    m_openings.clear();
    for (const Schedule::Job& job : schedule.jobs())
        if (!isHelp(job.arc))
            m_openings.push_back({job.end, crossingOf(job.arc)});
    waiting.measure(m_openings);
    score.late = waiting.late;
    score.lastWater = waiting.awaitedWaters.empty() ? 0 : waiting.awaitedWaters.back();
    score.delay = objective == Objective::People ? waiting.delay : 0;
    // Summed in one order, so that plans with the same ends tie exactly.
    for (int crossing = 0; objective == Objective::Importance && crossing < problem.crossingCount(); ++crossing)
        if (const Schedule::Job* job = schedule.jobOn(crossing))
            score.delay += problem.crossings[crossing].importance * static_cast<double>(job->end);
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
