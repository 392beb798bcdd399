#pragma once

#include "ui/cartography/LabelSpace.h"
#include "ui/cartography/MapScene.h"

class QPainter;

namespace roadmend {

/// Names the cut-off parts, then the places from the largest down, then the roads, as far as there is room.
void paintLabels(QPainter& painter, const MapScene& scene, const PartAreas& areas, const MapView& view,
                 LabelSpace& space);

} // namespace roadmend
