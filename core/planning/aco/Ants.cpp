#include "core/planning/aco/Ants.h"

namespace roadmend {

Ants::Ants(const CompleteGraph& graph, double beta, bool preferPopulous)
    : m_graph(graph), m_heuristic(graph.problem().terminalCount()), m_scents(graph.problem().terminalCount())
{
    const Problem& problem = graph.problem();
    for (const PartId part : problem.targets)
        m_stops.insert(m_stops.end(), problem.boundary[part].begin(), problem.boundary[part].end());

    // Counting at least one second and one person keeps the heuristic finite and positive.
    const auto people = [&](Terminal at) { return std::max(1.0, problem.part(problem.partOf[at]).people); };
    const auto heuristic = [&](Terminal from, Terminal to) {
        return preferPopulous ? std::sqrt(people(from) * people(to))
                              : 1 / std::max(1.0, toSeconds(problem.travel(from, to)));
    };
    for (Terminal from = 0; from < problem.terminalCount(); ++from) {
        double largest = 0;
        for (const Terminal to : m_stops)
            largest = std::max(largest, heuristic(from, to));
        m_heuristic[from].resize(problem.terminalCount());
        for (const Terminal to : m_stops)
            m_heuristic[from][to] =
                std::max(std::numeric_limits<float>::min(),
                         std::pow(static_cast<float>(heuristic(from, to) / largest), static_cast<float>(beta)));
    }
}

void Ants::smell(const Trails& trails)
{
    for (auto& scents : m_scents)
        scents.clear();
    for (const auto& [pair, level] : trails.marked()) {
        const double attraction = trails.attraction(pair.first, pair.second);
        m_scents[pair.first].emplace_back(pair.second, attraction);
        m_scents[pair.second].emplace_back(pair.first, attraction);
    }
}

Terminal Ants::propose(Terminal from, const std::vector<Terminal>& allowed, std::vector<double>& weights,
                       Random& random) const
{
    weights.resize(allowed.size());
    for (std::size_t i = 0; i < allowed.size(); ++i)
        weights[i] = m_heuristic[from][allowed[i]];
    for (const auto& [to, attraction] : m_scents[from])
        if (const auto found = std::ranges::lower_bound(allowed, to); found != allowed.end() && *found == to)
            weights[found - allowed.begin()] *= attraction;
    return allowed[random.roulette(weights)];
}

Stops Ants::buildRoutes(Random& random) const
{
    const Problem& problem = m_graph.problem();
    const int antCount = problem.crewCount();
    Stops routes(antCount);
    std::vector<Terminal> allowed = m_stops;
    std::vector<Terminal> position(antCount, m_graph.base());
    std::vector<Terminal> proposal(antCount);
    std::vector<Millis> spent(antCount);
    std::vector<Millis> spentAfter(antCount);
    std::vector<double> chances(antCount);
    std::vector<double> weights;
    std::vector<bool> repaired(m_graph.countsRepairs() ? problem.crossings.size() : 0);

    while (!allowed.empty()) {
        for (int ant = 0; ant < antCount; ++ant) {
            proposal[ant] = propose(position[ant], allowed, weights, random);
            spentAfter[ant] = spent[ant] + problem.travel(position[ant], proposal[ant]);
            m_graph.forEachCrossing(position[ant], proposal[ant], [&](ArcId arc) {
                spentAfter[ant] += repaired[crossingOf(arc)] ? 0 : problem.crossing(arc).repair;
            });
            chances[ant] = 1 / std::max(1.0, toSeconds(spentAfter[ant])); // Equation 13.
        }
        const int ant = random.roulette(chances);
        m_graph.forEachCrossing(position[ant], proposal[ant], [&](ArcId arc) { repaired[crossingOf(arc)] = true; });
        spent[ant] = spentAfter[ant];
        position[ant] = proposal[ant];
        routes[ant].push_back(proposal[ant]);
        const auto forbidden = std::ranges::equal_range(allowed, problem.partOf[proposal[ant]], {},
                                                        [&](Terminal stop) { return problem.partOf[stop]; });
        allowed.erase(forbidden.begin(), forbidden.end());
    }
    return routes;
}

} // namespace roadmend
