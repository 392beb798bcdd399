#pragma once

#include "core/response/EventLog.h"

namespace roadmend {

/// Gives the scenario's sites the plan's repairs as their orders, and takes all other orders away.
void markOrders(Scenario& scenario, const CheckedPlan& plan);

/// The crews now follow this plan with the paper that they have.
void holdPlan(IssuedOrders& orders, std::shared_ptr<const CheckedPlan> plan);

/// The end of the next whole shift of any crew; `never` when no crew rests.
Millis nextShiftEnd(const Partition& partition);

/// Those whose orders differ from the issued ones, or whose paper stops short of a job that begins before `until`.
std::vector<int> crewsNeedingOrders(const IssuedOrders& orders, const CheckedPlan& plan, Millis until);

/// The crews hold the plan from now on, and those that need orders get the next revision.
void issueOrders(IssuedOrders& orders, const std::shared_ptr<const CheckedPlan>& plan, Millis until);

} // namespace roadmend
