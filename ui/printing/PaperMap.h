#pragma once

#include "ui/printing/Sheet.h"

namespace roadmend {

/// A map at a true, round scale, with its scale bar, ratio and north arrow.
class PaperMap {
public:
    PaperMap(const Sheet& sheet, const Box& area, const QRectF& frame);

    const MapView& view() const { return m_view; }
    /// `crew` is the one whose route is drawn, or `none`.
    void paint(QPainter& painter, int crew) const;
    void paint(QPainter& painter, const MapScene& scene) const;

private:
    const Sheet& m_sheet;
    MapView m_view;
    double m_denominator;
};

/// The bases, routes and sites, or the whole network where there are none.
Box eventBounds(const CheckedPlan& plan);
/// A small map of the whole event that outlines `shown`.
Block insetBlock(const Sheet& sheet, const MapScene& scene, const Box& shown, QSizeF size);

} // namespace roadmend
