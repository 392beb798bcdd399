#pragma once

#include "ui/cartography/Trunks.h"

class QPainter;

namespace roadmend {

/// Each crew keeps to the right of the road, in a lane of its own, so that shared roads and ways back stay readable.
/// Returns the trunks, whose badges come after the marks. On paper, it asks `space` to keep labels off the routes.
Trunks paintRoutes(QPainter& painter, const MapScene& scene, const MapView& view, LabelSpace& space);
/// Where a crew is at `time`. It repairs a site at the site's middle, and stands still off shift.
Point crewPosition(const TimedPlan& plan, int crew, Millis time);

} // namespace roadmend
