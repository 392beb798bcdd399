#pragma once

#include "core/planning/aco/Trails.h"
#include "core/planning/run/Random.h"

#include <algorithm>
#include <vector>

namespace roadmend {

/// Where an ant of the default method could go on to.
struct AntOption {
    /// The time that it takes, or that for each person whom it reconnects. Above 0.
    double remoteness;
    int stop;
    /// What pheromone is laid on.
    int trail;

    auto operator<=>(const AntOption&) const = default;
};

/// Among thousands of options, the far ones together would outweigh the near.
inline void keepNearest(std::vector<AntOption>& options)
{
    constexpr std::size_t candidates = 12;
    if (options.size() > candidates) {
        std::ranges::partial_sort(options, options.begin() + candidates);
        options.resize(candidates);
    }
}

/// The random proportional rule of ant systems. Returns the stop.
inline int drawOption(const std::vector<AntOption>& options, int lastTrail, const Trails& trails, double beta,
                      Random& random)
{
    // A large event has no time to mend a poor start, so these ants are far greedier than the paper's.
    constexpr double greed = 8;
    const double least = std::ranges::min(options).remoteness;
    std::vector<double> weights;
    weights.reserve(options.size());
    for (const AntOption& option : options)
        weights.push_back(trails.attraction(lastTrail, option.trail) *
                          std::pow(least / option.remoteness, greed * beta));
    return options[random.roulette(weights)].stop;
}

} // namespace roadmend
