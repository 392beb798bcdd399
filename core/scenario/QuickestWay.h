#pragma once

#include "core/scenario/Partition.h"

namespace roadmend {

/// The quickest way from a node of the partition's cut to the nearer of two others, in the direction of driving. It
/// passes as few sites as it can, and only those for which `mayPass` is set. Nothing when there is no such way.
std::optional<std::vector<LinkStretch>> quickestWay(const Partition& partition, NodeId from,
                                                    std::pair<NodeId, NodeId> to, const std::vector<bool>& mayPass);

} // namespace roadmend
