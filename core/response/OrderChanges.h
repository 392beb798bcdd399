#pragma once

#include "core/planning/CheckedPlan.h"

namespace roadmend {

// How a plan differs from the orders that the crews hold, which may be from an earlier time. Sites, crews and parts are
// numbered as in the plan.

struct CrewChanges {
    struct Handover {
        int site = none;
        /// The crew that had it or gets it, or `none`.
        int other = none;

        bool operator==(const Handover&) const = default;
    };

    std::vector<Handover> gained;
    std::vector<Handover> lost;
    std::vector<int> helpsGained;
    std::vector<int> helpsLost;
    /// The repairs that it keeps come in another order.
    bool reordered = false;
    /// It has the same jobs, but drives other roads.
    bool rerouted = false;

    bool any() const
    {
        return !gained.empty() || !lost.empty() || !helpsGained.empty() || !helpsLost.empty() || reordered || rerouted;
    }
};

std::vector<CrewChanges> crewChanges(const CheckedPlan& ordered, const CheckedPlan& plan);

/// When the last people are reconnected or, where none are known, the last part. Empty when there is none.
std::optional<Millis> lastReconnection(const CheckedPlan& plan);
/// How much later than ordered that is.
std::optional<Millis> slipOf(const CheckedPlan& ordered, const CheckedPlan& plan);

struct LongerWait {
    PartId part = none;
    /// `never` for a part that the plan no longer reconnects.
    Millis by = 0;
    /// It was not cut off when the orders were made.
    bool isNew = false;
};

/// The parts with a place that wait noticeably longer, by the person-hours that this adds.
std::vector<LongerWait> longerWaits(const CheckedPlan& ordered, const CheckedPlan& plan);

} // namespace roadmend
