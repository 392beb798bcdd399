#pragma once

#include "core/planning/CheckedPlan.h"
#include "core/scenario/SiteReport.h"

namespace roadmend {

/// Something that the reports made impossible or left open, and how it was settled.
struct Correction {
    enum class Kind {
        CrewHeldUp,  ///< The plan had the crew beyond the site by now, so it stands before it and has done nothing
                     ///< since.
        CrewShutOut, ///< The crew cannot be at work on the site, so the work that is left is free for any crew.
        NoTimeGiven, ///< The plan had the site open by now and the report gives no time, so all of its time is left.
    };

    Kind kind;
    /// In the plan's scenario.
    int site;
    int crew = none;

    bool operator==(const Correction&) const = default;
};

struct Replanning {
    Scenario scenario;
    std::vector<Correction> corrections;
    /// For each site of the plan's scenario, how it stands, whether reported or assumed.
    std::vector<SiteReport> states;
    /// For each crew, how many of its steps it has begun.
    std::vector<int> stepsBegun;
};

/// The scenario as it stands at `moment` of the plan, which becomes the new time 0. Finished repairs are open and paid
/// for, repairs under way keep their crew and remaining time, and crews start from where they are. Where `reports` are
/// silent, the plan is taken to have been followed as far as it could be; of two on one site, the later counts. With
/// `keepOrders`, the plan's other repairs become the orders that a new plan keeps to.
Replanning replanAt(const CheckedPlan& plan, Millis moment, std::span<const SiteReport> reports, bool keepOrders);

/// Makes `moment`, which may be negative, time 0 of the start, the shifts, the deadlines and the zones.
void moveClock(Scenario& scenario, Millis moment);

inline Scenario scenarioAt(const CheckedPlan& plan, Millis moment, bool keepOrders = false)
{
    return replanAt(plan, moment, {}, keepOrders).scenario;
}

} // namespace roadmend
