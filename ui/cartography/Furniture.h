#pragma once

#include "ui/cartography/MapStyle.h"

#include <QRectF>

class QPainter;

namespace roadmend {

/// The largest of 1, 2 or 5 times a power of ten that is at most `limit`, which is positive.
double roundStepBelow(double limit);

/// Draws a bar of a round length, at most `maxDots` long, that starts exactly at `bottomLeft`. It needs 22 units of
/// height. Returns its length in ground metres.
double paintScaleBar(QPainter& painter, QPointF bottomLeft, double maxDots, double groundMetresPerDot, double unit,
                     const MapStyle& style);
/// Fills a circle of 20 units' radius. `degrees` is the direction of north, clockwise from up.
void paintNorthArrow(QPainter& painter, QPointF centre, double degrees, double unit, const MapStyle& style);

} // namespace roadmend
