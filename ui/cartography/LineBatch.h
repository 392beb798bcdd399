#pragma once

#include "ui/cartography/MapView.h"

#include <QColor>
#include <QList>

#include <vector>

class QPainter;

namespace roadmend {

/// Lines that are stroked alike. They are thinned and cut to the view as they are added, because Qt is slow with
/// far-off coordinates, and drops them.
class LineBatch {
public:
    explicit LineBatch(const MapView& view, double marginUnits = 16);

    void add(std::span<const Point> line);
    void addDots(std::span<const QPointF> line);
    /// `width` is in units, and `dashes` in widths.
    void stroke(QPainter& painter, const QColor& colour, double width, const QList<qreal>& dashes = {}) const;

    int runCount() const { return static_cast<int>(m_runStarts.size()); }
    /// One unbroken piece, in dots.
    std::span<const QPointF> run(int index) const;

private:
    void addSegment(QPointF from, QPointF to);
    bool rasterise(QPainter& painter, const QColor& colour, double widthDots) const;

    MapView m_view;
    QRectF m_clip;
    std::vector<QPointF> m_points;
    std::vector<std::size_t> m_runStarts;
};

} // namespace roadmend
