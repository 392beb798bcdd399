#include "core/network/Geometry.h"

namespace roadmend {

Box boundsOf(std::span<const Point> points)
{
    Box box;
    for (const Point point : points)
        box.include(point);
    return box;
}

double polylineLength(std::span<const Point> line)
{
    double length = 0;
    for (std::size_t i = 1; i < line.size(); ++i)
        length += distance(line[i - 1], line[i]);
    return length;
}

Point pointAlong(std::span<const Point> line, double share)
{
    double left = std::clamp(share, 0.0, 1.0) * polylineLength(line);
    for (std::size_t i = 1; i < line.size(); ++i) {
        const double length = distance(line[i - 1], line[i]);
        if (length > 0 && left <= length)
            return interpolate(line[i - 1], line[i], left / length);
        left -= length;
    }
    return line.back();
}

Point nearestOnSegment(Point a, Point b, Point to)
{
    const double dx = b.x - a.x;
    const double dy = b.y - a.y;
    const double squared = dx * dx + dy * dy;
    if (squared == 0)
        return a;
    return interpolate(a, b, std::clamp(((to.x - a.x) * dx + (to.y - a.y) * dy) / squared, 0.0, 1.0));
}

LinePosition nearestOnLine(std::span<const Point> line, Point to)
{
    LinePosition best{line.front(), distance(line.front(), to), 0};
    double passed = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Point at = nearestOnSegment(line[i - 1], line[i], to);
        if (const double away = distance(at, to); away < best.distance)
            best = {at, away, passed + distance(line[i - 1], at)};
        passed += distance(line[i - 1], line[i]);
    }
    return best;
}

} // namespace roadmend
