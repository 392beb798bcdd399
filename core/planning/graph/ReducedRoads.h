#pragma once

#include "core/network/Task.h"
#include "core/planning/graph/TravelTable.h"
#include "core/scenario/Partition.h"

namespace roadmend {

/// The open roads, with most nodes that are not terminals replaced by shortcuts between their neighbours.
/// Times between terminals are unchanged. Vertex i is terminal i, and the other vertices follow.
struct ReducedRoads {
    struct Edge {
        int a;
        int b;
        Millis time;
    };

    int vertexCount = 0;
    std::vector<Edge> edges;
};

ReducedRoads reduceOpenRoads(const Partition& partition, std::span<const NodeId> terminals, const Task& task);

} // namespace roadmend
