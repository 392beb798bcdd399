#include "ui/cartography/MapView.h"

namespace roadmend {

MapView MapView::fitting(const Box& area, const QRectF& frame, double unit, double margin)
{
    if (area.isEmpty())
        return {frame, {}, 1, unit};
    constexpr double smallestExtentMetres = 50;
    const auto room = [&](double dots) { return std::max({dots - 2 * margin * unit, dots / 2, 1.0}); };
    const double metresPerDot = std::max(std::max(area.width(), smallestExtentMetres) / room(frame.width()),
                                         std::max(area.height(), smallestExtentMetres) / room(frame.height()));
    return {frame, area.centre(), metresPerDot, unit};
}

Box MapView::visible(double margin) const
{
    Box box;
    box.include(toMap(frame.topLeft()));
    box.include(toMap(frame.bottomRight()));
    return box.grown(margin * metresPerUnit());
}

} // namespace roadmend
