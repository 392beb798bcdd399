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
    std::vector<int> routeOf(problem.terminalCount());
    for (const PartId part : problem.targets) {
        routes.push_back({nearestBoundary(problem, part, base)});
        routeOf[routes.back().front()] = static_cast<int>(routes.size()) - 1;
    }

    std::vector<std::tuple<Millis, Terminal, Terminal>> savings;
    for (std::size_t i = 0; i < routes.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const Terminal a = routes[i].front();
            const Terminal b = routes[j].front();
            savings.emplace_back(problem.travel(base, a) + problem.travel(base, b) - problem.travel(a, b), a, b);
        }
    }
    std::ranges::sort(savings, std::greater{});

    std::ptrdiff_t routeCount = std::ssize(routes);
    for (const auto& [saving, a, b] : savings) {
        if (routeCount <= problem.crewCount())
            break;
        std::vector<Terminal>& first = routes[routeOf[a]];
        std::vector<Terminal>& second = routes[routeOf[b]];
        if (&first == &second || (first.front() != a && first.back() != a) ||
            (second.front() != b && second.back() != b))
            continue;
        if (first.back() != a)
            std::ranges::reverse(first);
        if (second.front() != b)
            std::ranges::reverse(second);
        for (const Terminal stop : second)
            routeOf[stop] = routeOf[a];
        first.insert(first.end(), second.begin(), second.end());
        second.clear();
        --routeCount;
    }

    std::erase_if(routes, [](const std::vector<Terminal>& route) { return route.empty(); });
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
