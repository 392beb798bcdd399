#pragma once

#include <cstdint>
#include <optional>

namespace roadmend {

enum class Method {
    Best,  ///< Colonies with a strong improvement step, repair-aware routing and proof.
    Paper, ///< Vodák, Bíl and Křivánková (2018), as published.
};

/// How to search. The defaults of the colony are the paper's for its regional network.
struct Parameters {
    Method method = Method::Best;
    std::uint64_t seed = 1;
    /// With neither limit, Best stops on proof or when it no longer improves, and Paper after `paperIterations`.
    std::optional<double> seconds;
    std::optional<std::int64_t> iterations;
    /// 0 means all cores.
    int threads = 0;

    /// The weight of pheromone; 0 switches it off.
    double alpha = 1;
    /// The weight of the heuristic.
    double beta = 1;
    int colonies = 30;
    /// The paper's r: the share of pheromone that an iteration leaves.
    double evaporation = 0.8;
    double pheromoneMin = 0;
    double pheromoneMax = 1;
    /// The paper's third scenario: the first routes and the heuristic prefer populous parts.
    bool preferPopulous = false;
    /// The plan is one of many for a comparison, so with no limit a large event is searched less, and no bound refined.
    bool isOneOfMany = false;

    static constexpr std::int64_t paperIterations = 1000;
    /// For alpha and beta.
    static constexpr double largestWeight = 20;

    bool operator==(const Parameters&) const = default;
};

} // namespace roadmend
