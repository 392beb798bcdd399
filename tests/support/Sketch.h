#pragma once

#include "core/network/RoadNetwork.h"

#include <memory>
#include <vector>

namespace roadmend::test {

struct SketchLink {
    NodeId from;
    NodeId to;
    double seconds;
};

/// A network of straight links whose ids are their positions in `links`, and whose keys count from "1".
std::shared_ptr<const RoadNetwork> sketchNetwork(const std::vector<Point>& nodes, const std::vector<SketchLink>& links);

} // namespace roadmend::test
