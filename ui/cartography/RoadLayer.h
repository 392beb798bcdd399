#pragma once

#include "core/network/RoadNetwork.h"
#include "ui/cartography/MapView.h"

namespace roadmend {

/// The mean link's length in units: how far the view is zoomed in, for a network of any density.
double linkUnits(const RoadNetwork& network, const MapView& view);
/// In units, on a regional map.
double roadWidth(RoadClass roadClass);

} // namespace roadmend
