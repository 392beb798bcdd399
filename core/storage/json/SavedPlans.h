#pragma once

#include "core/formats/json/JsonKeys.h"
#include "core/network/Task.h"
#include "core/storage/ScenarioFile.h"

namespace roadmend {

/// Reads the kept plans and the current one, for a file whose roads are read. `fingerprint` is that of the roads that
/// it was saved with. A plan that no longer holds becomes a stale one, with a warning.
void readSavedPlans(JsonKeys& keys, const std::optional<QString>& fingerprint, int version, ScenarioFile& scenarioFile,
                    const Task& task);
/// The lowest version of a file that holds them.
int versionOfSavedPlans(const ScenarioFile& scenarioFile);
void writeSavedPlans(const ScenarioFile& scenarioFile, int version, QJsonObject& json);

/// What is left of a kept plan once its `roads` give way to others on which it does not hold.
StalePlan setAside(const KeptPlan& kept, const Roads& roads);
QString stalePlanWarning(const QString& name);

} // namespace roadmend
