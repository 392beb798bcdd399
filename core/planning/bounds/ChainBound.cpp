#include "core/planning/bounds/EarliestOpenings.h"
#include "core/planning/bounds/LowerBound.h"
#include "core/planning/bounds/Relaxation.h"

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

    const EarliestOpenings earliest(problem);
    Millis impossible = roundTrip - 1;
    Millis possible = known;
    while (impossible + 1 < possible) {
        const Millis limit = (impossible + possible) / 2;
        Millis complete = 0;
        earliest.joinTimes(earliest.within(limit), complete);
        (complete <= limit ? possible : impossible) = limit;
    }
    return possible;
}

} // namespace roadmend
