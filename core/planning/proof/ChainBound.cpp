#include "core/planning/proof/EarliestOpenings.h"
#include "core/planning/proof/LowerBound.h"
#include "core/planning/proof/Relaxation.h"
#include "core/planning/rules/Waiting.h"

namespace roadmend {
namespace {

Millis farthestRoundTrip(const Problem& problem)
{
    Millis farthest = 0;
    for (const PartId part : Relaxation(problem).toEnter) {
        Millis nearest = never;
        for (const Terminal stop : problem.boundary[part]) {
            for (int index = 0; const CrewStart& crew : problem.crews) {
                const Millis driving = problem.travel(stop, crew.start) + problem.travel(stop, problem.finish(index++));
                nearest = std::min(nearest, crew.pace.endsAt(crew.pace.ticksBy(crew.available) + driving));
            }
        }
        farthest = std::max(farthest, nearest);
    }
    return farthest;
}

} // namespace

Millis chainBound(const Problem& problem, Millis known)
{
    const Millis roundTrip = farthestRoundTrip(problem);
    if (problem.repairsAreInstant())
        return roundTrip;

    EarliestOpenings earliest(problem);
    Waiting waiting(problem);
    Millis impossible = roundTrip - 1;
    Millis possible = known;
    while (impossible + 1 < possible) {
        const Millis limit = (impossible + possible) / 2;
        std::vector<Opening> repairs;
        for (int crossing = 0; const Millis time : earliest.within(limit))
            repairs.push_back({time, crossing++});
        std::ranges::sort(repairs, {}, &Opening::time);
        waiting.measure(repairs);
        (waiting.complete <= limit ? possible : impossible) = limit;
    }
    return possible;
}

} // namespace roadmend
