#pragma once

#include "core/network/Task.h"
#include "core/network/building/NetworkCheck.h"
#include "core/network/building/RoadLines.h"

namespace roadmend {

struct BuiltNetwork {
    std::shared_ptr<RoadNetwork> network;
    NetworkCheck check;
    /// Those of the lines, for the caller to complete and give to the network.
    std::vector<KilometreRun> kilometres;
};

/// Cuts the lines at their junctions, merges duplicates and chains what lies between two junctions.
/// A link takes the lowest key of its lines; links that would share a key get "/1", "/2" and so on, from west to
/// east. So keys depend neither on the order of the lines nor on their direction. Throws Cancelled.
BuiltNetwork buildNetwork(RoadLines lines, const BuildingRules& rules, const Task& task = {});

} // namespace roadmend
