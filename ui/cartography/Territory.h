#pragma once

#include "core/scenario/Partition.h"

namespace roadmend {

/// The land that is near a part's roads, and nearer to them than to any other road.
struct Territory {
    /// Closed outlines; those of holes run the other way round.
    std::vector<std::vector<Point>> rings;
    Box bounds;
    /// The part's node nearest to its middle.
    Point anchor;
};

/// How far a territory extends from its roads, in metres: less where roads are dense.
double territoryReach(const RoadNetwork& network);
/// `nodes` are all of one part's nodes. Half of each site that leaves the part counts as its own.
Territory findTerritory(const Partition& partition, std::span<const NodeId> nodes);

} // namespace roadmend
