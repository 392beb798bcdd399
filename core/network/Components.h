#pragma once

#include "core/network/RoadNetwork.h"

namespace roadmend {

struct Components {
    int count = 0;
    /// Numbered in the order of each component's lowest node.
    std::vector<int> ofNode;
    std::vector<NodeId> lowestNode;
    /// The links that were left out, in ascending order.
    std::vector<LinkId> removed;
};

/// The connected components that are left without the `removed` links. `previous`, for the same network, only saves
/// time: when few links differ, only their surroundings are searched.
Components findComponents(const RoadNetwork& network, std::vector<LinkId> removed = {},
                          const Components* previous = nullptr);

} // namespace roadmend
