#pragma once

#include "core/planning/search/repairs/RepairSpace.h"

namespace roadmend {

/// Drops every repair and every job of help whose loss leaves the plan no worse by the ranking. An idle crew's work
/// costs the annealing next to nothing, so such jobs outlast it. With `keepsFinish`, the plan may not end later either.
Stops withoutNeedlessJobs(const RepairSpace& space, const Stops& lists, bool keepsFinish = false);

} // namespace roadmend
