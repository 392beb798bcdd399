#pragma once

#include "core/importing/roads/Roads.h"
#include "core/planning/CheckedPlan.h"

#include <QJsonObject>

namespace roadmend {

// A plan inside a scenario file, together with the scenario that it was made for.

QJsonObject entryOf(const CheckedPlan& plan, const Roads& roads);
/// Each entry is read by its plan's version, which may be older than the file's.
int versionOf(const QJsonObject& entry, int fileVersion);
/// The entry as it is kept once the roads with this fingerprint have given way to others.
QJsonObject setAsideEntry(QJsonObject entry, const QString& fingerprint);
/// Null when the entry does not hold on these roads, or cannot be read at all.
std::shared_ptr<const CheckedPlan> replayEntry(const QJsonObject& entry, const QString& fileFingerprint,
                                               int fileVersion, const Roads& roads, const QString& path);

} // namespace roadmend
