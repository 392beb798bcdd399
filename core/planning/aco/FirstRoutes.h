#pragma once

#include "core/planning/graph/Problem.h"
#include "core/planning/run/Candidate.h"

namespace roadmend {

// The paper's two initial solutions (section 2.3.2), for crews that share a base. Both ignore repair times.

/// Starts with a route to the nearest boundary node of each part, and joins the shortest route to the one with which
/// it saves most, until there is one for each crew.
Stops routesBySavings(const Problem& problem);

/// The crews take turns to go to the most populous part that is left; of equal parts, to the nearest.
Stops routesByPopulation(const Problem& problem);

} // namespace roadmend
