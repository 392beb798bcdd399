#pragma once

#include "core/planning/Planner.h"

namespace roadmend {

struct CrewQuestion {
    Millis deadline = 0;
    /// The largest number of crews, the scenario's included.
    int most = 1;
    /// What further crews may be, beside the scenario's own. Only the type, the kinds and the rates count.
    std::vector<Crew> types;
};

struct CrewsNeeded {
    /// With one more crew each. Crews beyond the scenario's number are the added ones, in the order of their gain.
    std::vector<CheckedPlan> plans;
    /// The first plan that meets the deadline, or `none`.
    int enough = none;
    /// The plan that comes nearest to it, with the fewest crews.
    int nearest = 0;
};

/// When the last required part with people is reconnected, or with nobody cut off the last of any. May be `never`.
Millis allReconnectedAt(const CheckedPlan& plan);

/// Looks for few crews that reconnect, by the deadline, everyone whom any type of crew can reach. It tries fewer of the
/// scenario's own, and then adds one at a time, of the type and at the base that gain most. A plan that meets the
/// deadline only under Objective::Time has that aim. Throws Unplannable and Cancelled.
CrewsNeeded findCrewsNeeded(const Partition& partition, const CrewQuestion& question, const Parameters& parameters,
                            const Task& task = {});

} // namespace roadmend
