#include "core/planning/proof/LowerBound.h"

#include "core/planning/proof/ExactTours.h"
#include "core/planning/proof/Relaxation.h"

namespace roadmend {

Millis visitBound(const Problem& problem, Millis known, const std::function<bool()>& mustStop)
{
    // Each further base multiplies the ways to share the parts out.
    constexpr int mostBases = 3;
    constexpr int partsVisited = 11;
    std::vector<std::pair<Terminal, Terminal>> ends;
    ends.reserve(problem.crews.size());
    for (const CrewStart& crew : problem.crews)
        if (std::ranges::count(ends, std::pair(crew.start, crew.base)) == 0)
            ends.emplace_back(crew.start, crew.base);
    if (std::ssize(ends) > mostBases || !problem.pacesArePlain())
        return 0;
    std::vector<Millis> times(problem.crewCount(), known);
    ExactTours exact(problem, Relaxation(problem).spreadParts(partsVisited), mustStop);
    return exact.optimise(times, 1) ? times.front() : 0;
}

Millis lowerBound(const Problem& problem, Millis known, const std::function<bool()>& mustStop)
{
    const Millis bound = std::max(chainBound(problem, known), workBound(problem, mustStop));
    // Where repairs take time, driving alone is far below the other two.
    return problem.repairsAreInstant() ? std::max(bound, visitBound(problem, known, mustStop)) : bound;
}

} // namespace roadmend
