#pragma once

#include "core/planning/CheckedPlan.h"

namespace roadmend {

/// Times a plan's routes again with other times for its sites. Crews keep their roads, their jobs and their shares of
/// shared work, and wait wherever the way is not yet open. The plan must outlive it.
class Retiming {
public:
    explicit Retiming(const CheckedPlan& plan);

    /// Each site's work, or the time until it clears, is multiplied by its factor. Gives the finish, and when sites
    /// open and parts are reconnected.
    const PlanFigures& run(std::span<const double> factors);

private:
    struct Action {
        enum class Kind { Drive, Pass, BeginRepair, BeginHelp, Work, EndHelp, EndRepair };

        Kind kind;
        int crew;
        int site = none;
        /// Working time.
        Millis length = 0;
    };

    std::vector<Action> actionsOf(int crew) const;
    bool othersWaitForEnd(int site) const;

    const CheckedPlan& m_plan;
    const Scenario& m_scenario;
    /// Each comes after all that it waits for.
    std::vector<Action> m_actions;
    PlanFigures m_figures;
};

} // namespace roadmend
