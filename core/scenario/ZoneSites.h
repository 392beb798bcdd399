#pragma once

#include "core/scenario/ZoneGeometry.h"

#include <functional>

namespace roadmend {

/// Adds the zone under a new id, which it returns, and closes those of its stretches that are open.
int addZone(Scenario& scenario, const RoadNetwork& network, Zone zone);
/// The same, with the damage of `usual`.
int addZoneLike(Scenario& scenario, const RoadNetwork& network, Zone zone, const Site& usual);
/// Makes a change that the zone's sites have had to what it gives its later sites.
void changeZoneDamage(Scenario& scenario, int id, const std::function<void(Site&)>& change);
/// Replaces the zone with the same id. Its sites follow the new shape and keep what the planner gave them, and a link
/// that the planner reopened stays open.
void reshapeZone(Scenario& scenario, const RoadNetwork& network, const Zone& zone);
/// Reopens the zone's sites, except where another zone touches them.
void removeZone(Scenario& scenario, const RoadNetwork& network, int id);

} // namespace roadmend
