#include "core/planning/bounds/LowerBound.h"
#include "core/planning/bounds/Relaxation.h"

#include <queue>

namespace roadmend {
namespace {

/// Whether every part can be entered using only repairs whose own crew is home again by `limit`.
bool allEnteredWithin(const Relaxation& relaxed, const std::vector<std::vector<std::pair<int, Millis>>>& roads,
                      const std::vector<std::vector<ArcId>>& arcsFrom, Millis limit)
{
    const Problem& problem = relaxed.problem;
    std::vector<Millis> arrival(roads.size(), never);
    std::priority_queue<std::pair<Millis, int>, std::vector<std::pair<Millis, int>>, std::greater<>> queue;
    const auto reach = [&](int vertex, Millis time) {
        if (time < arrival[vertex])
            queue.emplace(arrival[vertex] = time, vertex);
    };
    for (const CrewStart& crew : problem.crews)
        reach(crew.start, crew.available);

    while (!queue.empty()) {
        const auto [time, vertex] = queue.top();
        queue.pop();
        if (time > arrival[vertex])
            continue;
        for (const auto& [next, travel] : roads[vertex])
            reach(next, time + travel);
        for (const ArcId arc : arcsFrom[vertex]) {
            const Crossing& crossing = problem.crossing(arc);
            const Millis end = time + crossing.travel + crossing.repair;
            if (end + relaxed.wayHome[problem.head(arc)] <= limit)
                reach(problem.head(arc), crossing.impassable ? end : time + crossing.travel);
        }
    }
    return std::ranges::all_of(relaxed.toEnter,
                               [&](PartId part) { return arrival[problem.firstTerminal[part]] < never; });
}

Millis farthestRoundTrip(const Relaxation& relaxed)
{
    const Problem& problem = relaxed.problem;
    Millis farthest = 0;
    for (const PartId part : relaxed.toEnter) {
        Millis nearest = never;
        for (const Terminal stop : problem.boundary[part])
            for (int crew = 0; crew < problem.crewCount(); ++crew)
                nearest =
                    std::min(nearest, problem.crews[crew].available + problem.travel(stop, problem.crews[crew].start) +
                                          problem.travel(stop, problem.finish(crew)));
        farthest = std::max(farthest, nearest);
    }
    return farthest;
}

} // namespace

Millis chainBound(const Problem& problem, Millis known)
{
    const Relaxation relaxed(problem);
    const Millis roundTrip = farthestRoundTrip(relaxed);
    if (problem.repairsAreInstant())
        return roundTrip;

    std::vector<std::vector<std::pair<int, Millis>>> roads(problem.openRoads.vertexCount);
    for (const ReducedRoads::Edge& edge : problem.openRoads.edges) {
        roads[edge.a].emplace_back(edge.b, edge.time);
        roads[edge.b].emplace_back(edge.a, edge.time);
    }
    std::vector<std::vector<ArcId>> arcsFrom(roads.size());
    for (ArcId arc = 0; arc < 2 * std::ssize(problem.crossings); ++arc)
        arcsFrom[problem.tail(arc)].push_back(arc);

    Millis impossible = roundTrip - 1;
    Millis possible = known;
    while (impossible + 1 < possible) {
        const Millis limit = (impossible + possible) / 2;
        (allEnteredWithin(relaxed, roads, arcsFrom, limit) ? possible : impossible) = limit;
    }
    return possible;
}

} // namespace roadmend
