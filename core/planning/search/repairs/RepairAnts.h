#pragma once

#include "core/planning/search/repairs/RepairSpace.h"

namespace roadmend {

/// Shares out repairs that let the crews through, by list scheduling. The ant that is free first chooses one that it
/// can reach, by pheromone and nearness, and the crew that would end it soonest gets it. The repairs in `preferred`
/// stay with their crews and in their order where they can. Throws Unplannable.
Stops shareOutRepairs(const RepairSpace& space, std::vector<int> crossings, const Stops& preferred,
                      const Trails& trails, double beta, Random& random);

} // namespace roadmend
