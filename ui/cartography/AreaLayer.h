#pragma once

#include "ui/cartography/MapScene.h"
#include "ui/cartography/MapView.h"

class QPainter;

namespace roadmend {

/// True when the scene shows a moment by which the part has its way to a base.
bool isReconnected(const MapScene& scene, PartId part);
void paintParts(QPainter& painter, const MapScene& scene, const PartAreas& areas, const MapView& view);
bool isWater(const Zone& zone);
void paintZone(QPainter& painter, const Zone& zone, const MapView& view, const QColor& colour);

} // namespace roadmend
