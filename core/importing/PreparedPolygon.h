#pragma once

#include "core/formats/vector/Shapes.h"

namespace roadmend {

/// A stretch of a line, in metres from its start.
struct Stretch {
    double from = 0;
    double to = 0;
};

/// A polygon whose edges are sorted into strips, so that a flood outline of a million vertices answers quickly.
/// It is valid or not as it comes: a point is inside when a ray from it crosses an odd number of edges.
class PreparedPolygon {
public:
    explicit PreparedPolygon(const Shapes::Polygon& rings);

    const Box& bounds() const { return m_bounds; }
    bool contains(Point point) const;
    std::vector<Stretch> stretchesInside(std::span<const Point> line) const;

private:
    std::size_t stripAt(double y) const;

    Box m_bounds;
    std::vector<std::vector<std::pair<Point, Point>>> m_strips;
};

} // namespace roadmend
