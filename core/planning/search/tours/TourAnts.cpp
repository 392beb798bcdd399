#include "core/planning/search/tours/TourAnts.h"

#include "core/planning/search/AntChoice.h"

#include <numeric>

namespace roadmend {

Stops extendTours(const TourSpace& space, Stops tours, const Trails& trails, double beta, Random& random)
{
    const Problem& problem = space.problem();
    std::vector<int> left(space.size());
    std::iota(left.begin(), left.end(), 0);
    std::vector<Millis> driven(problem.crewCount());
    std::vector<Terminal> positions(problem.crewCount());
    std::ranges::transform(problem.crews, positions.begin(), &CrewStart::base);
    const auto visit = [&](std::ptrdiff_t crew, Terminal stop) {
        driven[crew] += problem.travel(std::exchange(positions[crew], stop), stop);
        std::erase(left, space.groupOf(stop));
    };
    for (int crew = 0; crew < problem.crewCount(); ++crew)
        for (const Terminal stop : tours[crew])
            visit(crew, stop);

    for (auto ant = std::ranges::min_element(driven); *ant < never; ant = std::ranges::min_element(driven)) {
        const std::ptrdiff_t crew = ant - driven.begin();
        std::vector<AntOption> options;
        for (const int group : left) {
            const Terminal stop = space.nearestMember(group, positions[crew]);
            if (const Millis travel = problem.travel(positions[crew], stop); travel < noWay)
                options.push_back({std::max(1.0, toSeconds(travel)) / (space.peopleIn(group) + 1), stop, group});
        }
        keepNearest(options);
        if (options.empty())
            *ant = never;
        else
            visit(crew,
                  tours[crew].emplace_back(drawOption(options, space.groupOf(positions[crew]), trails, beta, random)));
    }
    return tours;
}

} // namespace roadmend
