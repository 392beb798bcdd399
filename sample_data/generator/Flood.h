#pragma once

#include "core/network/RoadNetwork.h"
#include "core/scenario/Scenario.h"

namespace roadmend::samples {

/// How badly the storm hits a link, each from 0 to 1.
struct Exposure {
    double flood = 0;
    double landslide = 0;

    double worst() const { return std::max(flood, landslide); }
};

/// Blocks `blockedCount` exposed links so that the network falls into `partCount` parts, each with people in it.
void inventFlood(Scenario& scenario, const RoadNetwork& network, const std::vector<Exposure>& exposures,
                 int blockedCount, int partCount);

} // namespace roadmend::samples
