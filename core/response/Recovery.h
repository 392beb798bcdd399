#pragma once

#include "core/event/History.h"
#include "core/planning/CheckedPlan.h"

namespace roadmend {

/// The figures of sites that open at these times, with only the reconnections filled in.
PlanFigures reconnectionsBy(const Partition& partition, std::vector<Millis> siteOpens);

/// Who is still cut off after all that the figures have reconnected by the moment.
CutOff cutOffAt(const Partition& partition, const PlanFigures& figures, Millis moment);

/// When the last people are reconnected or, where none are known, the last part. Empty when there is none.
std::optional<Millis> lastReconnection(const Partition& partition, const PlanFigures& figures);

/// A moment at which people, or parts, were reconnected or were found to be cut off.
struct RecoveryStep {
    Millis at = 0;
    double reconnected = 0;
    double cutOff = 0;
};

/// From the event's start to the plan's end, in the order of time. With `countsPeople` false, each part counts 1.
std::vector<RecoveryStep> recoveryOf(const History& history, const CheckedPlan& plan, bool countsPeople);

} // namespace roadmend
