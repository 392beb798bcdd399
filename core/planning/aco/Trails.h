#pragma once

#include "core/planning/Parameters.h"

#include <map>

namespace roadmend {

/// Max-Min pheromone on pairs of stops. Only pairs above the floor are stored.
class Trails {
public:
    using Pair = std::pair<int, int>;

    /// `firstSeconds` is the summed time of the first plan. The paper's lower limit of 0 would hold the ants to that
    /// plan for ever, so the floor is at least `floorShare` of its pheromone.
    Trails(const Parameters& parameters, double firstSeconds, double floorShare);

    /// Equation 15.
    void evaporate();
    /// Equation 12, for a pair in a plan of `totalSeconds`.
    void mark(int a, int b, double totalSeconds);

    /// The pair's pheromone over the floor, to the power alpha: 1 for a pair that no plan has marked.
    double attraction(int a, int b) const;
    const std::map<Pair, double>& marked() const { return m_levels; }

private:
    double deposit(double totalSeconds) const;

    Parameters m_parameters;
    double m_floor;
    std::map<Pair, double> m_levels;
};

} // namespace roadmend
