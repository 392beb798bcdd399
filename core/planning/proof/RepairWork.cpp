#include "core/planning/proof/RepairWork.h"

#include <deque>

namespace roadmend {

std::vector<Millis> repairTimesOf(const Problem& problem)
{
    std::vector<Millis> times(2 * problem.crossings.size());
    for (ArcId arc = 0; arc < std::ssize(times); ++arc)
        times[arc] = problem.crossing(arc).repair;
    return times;
}

RepairWork leastRepairWork(const Problem& problem, std::vector<Millis> costs, const std::vector<bool>& isRoot,
                           const std::vector<PartId>& wanted)
{
    RepairWork least{0, std::move(costs), std::vector<Millis>(problem.partCount)};
    std::deque<PartId> waiting(wanted.begin(), wanted.end());
    std::vector<bool> isWaiting(problem.partCount);
    for (const PartId part : wanted)
        isWaiting[part] = true;

    std::vector<int> seenIn(problem.partCount, none);
    std::vector<PartId> inside;
    std::vector<ArcId> entries;
    for (int round = 0; !waiting.empty(); ++round) {
        const PartId first = waiting.front();
        waiting.pop_front();
        // The parts that lead to `first` by paid-up arcs. If one is a root, or will get to one, `first` is looked
        // after.
        inside = {first};
        entries.clear();
        seenIn[first] = round;
        for (std::size_t next = 0; next < inside.size() && isWaiting[first]; ++next) {
            for (const ArcId exit : problem.exits[inside[next]]) {
                const PartId outside = problem.partOf[problem.head(exit)];
                if (least.excess[reversed(exit)] > 0) {
                    entries.push_back(reversed(exit));
                } else if (isWaiting[first] && std::exchange(seenIn[outside], round) != round) {
                    inside.push_back(outside);
                    isWaiting[first] = !isRoot[outside] && !isWaiting[outside];
                }
            }
        }
        Millis cheapest = never;
        std::erase_if(entries, [&](ArcId arc) {
            return seenIn[problem.partOf[problem.tail(arc)]] == round || least.excess[arc] >= never;
        });
        for (const ArcId arc : entries)
            cheapest = std::min(cheapest, least.excess[arc]);
        if (!isWaiting[first] || cheapest >= never)
            continue;
        least.work += cheapest;
        least.onEntry[first] += inside.size() == 1 ? cheapest : 0;
        for (const ArcId arc : entries)
            least.excess[arc] -= cheapest;
        waiting.push_back(first);
    }
    return least;
}

} // namespace roadmend
