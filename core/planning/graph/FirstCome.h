#pragma once

#include "core/planning/graph/LegFinder.h"
#include "core/planning/graph/Problem.h"
#include "core/planning/run/Candidate.h"

namespace roadmend {

/// Keeps each route's links, and sets the times by the paper's rule: the first crew at a blocked link repairs it.
/// Of crews that arrive together, the one listed first does.
void timeByFirstCome(const Partition& partition, std::vector<Route>& routes);

/// The plan that joins each crew's terminals by shortest paths of the undamaged network.
Plan planThroughTerminals(const Problem& problem, LegFinder& legs, const Stops& terminals);

} // namespace roadmend
