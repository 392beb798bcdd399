#include "core/planning/aco/FirstRoutes.h"

namespace roadmend {
namespace {

Terminal nearestBoundary(const Problem& problem, PartId part, Terminal from)
{
    return std::ranges::min(problem.boundary[part], {}, [&](Terminal to) { return problem.travel(from, to); });
}

} // namespace

Stops routesBySavings(const Problem& problem)
{
    const Terminal base = problem.crews.front().base;
    Stops routes;
    std::vector<Millis> times;
    for (const PartId part : problem.targets) {
        routes.push_back({nearestBoundary(problem, part, base)});
        times.push_back(2 * problem.travel(base, routes.back().front()));
    }

    while (std::ssize(routes) > problem.crewCount()) {
        const auto shortest = std::ranges::min_element(times) - times.begin();
        std::vector<Terminal> first = std::move(routes[shortest]);
        const Millis firstTime = times[shortest];
        routes.erase(routes.begin() + shortest);
        times.erase(times.begin() + shortest);

        std::tuple<Millis, std::size_t, Terminal, Terminal> best{-never, 0, none, none};
        for (std::size_t other = 0; other < routes.size(); ++other)
            for (const Terminal a : {first.front(), first.back()})
                for (const Terminal b : {routes[other].front(), routes[other].back()})
                    best = std::max(
                        best, {problem.travel(base, a) + problem.travel(base, b) - problem.travel(a, b), other, a, b});
        const auto [saving, other, a, b] = best;
        if (first.back() != a)
            std::ranges::reverse(first);
        if (routes[other].front() != b)
            std::ranges::reverse(routes[other]);
        routes[other].insert(routes[other].begin(), first.begin(), first.end());
        times[other] += firstTime - saving;
    }

    for (std::vector<Terminal>& route : routes)
        if (problem.travel(base, route.back()) < problem.travel(base, route.front()))
            std::ranges::reverse(route);
    routes.resize(problem.crewCount());
    return routes;
}

Stops routesByPopulation(const Problem& problem)
{
    Stops routes(problem.crewCount());
    std::vector<PartId> left = problem.targets;
    for (int crew = 0; !left.empty(); crew = (crew + 1) % problem.crewCount()) {
        const Terminal at = routes[crew].empty() ? problem.crews[crew].base : routes[crew].back();
        const auto next = std::ranges::min_element(left, {}, [&](PartId part) {
            return std::pair(-problem.part(part).people, problem.travel(at, nearestBoundary(problem, part, at)));
        });
        routes[crew].push_back(nearestBoundary(problem, *next, at));
        left.erase(next);
    }
    return routes;
}

} // namespace roadmend
