#pragma once

#include "core/formats/json/JsonKeys.h"
#include "core/storage/ScenarioFile.h"

namespace roadmend {

/// Reads the key "log" of a file whose roads are read. `fingerprint` is that of the roads that it was saved with.
/// Updates whose plans no longer hold are set aside, with a warning.
void readLog(JsonKeys& keys, const QString& fingerprint, ScenarioFile& scenarioFile, const Task& task);
QJsonObject logToJson(const EventLog& log, const Roads& roads);

/// For EventLog::staleUpdates, once its `roads` give way to others on which the update's plan does not hold.
std::string setAside(const Update& update, const Roads& roads);
QString staleUpdatesWarning(int count);
QString staleOrdersWarning();

} // namespace roadmend
