#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>

namespace roadmend {

/// A position on the map plane: metres east and north, at nearly true scale.
struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

/// An upright rectangle on the map plane; empty until it includes a point.
struct Box {
    double minX = std::numeric_limits<double>::infinity();
    double minY = std::numeric_limits<double>::infinity();
    double maxX = -std::numeric_limits<double>::infinity();
    double maxY = -std::numeric_limits<double>::infinity();

    bool operator==(const Box&) const = default;
    bool isEmpty() const { return minX > maxX; }
    double width() const { return maxX - minX; }
    double height() const { return maxY - minY; }
    Point centre() const { return {(minX + maxX) / 2, (minY + maxY) / 2}; }
    Box grown(double margin) const { return {minX - margin, minY - margin, maxX + margin, maxY + margin}; }
    bool contains(Point p) const { return p.x >= minX && p.x <= maxX && p.y >= minY && p.y <= maxY; }
    bool intersects(const Box& b) const { return minX <= b.maxX && b.minX <= maxX && minY <= b.maxY && b.minY <= maxY; }
    void include(Point p) { include(Box{p.x, p.y, p.x, p.y}); }
    void include(const Box& b)
    {
        *this = {std::min(minX, b.minX), std::min(minY, b.minY), std::max(maxX, b.maxX), std::max(maxY, b.maxY)};
    }
};

/// The place on a polyline that is nearest to some point.
struct LinePosition {
    Point at;
    double distance = std::numeric_limits<double>::infinity();
    double metresAlong = 0;
};

inline double distance(Point a, Point b)
{
    return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

inline Point interpolate(Point a, Point b, double share)
{
    return {a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
}

Box boundsOf(std::span<const Point> points);
double polylineLength(std::span<const Point> line);
/// The point at `share` (0 to 1) of the line's length.
Point pointAlong(std::span<const Point> line, double share);
Point nearestOnSegment(Point a, Point b, Point to);
LinePosition nearestOnLine(std::span<const Point> line, Point to);

} // namespace roadmend
