#pragma once

#include "core/planning/Plan.h"
#include "core/scenario/Partition.h"

namespace roadmend {

struct Repair {
    LinkId link = none;
    int crew = none;
    /// Counts from 1 along the crew's route: the number on the map.
    int number = 0;
    /// The position of its step in the crew's route.
    int step = none;
    Millis begin = 0;
    Millis end = 0;
    /// The parts that have a way to a base from the moment it ends.
    std::vector<PartId> reconnects;
    double people = 0;
};

struct CrewFigures {
    Millis finish = 0;
    Millis driving = 0;
    Millis repairing = 0;
    Millis waiting = 0;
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
    /// For each of Partition::parts(), the index of the repair that reconnects it, or `none`.
    std::vector<int> reconnectedBy;
    /// Over the required parts that are reconnected.
    double personHours = 0;
    double peopleReconnected = 0;
    double cost = 0;
    /// Required parts that stay cut off, which only a budget allows.
    std::vector<PartId> leftCutOff;

    Millis longest() const { return times.empty() ? 0 : times.front(); }
};

/// A plan that has been replayed, with all that is needed to show it, after the scenario has been edited too.
struct CheckedPlan : Plan {
    std::shared_ptr<const Partition> partition;
    PlanFigures figures;
};

} // namespace roadmend
