#pragma once

#include "ui/cartography/MapStyle.h"

#include <QRectF>

class QPainter;

namespace roadmend {

/// The horizontal axis of a chart, from time 0 to `end`.
struct TimeAxis {
    QRectF plot;
    Millis end = 1;

    double x(Millis time) const;
    /// Limited to the axis.
    Millis timeAt(double x) const;
    /// Grid lines across the plot, and clock times in the 18 units below it.
    void paint(QPainter& painter, const Scenario& scenario, double unit, const MapStyle& style) const;
};

} // namespace roadmend
