#pragma once

#include "core/planning/graph/Problem.h"

namespace roadmend {

/// What the bounds share: all crews are treated as one that may leave from any start and end at any base.
struct Relaxation {
    explicit Relaxation(const Problem& source);

    /// As many of `toEnter` as subset tours can handle quickly, each as far from the others as can be.
    std::vector<PartId> spreadParts(int most) const;

    const Problem& problem;
    /// Parts in which a crew starts.
    std::vector<bool> isStart;
    /// The other parts that must be reconnected, and that no falling water can. Some crew drives into each of them.
    std::vector<PartId> toEnter;
    /// For each terminal, the least driving from any start, and to any finish.
    std::vector<TableTime> wayOut;
    std::vector<TableTime> wayHome;
};

} // namespace roadmend
