#pragma once

#include "core/planning/graph/Problem.h"

namespace roadmend {

/// A time before which no complete plan finishes. `known` is that of some complete plan.
/// A stop makes it weaker, never wrong.
Millis lowerBound(const Problem& problem, Millis known, const std::function<bool()>& mustStop);

/// No complete plan has fewer person-hours: no part is reconnected before a chain of repairs could reach it, and the
/// largest parts have to take their turns.
double personHoursBound(const Problem& problem);

// The bounds that lowerBound() is the greatest of:

/// The hardest part: the way there with the repairs that cannot be overtaken, the last repair, and the way home.
Millis chainBound(const Problem& problem, Millis known);
/// The least repair work that joins the parts, plus the least driving between those repairs, shared among the crews.
Millis workBound(const Problem& problem, const std::function<bool()>& mustStop);
/// The exact optimum for only visiting a few parts that lie far apart.
Millis visitBound(const Problem& problem, Millis known, const std::function<bool()>& mustStop);

} // namespace roadmend
