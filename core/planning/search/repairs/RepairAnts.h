#pragma once

#include "core/planning/aco/Trails.h"
#include "core/planning/graph/Problem.h"
#include "core/planning/run/Candidate.h"
#include "core/planning/run/Random.h"

namespace roadmend {

/// Shares out repairs that let the crews through. The ant that is free first takes one that it can reach, by pheromone
/// and nearness; the repairs in `preferred` stay with their crews and in their order where they can. Throws
/// Unplannable.
Stops shareOutRepairs(const Problem& problem, std::vector<int> crossings, const Stops& preferred, const Trails& trails,
                      double beta, Random& random);

} // namespace roadmend
