#pragma once

#include "core/planning/CheckedPlan.h"
#include "core/scenario/SiteReport.h"

namespace roadmend {

/// What the planner learned at one moment of the event, as it differs from the plan that the crews held.
struct Update {
    /// Since the event's start.
    Millis time = 0;
    /// The reports refer to its sites and crews, and count from its time 0.
    std::shared_ptr<const CheckedPlan> held;
    std::vector<SiteReport> sites;
    std::vector<CrewReport> crews;

    bool operator==(const Update&) const = default;
    const Scenario& before() const { return held->partition->scenario(); }
    /// Its time in the plan that was held.
    Millis moment() const { return time - before().past.elapsed; }
};

/// The paper in one crew's hands. Times count from the event's start.
struct OrderIssue {
    /// 0 for a crew that has had none.
    int revision = 0;
    Millis at = 0;
    /// It lists the jobs that begin before this.
    Millis until = never;

    bool operator==(const OrderIssue&) const = default;
};

struct IssuedOrders {
    /// Null until orders are issued.
    std::shared_ptr<const CheckedPlan> plan;
    /// For each crew of the plan.
    std::vector<OrderIssue> issues;

    bool operator==(const IssuedOrders&) const = default;
};

/// All that has happened. The scenario beside it is how things stand at the last update.
struct EventLog {
    /// In the order of time.
    std::vector<Update> updates;
    IssuedOrders orders;
    /// The file's entries for updates whose plans do not hold on the present roads. They are tried again on opening.
    std::vector<std::string> staleUpdates;

    bool operator==(const EventLog&) const = default;
    bool isEmpty() const { return updates.empty() && orders == IssuedOrders() && staleUpdates.empty(); }
};

} // namespace roadmend
