#pragma once

#include "core/network/Geometry.h"

#include <optional>
#include <utility>

namespace roadmend {

/// Where the segments ab and cd meet, as a share of each. Empty when they do not, or are parallel.
inline std::optional<std::pair<double, double>> crossingOf(Point a, Point b, Point c, Point d)
{
    const double turn = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
    if (std::abs(turn) <= 1e-9 * distance(a, b) * distance(c, d))
        return {};
    const double first = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / turn;
    const double second = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / turn;
    if (first < 0 || first > 1 || second < 0 || second > 1)
        return {};
    return std::pair(first, second);
}

} // namespace roadmend
