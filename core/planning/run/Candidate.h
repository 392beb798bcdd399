#pragma once

#include "core/network/Units.h"

#include <algorithm>
#include <compare>
#include <tuple>
#include <vector>

namespace roadmend {

/// Each crew's stops in order. A stop is a terminal in a tour search, and an arc in a repair search.
using Stops = std::vector<std::vector<int>>;

/// What a budget leaves undone. It depends only on which sites are repaired, and outranks all else. Lower is better.
struct Coverage {
    int duePlacesLeft = 0;
    double peopleLeft = 0;
    /// Required parts that stay cut off, and joins between home parts that are not made.
    int partsLeft = 0;

    auto operator<=>(const Coverage&) const = default;
};

/// The true ranking of plans. Lower is better.
struct Score {
    Coverage coverage;
    Millis late = 0;
    /// Under the objective Importance, the repaired sites' ranks, least important first.
    std::vector<int> importanceRanks;
    /// People, or importance, times milliseconds until reconnected; 0 under the objective Time.
    double delay = 0;
    /// When the last water falls that a required part has to wait for.
    Millis lastWater = 0;
    /// Longest first.
    std::vector<Millis> times;
    /// How many repairs depart from the orders that the crews hold, and the factor by which that counts against the
    /// aim.
    int changes = 0;
    double handicap = 1;

    Millis finish() const { return std::max(lastWater, times.empty() ? 0 : times.front()); }
    std::partial_ordering operator<=>(const Score& other) const
    {
        const auto rankOf = [](const Score& score) {
            return std::tuple<const Coverage&, Millis, const std::vector<int>&, double, double, int,
                              const std::vector<Millis>&>(
                score.coverage, score.late, score.importanceRanks, score.delay * score.handicap,
                static_cast<double>(score.finish()) * score.handicap, score.changes, score.times);
        };
        return rankOf(*this) <=> rankOf(other);
    }
    bool operator==(const Score& other) const { return std::is_eq(*this <=> other); }
};

/// A plan as the search holds it, before the roads between its stops are filled in.
struct Candidate {
    Stops stops;
    Score score;

    bool isEmpty() const { return stops.empty(); }
    bool beats(const Candidate& other) const { return !isEmpty() && (other.isEmpty() || score < other.score); }
    Millis longest() const { return score.finish(); }
};

} // namespace roadmend
