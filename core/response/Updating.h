#pragma once

#include "core/response/EventLog.h"
#include "core/response/Replanning.h"

namespace roadmend {

/// The held plan's scenario as the update finds it, with the plan's other repairs as its orders.
Replanning outcomeOf(const Update& update);

/// What the planner's edits since `held` was made already say about its sites at `moment`.
std::vector<SiteReport> reportsInEdits(const CheckedPlan& held, Millis moment, const Scenario& edited);

// Each of these changes the log and the scenario together, and keeps the edits that were made since.

/// The update's plan must have the scenario's time 0.
void recordUpdate(EventLog& log, Scenario& scenario, Update update);
/// Of an update that is not the last, only the times of opening may differ.
void correctUpdate(EventLog& log, Scenario& scenario, int index, Update corrected);
/// True when the log's last update is the one that the scenario stands at.
bool canTakeBack(const EventLog& log, const Scenario& scenario);
void takeBackUpdate(EventLog& log, Scenario& scenario);

} // namespace roadmend
