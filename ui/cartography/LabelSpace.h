#pragma once

#include "ui/cartography/MapView.h"

#include <optional>
#include <vector>

namespace roadmend {

/// Keeps track of the parts of a frame that symbols and labels have taken, so that no two collide.
class LabelSpace {
public:
    explicit LabelSpace(const MapView& view);

    /// False too when `area` leaves the frame.
    bool isFree(const QRectF& area) const;
    void take(const QRectF& area);
    /// Labels cover it only where they have no other place.
    void spare(const QRectF& area);
    /// Takes the first free place for a label of `size` beside `at`, `gap` dots from it.
    std::optional<QRectF> takeBeside(QPointF at, QSizeF size, double gap);

private:
    enum Use : std::uint8_t { Free, Spared, Taken };

    QRect cellsOf(const QRectF& area) const;
    bool holds(const QRectF& area, Use use) const;

    QRectF m_frame;
    double m_cell;
    QRect m_grid;
    std::vector<std::uint8_t> m_taken;
};

} // namespace roadmend
