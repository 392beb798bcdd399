#pragma once

#include "core/planning/CheckedPlan.h"

#include <algorithm>
#include <compare>
#include <tuple>

namespace roadmend {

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
    /// Under the objective Importance, minus the importance of each repaired site, the least important first.
    std::vector<double> unimportance;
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
            return std::tuple<const Coverage&, Millis, const std::vector<double>&, double, double, int,
                              const std::vector<Millis>&>(
                score.coverage, score.late, score.unimportance, score.delay * score.handicap,
                static_cast<double>(score.finish()) * score.handicap, score.changes, score.times);
        };
        return rankOf(*this) <=> rankOf(other);
    }
    bool operator==(const Score& other) const { return std::is_eq(*this <=> other); }
};

/// As in Score, for a plan that repairs sites of these importances.
std::vector<double> unimportanceOf(std::vector<double> importances);

/// The score that a search gave, with all that the replay measures put in its place.
Score replayedScore(Score searched, const Partition& partition, const PlanFigures& figures);

/// For a plan that no search is at hand for. Departures from orders are not counted.
Score scoreOf(const CheckedPlan& plan);

} // namespace roadmend
