#pragma once

#include "core/network/RoadNetwork.h"
#include "core/network/SpatialIndex.h"

#include <functional>

namespace roadmend {

struct RoadPath {
    /// In the order and the direction of driving, so `from` may be the higher share.
    std::vector<MeasuredStretch> stretches;
    double metres = 0;
};

/// The share of its link's length at which the position lies.
double shareOf(const NearestLink& position, const RoadNetwork& network);

/// The shortest way over the links that are `allowed`; empty when there is none within `mostMetres`.
std::optional<RoadPath> pathBetween(const RoadNetwork& network, const NearestLink& from, const NearestLink& to,
                                    double mostMetres, const std::function<bool(const Link&)>& allowed);

} // namespace roadmend
