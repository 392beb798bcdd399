#pragma once

#include "core/response/Response.h"

namespace roadmend {

/// Why the last people are reconnected at another time than the orders had it. The parts add up to the slip.
struct DateMoves {
    /// Of crews that stood with no orders, and of corrections to what was known before.
    Millis otherwise = 0;
    /// Facts, by their positions in the log, and how much each puts the date back if the crews keep to their orders.
    std::vector<std::pair<int, Millis>> byFact;
    /// The facts that the orders cannot cope with, and what they and the new plan together make of the date.
    std::vector<int> replanned;
    Millis byNewPlan = 0;
};

/// Adds the facts that were entered since the `orders`, which is their position in the log, one at a time.
/// Throws Cancelled.
DateMoves dateMovesOf(const Response& response, int orders, const CheckedPlan& plan, const Task& task = {});

} // namespace roadmend
