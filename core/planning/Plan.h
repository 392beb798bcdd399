#pragma once

#include "core/network/Units.h"
#include "core/planning/Parameters.h"

#include <vector>

namespace roadmend {

/// One link driven by one crew. A gap before `enter` is waiting.
struct Step {
    LinkId link = none;
    /// The end at which the crew enters.
    NodeId from = none;
    Millis enter = 0;
    Millis leave = 0;
    bool repair = false;

    bool operator==(const Step&) const = default;
};

using Route = std::vector<Step>;

struct Plan {
    /// One per crew, in the scenario's order; empty for a crew that stays at home.
    std::vector<Route> routes;
    /// True only when the whole objective is proven.
    bool optimal = false;
    /// No complete plan has a shorter longest time.
    Millis lowerBound = 0;
    /// When the budget is too small: the least that was found to reconnect everything. Otherwise 0.
    double fullCost = 0;
    Method method = Method::Best;
    std::uint64_t seed = 1;
    std::int64_t iterations = 0;

    bool operator==(const Plan&) const = default;
};

} // namespace roadmend
