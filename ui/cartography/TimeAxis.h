#pragma once

#include "ui/cartography/MapStyle.h"

#include <QRectF>

class QPainter;

namespace roadmend {

/// The horizontal axis of a chart, from `begin` to `end`. What lies before time 0 is the past.
struct TimeAxis {
    QRectF plot;
    Millis end = 1;
    Millis begin = 0;

    double x(Millis time) const;
    /// Limited to the axis.
    Millis timeAt(double x) const;
    /// Grid lines across the plot, and clock times in the 18 units below it.
    void paint(QPainter& painter, const Scenario& scenario, double unit, const MapStyle& style) const;
    /// A line at time 0, where there is a past.
    void paintNow(QPainter& painter, double unit, const MapStyle& style) const;
};

} // namespace roadmend
