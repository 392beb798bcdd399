#pragma once

#include "core/network/Geometry.h"

#include <functional>
#include <vector>

namespace roadmend {

/// A geometry taken apart, in 2D, with curves made into lines.
struct Shapes {
    using Line = std::vector<Point>;
    /// The outer ring, then the holes. Each ends where it begins.
    using Polygon = std::vector<Line>;

    std::vector<Point> points;
    std::vector<Line> lines;
    std::vector<Polygon> polygons;

    bool isEmpty() const { return points.empty() && lines.empty() && polygons.empty(); }
    void forEachRun(const std::function<void(std::span<Point>)>& visit);
};

} // namespace roadmend
