#pragma once

#include "core/formats/json/JsonKeys.h"
#include "core/storage/ScenarioFile.h"

namespace roadmend {

// Versions 1 and 2 have no ids, and version 2 keeps a whole scenario and plan for each update.

/// Gives the scenario's sites, crews and places the ids that they have in `known` or in the log, and the rest new ones.
void takeIdsByGround(Scenario& scenario, const Scenario& known, const EventLog& log);

/// Turns the key "log" into facts, for a file whose roads and scenario are read. `fingerprint` is that of the roads
/// that it was saved with. Throws KeyError.
void readOldLog(JsonKeys& keys, const QString& fingerprint, ScenarioFile& scenarioFile);

} // namespace roadmend
