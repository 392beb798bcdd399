#pragma once

#include "core/scenario/Scenario.h"

namespace roadmend {

/// True when the point is inside the zone or within `slackMetres` of it.
bool zoneCovers(const Zone& zone, Point point, double slackMetres = 0);
/// The stretches of road that the zone touches, in the order of link and share. None is shorter than pointSiteMetres,
/// and those less than sameSiteMetres apart are one.
std::vector<LinkStretch> stretchesInZone(const RoadNetwork& network, const Zone& zone);

} // namespace roadmend
