#pragma once

#include "core/network/Units.h"

#include <compare>
#include <vector>

namespace roadmend {

/// Each crew's stops in order. A stop is a terminal in a tour search, and an arc in a repair search.
using Stops = std::vector<std::vector<int>>;

/// What depends only on which links are repaired. It outranks all times. Lower is better.
struct Coverage {
    /// Left cut off by a budget.
    double peopleLeft = 0;
    int partsLeft = 0;
    /// Under the objective Importance, the repaired links' ranks, least important first.
    std::vector<int> importanceRanks;

    auto operator<=>(const Coverage&) const = default;
};

/// The true ranking of plans. Lower is better.
struct Score {
    Coverage coverage;
    /// People, or importance, times milliseconds until reconnected; 0 under the objective Time.
    double delay = 0;
    /// Longest first.
    std::vector<Millis> times;

    auto operator<=>(const Score&) const = default;
};

/// A plan as the search holds it, before the roads between its stops are filled in.
struct Candidate {
    Stops stops;
    Score score;

    bool isEmpty() const { return stops.empty(); }
    bool beats(const Candidate& other) const { return !isEmpty() && (other.isEmpty() || score < other.score); }
    Millis longest() const { return score.times.front(); }
};

} // namespace roadmend
