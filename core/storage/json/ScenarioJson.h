#pragma once

#include "core/scenario/Scenario.h"
#include "core/storage/json/SiteLocator.h"

namespace roadmend {

// The words that files use for the enumerations, in their order.
inline constexpr std::array accessNames{"bypassable", "impassable", "destroyed", "clears"};
inline constexpr std::array reconnectNames{"base", "main"};
inline constexpr std::array objectiveNames{"time", "people", "importance"};
inline constexpr std::array zoneShapeNames{"barrier", "polygon", "circle", "corridor"};

std::optional<Millis> readTime(JsonKeys& keys, const char* key);
std::optional<std::vector<std::string>> readWords(JsonKeys& keys, const char* key);
QJsonArray wordsToJson(const std::vector<std::string>& words);

/// The keys that say what happened, which a scenario file has at its top and again in each kept plan.
/// What has no id there gets none.
Scenario readScenario(JsonKeys& keys, const Roads& roads, SiteLocator& locator, int version);
/// `version` is at least lowestVersionOf() the scenario.
QJsonObject scenarioToJson(const Scenario& scenario, const RoadNetwork& network, const Projection& projection,
                           int version);

// The log holds single items, in the newest version. Its sites name their crews by id, and may have lost their roads.

void readLogged(JsonKeys& keys, const Roads& roads, Site& site);
void readLogged(JsonKeys& keys, const Roads& roads, Crew& crew);
void readLogged(JsonKeys& keys, const Roads& roads, Place& place);
void readLogged(JsonKeys& keys, const Roads& roads, Scenario& setting);
template <typename Item>
QJsonObject loggedToJson(const Item& item, const Roads& roads);
/// The site with no link, and with the `json` keys of its ground kept for roads that have it again.
Site withoutRoad(Site site, const QJsonObject& json);

constexpr int newestVersion = 3;
int lowestVersionOf(const Scenario& scenario, const RoadNetwork& network);
/// Adds the keys that were not known when the object was read. One that an older file had, and that has a meaning in
/// `version`, gets "v1_" before its name.
QJsonObject withKeptKeys(const QJsonObject& known, QByteArrayView unknownKeys, int version,
                         const std::vector<const char*>& newKeys);

} // namespace roadmend
