#pragma once

#include "core/network/Geometry.h"

#include <QRectF>

namespace roadmend {

/// Which piece of the map plane fills a frame. A dot is one step of the painter's coordinates.
struct MapView {
    QRectF frame;
    Point centre;
    double metresPerDot = 1;
    /// Dots per unit of size, in which all widths and fonts are given: 1 on screen, and about a quarter of a
    /// millimetre on paper.
    double unit = 1;

    /// The closest view that shows `area` with `margin` units round it.
    static MapView fitting(const Box& area, const QRectF& frame, double unit = 1, double margin = 28);

    bool operator==(const MapView&) const = default;

    QPointF toDots(Point p) const
    {
        return {frame.center().x() + (p.x - centre.x) / metresPerDot,
                frame.center().y() - (p.y - centre.y) / metresPerDot};
    }
    Point toMap(QPointF p) const
    {
        return {centre.x + (p.x() - frame.center().x()) * metresPerDot,
                centre.y - (p.y() - frame.center().y()) * metresPerDot};
    }
    QRectF toDots(const Box& box) const
    {
        return {toDots(Point{box.minX, box.maxY}), toDots(Point{box.maxX, box.minY})};
    }
    /// Whole dots are then finer than the eye can see.
    bool isPaper() const { return unit > 2; }
    double metresPerUnit() const { return metresPerDot * unit; }
    /// What the frame shows, and `margin` units more on each side.
    Box visible(double margin = 0) const;
};

} // namespace roadmend
