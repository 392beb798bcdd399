#pragma once

#include "core/planning/CheckedPlan.h"
#include "core/storage/ScenarioFile.h"

#include <QJsonObject>

namespace roadmend {

// A plan inside a scenario file, together with the scenario that it was made for.

/// In a file of version 3 it is of that version too, so that it keeps its ids.
QJsonObject entryOf(const CheckedPlan& plan, const Roads& roads, int fileVersion);
/// Each entry is read by its plan's version, which may be older than the file's.
int versionOf(const QJsonObject& entry, int fileVersion);
/// The entry as it is kept once the roads with this fingerprint have given way to others.
QJsonObject setAsideEntry(QJsonObject entry, const QString& fingerprint);
/// Null when the entry does not hold on the file's roads, or cannot be read at all. One with no ids gets those that
/// its sites, crews and places have in the file.
std::shared_ptr<const CheckedPlan> replayEntry(const QJsonObject& entry, const QString& fileFingerprint,
                                               int fileVersion, ScenarioFile& scenarioFile, const QString& path);

} // namespace roadmend
