#pragma once

#include "core/response/EventLog.h"
#include "core/response/Replanning.h"

namespace roadmend {

/// The time between two updates, as it was.
struct Stage {
    /// What the crews did, and when sites opened and parts were reconnected. It is a record, and keeps to no rules.
    std::shared_ptr<const CheckedPlan> record;
    /// On the present scenario's clock, so not above 0. The record's time 0 is `begin`.
    Millis begin = 0;
    Millis end = 0;
};

/// In the order of time.
using History = std::vector<Stage>;

/// The updates up to the scenario's time 0.
History historyOf(const EventLog& log, const Scenario& scenario);
/// Null for a time that no stage covers.
const Stage* stageAt(const History& history, Millis time);

struct Reopening {
    const Stage* stage;
    /// In the stage's scenario.
    int site;
    Millis at;
};

/// The sites that have opened and are not closed again in `now`, by time.
std::vector<Reopening> reopeningsIn(const History& history, const Partition& now);

/// The held plan cut down to what happened. `outcome` is the update's.
CheckedPlan asItWas(const Update& update, const Replanning& outcome);
/// Of the parts that a plan has to reconnect.
double personHoursUntil(const CheckedPlan& record, Millis time);

/// A moment at which people, or parts, were reconnected or were found to be cut off.
struct RecoveryStep {
    Millis at = 0;
    double reconnected = 0;
    double cutOff = 0;
};

/// From the event's start to the plan's end, in the order of time. With `countsPeople` false, each part counts 1.
std::vector<RecoveryStep> recoveryOf(const History& history, const CheckedPlan& plan, bool countsPeople);

} // namespace roadmend
