#pragma once

#include "core/scenario/Scenario.h"

namespace roadmend {

// Damage is a stretch of ground. These find it again on roads that were split, merged, turned round or redrawn.

/// How far a road may have moved and still be the same road.
constexpr double sameRoadMetres = 25;

/// The line with only the vertices that it needs to stay within a few metres of itself.
std::vector<Point> outlineOf(std::span<const Point> line);
/// The likeliest line of this length along the roads with its middle at the point: for files that stored no more than
/// that. Empty when no road is near.
std::vector<Point> lineAround(const RoadNetwork& network, Point middle, double metres, std::string_view key);
/// The site on every stretch that lies along the line, with its work and cost shared by length. None where no road
/// does.
std::vector<Site> sitesAlong(const RoadNetwork& network, const Site& site, std::span<const Point> line);

} // namespace roadmend
