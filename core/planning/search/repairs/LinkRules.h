#pragma once

#include "core/planning/graph/Problem.h"

namespace roadmend {

/// What every choice of links to repair has to respect.
struct LinkRules {
    /// Throws Unplannable.
    explicit LinkRules(const Problem& source);

    const Problem& problem;
    /// Parts that a complete choice joins: the required ones, those where crews start, and those at pinned repairs.
    std::vector<PartId> wanted;
    std::vector<bool> isWanted;
    /// For each part, the first home part of its region.
    std::vector<PartId> anchor;
    /// Pinned repairs and, under a budget, the cheapest ways to them and back to the bases.
    std::vector<int> forced;
    std::vector<bool> isForced;
    /// For the objective Importance: 1 for the most important crossings, and counting up. Otherwise empty.
    std::vector<int> importanceRank;

    bool withinBudget(double cost) const;
};

} // namespace roadmend
