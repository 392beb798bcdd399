#pragma once

#include "ui/canvas/MapCanvas.h"

namespace roadmend {

/// A drag that moves an end of the selected site, or draws new sites along the roads.
class StretchDrag {
public:
    explicit StretchDrag(MapCanvas& canvas) : m_canvas(canvas) {}

    bool isActive() const { return !m_path.empty(); }
    bool isOverEnd(QPointF at) const { return endAt(at).has_value(); }
    /// Each is false when there is nothing to take hold of.
    bool takeEnd(QPointF at);
    bool takeRoad(QPointF at);
    void moveTo(QPointF at);
    void finish();
    void cancel() { m_path.clear(); }
    /// What is being dragged, or else the handles of the selected site.
    void paint(QPainter& painter) const;

private:
    /// Null unless exactly one site is selected.
    const Site* selectedSite() const;
    std::optional<double> endAt(QPointF at) const;
    void followRoads(Point to);

    MapCanvas& m_canvas;
    /// In the direction of the drag.
    std::vector<LinkStretch> m_path;
    /// The share at which the selected site was taken; empty for new sites.
    std::optional<double> m_end;
};

} // namespace roadmend
