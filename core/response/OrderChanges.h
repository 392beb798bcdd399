#pragma once

#include "core/event/EventLog.h"
#include "core/planning/CheckedPlan.h"

namespace roadmend {

// How a plan differs from orders, which may be from an earlier time. Sites, crews and parts are numbered as in the
// plan.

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

    bool any() const
    {
        return !gained.empty() || !lost.empty() || !helpsGained.empty() || !helpsLost.empty() || reordered;
    }
};

std::vector<CrewChanges> crewChanges(const Orders& ordered, const CheckedPlan& plan);

/// Who was to be reconnected when, as orders had it when they were issued.
struct Promise {
    /// Takes the position of the orders in the log, and the clock of the event's start.
    Promise(const EventLog& log, int orders, const std::shared_ptr<const RoadNetwork>& network,
            const EventClock& start);

    Partition partition;
    /// Only the openings and the reconnections.
    PlanFigures figures;
};

/// How much later than ordered the last are reconnected.
std::optional<Millis> slipOf(const Promise& ordered, const CheckedPlan& plan);

struct LongerWait {
    PartId part = none;
    /// `never` for a part that the plan no longer reconnects.
    Millis by = 0;
    /// It was not cut off when the orders were made.
    bool isNew = false;
};

/// The parts with a place that wait noticeably longer, by the person-hours that this adds.
std::vector<LongerWait> longerWaits(const Promise& ordered, const CheckedPlan& plan);

} // namespace roadmend
