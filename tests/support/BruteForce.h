#pragma once

#include "core/scenario/Partition.h"

namespace roadmend::test {

/// What one way of doing the repairs achieves.
struct TriedPlan {
    /// Longest first.
    std::vector<Millis> times;
    Millis finish = 0;
    Millis late = 0;
    double personHours = 0;
    /// What a budget leaves undone.
    int duePlacesLeft = 0;
    double peopleLeft = 0;
    int partsLeft = 0;
    /// Of the repaired sites, least first.
    std::vector<double> importances;
    double importanceHours = 0;
    double cost = 0;

    bool isComplete() const { return partsLeft == 0; }
};

/// Tries every set of repairs in every order, by every crew, from either end and with any one helper, on the real
/// roads. It shares no code with the planner. Plans that are incomplete are listed only under a budget.
std::vector<TriedPlan> tryEveryPlan(const Partition& partition);

/// The figures of a plan in which the crews end at `times` and the sites open at `openings`, or `never`.
TriedPlan judgePlan(const Partition& partition, std::vector<Millis> times, std::span<const Millis> openings);

/// Below 0 when the first plan is better by the goal, above 0 when the second is. Rounding to milliseconds is no
/// difference.
int comparePlans(const Goal& goal, const TriedPlan& first, const TriedPlan& second);
TriedPlan bestOf(const Goal& goal, std::span<const TriedPlan> plans);

} // namespace roadmend::test
