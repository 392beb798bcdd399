#pragma once

#include "core/planning/CheckedPlan.h"

namespace roadmend {

/// The second half of a replay. From `figures.siteOpens`, it fills in who is reconnected when, and all that follows
/// from that. Throws BrokenRule for a plan that is not complete and has no budget to excuse it.
void reconnect(const Partition& partition, PlanFigures& figures);
/// Only who is reconnected when, and the finish. Any sites may stay closed.
void findReconnections(const Partition& partition, PlanFigures& figures);

} // namespace roadmend
