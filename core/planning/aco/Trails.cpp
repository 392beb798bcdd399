#include "core/planning/aco/Trails.h"

#include <algorithm>
#include <cmath>

namespace roadmend {

Trails::Trails(const Parameters& parameters, double firstSeconds, double floorShare)
    : m_parameters(parameters), m_floor(std::max(parameters.pheromoneMin, floorShare * deposit(firstSeconds)))
{
}

double Trails::deposit(double totalSeconds) const
{
    constexpr double shortestSeconds = 0.001;
    return std::min(m_parameters.pheromoneMax, 1 / std::max(totalSeconds, shortestSeconds));
}

void Trails::evaporate()
{
    for (auto& [pair, level] : m_levels)
        level *= m_parameters.evaporation;
    std::erase_if(m_levels, [this](const auto& entry) { return entry.second <= m_floor; });
}

void Trails::mark(int a, int b, double totalSeconds)
{
    m_levels[std::minmax(a, b)] = std::max(m_floor, deposit(totalSeconds));
}

double Trails::attraction(int a, int b) const
{
    const auto found = m_levels.find(std::minmax(a, b));
    // The cap keeps products with the heuristic finite for any alpha.
    constexpr double strongest = 1e30;
    return found == m_levels.end() || m_floor <= 0
               ? 1
               : std::min(strongest, std::pow(found->second / m_floor, m_parameters.alpha));
}

} // namespace roadmend
