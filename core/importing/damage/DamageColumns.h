#pragma once

#include "core/importing/Records.h"
#include "core/importing/damage/DamageImport.h"

namespace roadmend {

/// Fills in the columns that `source` leaves unset, by their names and values, and states them. Gives the columns that
/// say whether a road is closed: there may be several. Throws FileError and OpenQuestion.
QStringList settleDamageColumns(DamageSource& source, const Records& records, const Roads& roads, Reading& reading);

/// A line of the road file may have become several links, or part of one.
std::vector<LinkId> linksWithId(const QString& id, const Roads& roads);

/// Translated.
QString labelOf(DamageField use);
/// Such as "repair-field".
QString settingOf(DamageField use);

} // namespace roadmend
