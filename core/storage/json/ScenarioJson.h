#pragma once

#include "core/scenario/Scenario.h"
#include "core/storage/json/LinkMatcher.h"

namespace roadmend {

// The words that files use for the enumerations, in their order.
inline constexpr std::array accessNames{"bypassable", "impassable", "destroyed"};
inline constexpr std::array objectiveNames{"time", "people", "importance"};
inline constexpr std::array zoneShapeNames{"barrier", "polygon", "circle", "corridor"};

/// The keys that say what happened, which a scenario file has at its top and again in each kept plan.
Scenario readScenario(JsonKeys& keys, const Roads& roads, LinkMatcher& links);
QJsonObject scenarioToJson(const Scenario& scenario, const RoadNetwork& network, const Projection& projection);

} // namespace roadmend
