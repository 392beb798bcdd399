#pragma once

#include "core/planning/Outcome.h"

#include <QJsonObject>

namespace roadmend {

class JsonKeys;

QJsonObject planToJson(const Result& result);

/// Writes the whole file or leaves the earlier one. Throws FileError.
void savePlan(const Result& result, const QString& path);

/// Reads the steps and replays them. Throws FileError for a malformed plan, and BrokenRule for one that does not
/// fit the situation.
Result readPlan(JsonKeys& keys, std::shared_ptr<const Situation> situation);

} // namespace roadmend
