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
    /// Takes the first free place for a label of `size` beside `at`, `gap` dots from it.
    std::optional<QRectF> takeBeside(QPointF at, QSizeF size, double gap);

private:
    QRect cellsOf(const QRectF& area) const;

    QRectF m_frame;
    double m_cell;
    QRect m_grid;
    std::vector<std::uint8_t> m_taken;
};

} // namespace roadmend
