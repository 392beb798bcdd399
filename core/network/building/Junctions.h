#pragma once

#include "core/network/Task.h"
#include "core/network/building/NetworkCheck.h"
#include "core/network/building/RoadLines.h"

namespace roadmend {

/// A position on a line where it has a node.
struct Cut {
    int line = none;
    NodeId node = none;
    /// As in RoadLines::pointAt().
    double along = 0;
};

struct Junctions {
    std::vector<Point> nodes;
    /// By line and then along it. Both ends of every line are among them.
    std::vector<Cut> cuts;
    std::vector<Gap> joins;
};

Junctions findJunctions(const RoadLines& lines, const BuildingRules& rules, const Task& task);

} // namespace roadmend
