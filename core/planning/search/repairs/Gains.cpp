#include "core/planning/search/repairs/Gains.h"

#include <numeric>
#include <ranges>

namespace roadmend {

std::vector<Gain> gainsOf(const Problem& problem, const std::vector<int>& crossings)
{
    std::vector<bool> isChosen(problem.crossings.size());
    for (const std::vector<int>* chosen : {&crossings, &problem.waters})
        for (const int crossing : *chosen)
            isChosen[crossing] = true;
    std::vector<PartId> outwards(problem.homeCount);
    std::iota(outwards.begin(), outwards.end(), 0);
    std::vector<ArcId> entries(problem.partCount, none);
    for (std::size_t next = 0; next < outwards.size(); ++next) {
        for (const ArcId exit : problem.exits[outwards[next]]) {
            const PartId part = problem.partOf[problem.head(exit)];
            if (isChosen[crossingOf(exit)] && part >= problem.homeCount && entries[part] == none) {
                entries[part] = exit;
                outwards.push_back(part);
            }
        }
    }
    std::vector<Gain> gains(2 * problem.crossings.size());
    for (const PartId part : std::views::reverse(outwards)) {
        if (part < problem.homeCount)
            break;
        const Crossing& crossing = problem.crossing(entries[part]);
        Gain gain{problem.peopleWaitingIn(part), static_cast<double>(crossing.repair + crossing.travel + oneMinute)};
        std::vector<ArcId> onwards = problem.exits[part];
        std::erase_if(onwards, [&](ArcId exit) { return gains[exit].people <= 0; });
        std::ranges::stable_sort(onwards, std::greater(),
                                 [&](ArcId exit) { return gains[exit].people / gains[exit].work; });
        for (const ArcId exit : onwards)
            if (gains[exit].people * gain.work > gain.people * gains[exit].work)
                gain = {gain.people + gains[exit].people, gain.work + gains[exit].work};
        gains[entries[part]] = gain;
    }
    return gains;
}

} // namespace roadmend
