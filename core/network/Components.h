#pragma once

#include "core/network/RoadNetwork.h"

namespace roadmend {

struct Components {
    int count = 0;
    /// Numbered in the order of each component's lowest node.
    std::vector<int> ofNode;
};

/// The connected components that are left without the `removed` links.
Components findComponents(const RoadNetwork& network, std::span<const LinkId> removed = {});

} // namespace roadmend
