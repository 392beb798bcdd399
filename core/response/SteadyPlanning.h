#pragma once

#include "core/event/Orders.h"
#include "core/planning/Planner.h"

namespace roadmend {

/// Chooses between a plan that was just found and going on as before. What is left of `issued` orders stays, unless the
/// new plan gains more than Goal::changeThreshold or is less late. With none, an `earlier` plan stays on a tie, and
/// otherwise crews that are alike take the new routes that are most like their old ones. Either may be null.
CheckedPlan steadied(const CheckedPlan& found, const Orders* issued, const CheckedPlan* earlier = nullptr);

} // namespace roadmend
