#pragma once

#include "core/planning/search/repairs/LinkChoice.h"
#include "core/planning/search/repairs/RepairSpace.h"

namespace roadmend {

/// How unwelcome a crossing is as a repair: by its time, after its importance where that is the objective.
double repairWeight(const LinkRules& rules, int crossing, double noiseFactor);

/// Shares the chosen repairs out. The ant that is free first takes one that it can reach, by pheromone and nearness;
/// the repairs in `preferred` stay with their crews and in their order where they can. Throws Unplannable.
Stops shareOutRepairs(const Problem& problem, std::vector<int> crossings, const Stops& preferred, const Trails& trails,
                      double beta, Random& random);

} // namespace roadmend
