#pragma once

#include "core/planning/Replay.h"
#include "ui/panels/tables/RecordTable.h"

namespace roadmend {

/// The columns that compare plans, after one that counts them from 1. `plans` must outlive them.
std::vector<Column> planColumns(const QString& counted, const std::vector<CheckedPlan>& plans);

} // namespace roadmend
