#pragma once

#include "ui/printing/Sheet.h"

namespace roadmend {

/// A map at a true, round scale, with its scale bar, ratio and north arrow.
class PaperMap {
public:
    /// Only a main map follows the scale that the user has chosen. A detail has smaller furniture.
    enum class Role { Main, Sector, Detail };

    PaperMap(const Sheet& sheet, const Box& area, const QRectF& frame, Role role = Role::Main);

    const MapView& view() const { return m_view; }
    /// The N of 1:N.
    double scale() const { return m_denominator; }
    /// Painted over the map and inside its frame. No label enters `keepClear`.
    void addLayer(Painting layer, const QList<QRectF>& keepClear = {});
    /// On a screen, only the scale bar is true.
    void hideRatio() { m_showsRatio = false; }

    /// `crew` is the one whose route is drawn, or `none`.
    void paint(QPainter& painter, int crew) const;
    void paint(QPainter& painter, const MapScene& scene) const;

private:
    const Sheet& m_sheet;
    MapView m_view;
    Role m_role;
    double m_denominator;
    bool m_showsRatio = true;
    std::vector<Painting> m_layers;
    QList<QRectF> m_keepClear;
};

/// The bases, routes and sites, or the whole network where there are none.
Box eventBounds(const CheckedPlan& plan);
/// A small map of the whole event that outlines `shown`.
Block insetBlock(const Sheet& sheet, const MapScene& scene, const Box& shown, QSizeF size);

} // namespace roadmend
