#pragma once

#include "core/scenario/Partition.h"

namespace roadmend::test {

/// What one way of doing the repairs achieves.
struct TriedPlan {
    /// Longest first.
    std::vector<Millis> times;
    double personHours = 0;
    double peopleLeft = 0;
    bool complete = true;
    /// Of the repaired links, least first.
    std::vector<double> importances;
    double importanceHours = 0;
    double cost = 0;
};

/// Tries every set of repairs in every order, by every crew and from either end, on the real links. It shares no code
/// with the planner. Plans that are incomplete are listed only under a budget.
std::vector<TriedPlan> tryEveryPlan(const Partition& partition);

} // namespace roadmend::test
