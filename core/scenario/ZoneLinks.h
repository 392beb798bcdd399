#pragma once

#include "core/network/RoadNetwork.h"
#include "core/scenario/Scenario.h"

namespace roadmend {

/// True when the point is inside the zone or within `slackMetres` of it.
bool zoneCovers(const Zone& zone, Point point, double slackMetres = 0);
/// The links that the zone touches anywhere, in ascending order.
std::vector<LinkId> linksInZone(const RoadNetwork& network, const Zone& zone);

/// Adds the zone under a new id, which it returns, and blocks those of its links that are open.
int addZone(Scenario& scenario, const RoadNetwork& network, Zone zone);
/// Replaces the zone with the same id. Links that both shapes touch stay as the planner left them.
void reshapeZone(Scenario& scenario, const RoadNetwork& network, const Zone& zone);
/// Reopens the links that the zone blocked, except those that another zone touches.
void removeZone(Scenario& scenario, const RoadNetwork& network, int id);

} // namespace roadmend
