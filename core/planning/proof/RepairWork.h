#pragma once

#include "core/planning/graph/Problem.h"

namespace roadmend {

/// Any set of arcs that leads from the roots into the wanted parts takes at least `work`, plus its arcs' `excess`.
struct RepairWork {
    Millis work = 0;
    std::vector<Millis> excess;
    /// For each part, the share of `work` that falls to whichever arc enters it.
    std::vector<Millis> onEntry;
};

/// For each arc.
std::vector<Millis> repairTimesOf(const Problem& problem);

/// Wong's dual ascent on the arcs' `costs`, of which `never` closes one. When every part is wanted it gives the minimum
/// spanning tree exactly.
RepairWork leastRepairWork(const Problem& problem, std::vector<Millis> costs, const std::vector<bool>& isRoot,
                           const std::vector<PartId>& wanted);

} // namespace roadmend
