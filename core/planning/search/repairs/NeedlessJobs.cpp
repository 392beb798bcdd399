#include "core/planning/search/repairs/NeedlessJobs.h"

#include "core/planning/search/repairs/Solution.h"

namespace roadmend {
namespace {

/// False where the job is pinned. Repairs that would then lead nowhere go with it.
bool drop(ArcId job, int crew, Stops& lists, LinkChoice& choice)
{
    if (isHelp(job))
        return std::erase(lists[crew], job) > 0;
    choice.assign(repairsIn(lists));
    for (const int water : choice.problem().waters)
        choice.add(water);
    choice.remove(crossingOf(job));
    choice.dropDeadEndsAt(crossingOf(job));
    for (std::vector<ArcId>& list : lists)
        std::erase_if(list, [&](ArcId arc) { return !choice.has(crossingOf(arc)); });
    return !choice.has(crossingOf(job));
}

} // namespace

Stops withoutNeedlessJobs(const RepairSpace& space, const Stops& lists, bool keepsFinish)
{
    LinkChoice choice(space.problem());
    auto best = std::make_unique<Solution>(space);
    auto trial = std::make_unique<Solution>(space);
    best->lists = lists;
    best->scoreChoice(choice);
    for (bool dropped = best->evaluate(); std::exchange(dropped, false);) {
        for (int crew = 0; crew < std::ssize(lists); ++crew) {
            for (const ArcId job : std::vector(best->lists[crew])) {
                trial->lists = best->lists;
                if (std::ranges::count(best->lists[crew], job) == 0 || !drop(job, crew, trial->lists, choice))
                    continue;
                trial->scoreChoice(choice);
                if (trial->score.coverage <= best->score.coverage && trial->evaluate({&best->schedule}) &&
                    trial->score.changes <= best->score.changes && trial->score <= best->score &&
                    (!keepsFinish || trial->score.finish() <= best->score.finish())) {
                    best.swap(trial);
                    dropped = true;
                }
            }
        }
    }
    return best->lists;
}

} // namespace roadmend
