#pragma once

#include "core/planning/graph/Problem.h"
#include "core/planning/run/Candidate.h"
#include "core/planning/run/Effort.h"

namespace roadmend {

struct Refutation {
    /// No complete plan ends by the limit.
    bool holds = false;
    /// Otherwise, lists that may well do so. Empty when the effort ran out first.
    Stops lists;
};

/// Crews have the usual rates, share their shifts and work alone. Other rules only forbid plans, so leaving them out is
/// safe.
bool canRefute(const Problem& problem, Millis limit);

/// A branch and bound on which crossings are repaired. Each branch shares its repairs out exactly, at first as if no
/// crew waited for another, and then decides a crossing that this passed without repairing it.
Refutation refute(const Problem& problem, Millis limit, Effort& effort);

} // namespace roadmend
