#pragma once

#include "core/io/json/JsonKeys.h"
#include "core/io/roads/RoadSource.h"

namespace roadmend {

/// The `network` of a scenario file.
RoadSource readRoadSource(JsonKeys& keys);
QJsonObject roadSourceToJson(const RoadSource& source, const QString& scenarioPath);

} // namespace roadmend
