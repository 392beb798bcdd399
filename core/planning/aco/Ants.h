#pragma once

#include "core/planning/aco/CompleteGraph.h"
#include "core/planning/aco/Trails.h"
#include "core/planning/run/Random.h"

namespace roadmend {

/// The paper's Algorithm 2.2: one ant per crew, all building their routes at once.
class Ants {
public:
    Ants(const CompleteGraph& graph, double beta, bool preferPopulous);

    /// Takes up the pheromone for the colonies of the next iteration.
    void smell(const Trails& trails);
    /// One colony's routes. Safe to call from several threads.
    Stops buildRoutes(Random& random) const;

private:
    Terminal propose(Terminal from, const std::vector<Terminal>& allowed, std::vector<double>& weights,
                     Random& random) const;

    const CompleteGraph& m_graph;
    /// h to the power beta, scaled by the row's largest, which leaves equation 10 unchanged.
    std::vector<std::vector<float>> m_heuristic;
    /// For each terminal, the few others with pheromone above the floor.
    std::vector<std::vector<std::pair<Terminal, double>>> m_scents;
    /// The boundary nodes of the parts to visit, in ascending order.
    std::vector<Terminal> m_stops;
};

} // namespace roadmend
