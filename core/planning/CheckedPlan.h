#pragma once

#include "core/planning/Plan.h"
#include "core/scenario/Partition.h"

namespace roadmend {

struct Repair {
    /// An index into Scenario::sites.
    int site = none;
    int crew = none;
    /// Counts from 1 along the crew's route.
    int number = 0;
    /// The position of its step in the crew's route.
    int step = none;
    Millis begin = 0;
    Millis end = 0;
    /// The parts that are reconnected from the moment it ends.
    std::vector<PartId> reconnects;
    double people = 0;
    /// The number on the map.
    int siteId = none;
};

/// A crew's work on a site that another crew repairs.
struct Help {
    int site = none;
    int crew = none;
    int step = none;
    Millis begin = 0;
    Millis end = 0;
};

/// When a part is reconnected, and by the opening of which site. Home parts never are.
struct Reconnection {
    Millis at = never;
    int site = none;

    bool happens() const { return at < never; }
};

/// The four times add up to the time from when the crew is available until it finishes.
struct CrewFigures {
    Millis finish = 0;
    Millis driving = 0;
    /// Help included.
    Millis repairing = 0;
    Millis waiting = 0;
    /// Off shift.
    Millis resting = 0;
    double lengthMetres = 0;
    /// Indices into PlanFigures::repairs, in the route's order.
    std::vector<int> repairs;
    double people = 0;
    /// The paper's equation 9 over the people of the parts that this crew reconnects.
    double progress = 0;
};

/// What a plan achieves, found by replaying it.
struct PlanFigures {
    std::vector<CrewFigures> crews;
    /// The crews' finishing times, longest first.
    std::vector<Millis> times;
    /// In the order in which they end.
    std::vector<Repair> repairs;
    std::vector<Help> helps;
    /// For each site: the index of its repair or `none`, and when it opens, by that or by itself, or `never`.
    std::vector<int> repairOfSite;
    std::vector<Millis> siteOpens;
    /// For each of Partition::parts().
    std::vector<Reconnection> reconnections;
    /// The later of the longest crew time and the moment when the plan is complete.
    Millis finish = 0;
    /// When the last required part with people is reconnected.
    Millis peopleJoined = 0;
    /// Summed over the places that are due and are reconnected.
    Millis late = 0;
    /// Over the required parts that are reconnected.
    double personHours = 0;
    double peopleReconnected = 0;
    double cost = 0;
    /// Required parts that stay cut off, which only a budget allows.
    std::vector<PartId> leftCutOff;

    Millis longest() const { return times.empty() ? 0 : times.front(); }
};

/// Routes with all that is needed to draw them, after the scenario has been edited too.
struct TimedPlan : Plan {
    std::shared_ptr<const Partition> partition;
    PlanFigures figures;

    /// From the event's start.
    double eventPersonHours() const { return partition->scenario().past.personHours + figures.personHours; }
};

/// A whole plan that keeps to the rules. Only the replay makes one.
class CheckedPlan : public TimedPlan {
    explicit CheckedPlan(TimedPlan plan) : TimedPlan(std::move(plan)) {}

    friend CheckedPlan checkPlan(Plan plan, std::shared_ptr<const Partition> partition);
};

} // namespace roadmend
