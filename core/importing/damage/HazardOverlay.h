#pragma once

#include "core/formats/vector/Shapes.h"
#include "core/network/LinkStretch.h"
#include "core/network/RoadNetwork.h"
#include "core/network/Task.h"

namespace roadmend {

class RasterFile;

// Each gives the stretches of road that the hazard covers. Where it only marks a spot, `from` equals `to`.

/// A point or a line may lie `reachMetres` from its road.
std::vector<LinkStretch> stretchesUnder(const Shapes& shapes, const RoadNetwork& network, double reachMetres);
std::vector<LinkStretch> stretchesUnder(const RasterFile& raster, double above, const RoadNetwork& network,
                                        const Task& task);

} // namespace roadmend
