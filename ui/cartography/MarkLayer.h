#pragma once

#include "ui/cartography/LabelSpace.h"
#include "ui/cartography/MapScene.h"

class QPainter;

namespace roadmend {

void paintClosedStretches(QPainter& painter, const MapScene& scene, const MapView& view);
/// Bases, numbered repairs, the signs of the other sites, and at a moment the crews.
void paintMarks(QPainter& painter, const MapScene& scene, const MapView& view, LabelSpace& space);

} // namespace roadmend
