#pragma once

#include "ui/cartography/MapScene.h"
#include "ui/cartography/MapView.h"

class QPainter;

namespace roadmend {

/// The whole map, clipped to the view's frame: ground, roads and paintOverlay(). No label enters `keepClear`.
void paintMap(QPainter& painter, const MapScene& scene, const MapView& view, const QList<QRectF>& keepClear = {});

/// The undamaged roads by class, which a screen can cache.
void paintRoads(QPainter& painter, const RoadNetwork& network, const MapView& view, const MapStyle& style);
/// All that lies on the roads: zones, parts, sites, routes, bases, places and labels.
void paintOverlay(QPainter& painter, const MapScene& scene, const MapView& view, const QList<QRectF>& keepClear = {});

/// The extent of one crew's base and route, or with `none` of all crews'.
Box routeBounds(const TimedPlan& plan, int crew = none);

} // namespace roadmend
