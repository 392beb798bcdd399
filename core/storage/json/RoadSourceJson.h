#pragma once

#include "core/formats/json/JsonKeys.h"
#include "core/importing/roads/RoadSource.h"

namespace roadmend {

/// The `network` of a scenario file.
RoadSource readRoadSource(JsonKeys& keys);
QJsonObject roadSourceToJson(const RoadSource& source, const QString& scenarioPath);

} // namespace roadmend
