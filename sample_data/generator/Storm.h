#pragma once

#include "sample_data/generator/Flood.h"
#include "sample_data/generator/Shapefile.h"

namespace roadmend::samples {

/// Adds each road's kilometres to its links, as two values in metres. `numberField` is where they have its number.
void addMeasures(std::vector<Shape>& roads, int numberField);
/// Gives a scenario that has its places an event with every rule of the field in it.
void inventStorm(Scenario& scenario, const RoadNetwork& network, const std::vector<Exposure>& exposures);

} // namespace roadmend::samples
