#pragma once

#include "core/network/RoadNetwork.h"
#include "core/network/building/JunctionRule.h"

namespace roadmend {

struct LineTraits {
    /// 0 is the ground; bridges are above it and tunnels below.
    std::int8_t startLevel = 0;
    std::int8_t endLevel = 0;
    /// Drawn to close a gap, so its ends join whatever they touch, under any rule.
    bool byHand = false;
    /// As in OpenStreetMap: a vertex that it shares with another line is a junction, whatever their levels.
    bool joinsOnAnyLevel = false;
    /// Stand for the ids that the file gives to its ends; 0 for none. Lines that have them join where those are equal.
    std::uint64_t startNode = 0;
    std::uint64_t endNode = 0;

    int middleLevel() const { return std::abs(startLevel) > std::abs(endLevel) ? startLevel : endLevel; }
};

/// Lines as a file has them, on the map plane: links that have no nodes yet, and whose keys may repeat.
struct RoadLines {
    NetworkData data;
    std::vector<LineTraits> traits;
    /// The road's kilometre at each vertex, or NaN. Empty when no line has any.
    std::vector<double> kilometres;

    int count() const { return static_cast<int>(data.links.size()); }
    std::span<const Point> line(int index) const
    {
        return {data.vertices.data() + data.firstVertex[index], data.vertices.data() + data.firstVertex[index + 1]};
    }
    /// `along` counts vertices, so 1.5 is the middle of the second segment.
    Point pointAt(int index, double along) const
    {
        const auto vertex = static_cast<std::size_t>(along);
        const double share = along - static_cast<double>(vertex);
        return share == 0 ? line(index)[vertex] : interpolate(line(index)[vertex], line(index)[vertex + 1], share);
    }
    double kilometreAt(int index, double along) const
    {
        const std::size_t vertex = data.firstVertex[index] + static_cast<std::size_t>(along);
        const double share = along - std::floor(along);
        return share == 0 ? kilometres[vertex] : std::lerp(kilometres[vertex], kilometres[vertex + 1], share);
    }
};

struct BuildingRules {
    JunctionRule junctions = JunctionRule::Touching;
    double snapMetres = 1;
    bool chain = true;
    /// The file gives the level of each end, so ends on different levels never join. Otherwise a line has one
    /// level throughout, and a bridge must be allowed to land.
    bool levelsAreExact = false;
    /// Fills NetworkCheck::linksOfLineKeys.
    bool keepLineKeys = false;

    bool takesLinesAsTheyAre() const { return junctions == JunctionRule::Ends && snapMetres == 0; }
};

} // namespace roadmend
