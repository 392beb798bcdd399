#pragma once

#include "core/network/LinkStretch.h"
#include "core/planning/Parameters.h"

#include <vector>

namespace roadmend {

/// A stretch driven by one crew: open road only, or exactly one site. A gap before `enter` is waiting or rest.
struct Step : LinkStretch {
    Millis enter = 0;
    Millis leave = 0;
    bool repair = false;
    /// The index of the site that the crew works on while it stands at one of its ends, or `none`.
    int helps = none;

    bool operator==(const Step&) const = default;
};

inline bool isJob(const Step& step)
{
    return step.repair || step.helps != none;
}

using Route = std::vector<Step>;

struct Plan {
    /// One per crew, in the scenario's order; empty for a crew that stays at home.
    std::vector<Route> routes;
    /// True only when the whole objective is proven.
    bool optimal = false;
    /// No complete plan finishes sooner, or has fewer person-hours.
    Millis lowerBound = 0;
    double personHoursBound = 0;
    /// When the budget is too small: the least that was found to reconnect everything. Otherwise 0.
    double fullCost = 0;
    Method method = Method::Best;
    std::uint64_t seed = 1;
    std::int64_t iterations = 0;

    bool operator==(const Plan&) const = default;
};

} // namespace roadmend
