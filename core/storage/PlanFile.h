#pragma once

#include "core/planning/Replay.h"

#include <QJsonObject>

namespace roadmend {

class JsonKeys;

QJsonObject planToJson(const CheckedPlan& plan, int version);

/// Writes the whole file or leaves the earlier one. Throws FileError.
void savePlan(const CheckedPlan& plan, const QString& path);

bool isPlanFile(const QString& path);

/// The routes as they are written, which need not keep to the rules. Throws as readPlan() does.
std::vector<Route> readRoutes(JsonKeys& keys, const Partition& partition);
/// Reads the steps and replays them. Throws FileError for a malformed plan, and BrokenRule for one that does not
/// fit the partition.
CheckedPlan readPlan(JsonKeys& keys, std::shared_ptr<const Partition> partition);

} // namespace roadmend
