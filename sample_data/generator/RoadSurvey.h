#pragma once

#include "core/network/RoadNetwork.h"
#include "sample_data/generator/Villages.h"

namespace roadmend::samples {

struct Road {
    /// From one junction or village to the next.
    std::vector<Cell> cells;
    RoadClass roadClass = RoadClass::Tertiary;
    std::string number;
};

/// Joins the villages by the easiest ways over the terrain, main roads first, until there are `linkCount` links.
std::vector<Road> surveyRoads(const Terrain& terrain, const std::vector<Village>& villages, int linkCount);

} // namespace roadmend::samples
