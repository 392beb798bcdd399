#pragma once

#include "core/planning/search/repairs/moves/MoveContext.h"

namespace roadmend {

/// Anneals the crews' lists of repairs. A forecast screens each move; only those that pass are scheduled.
class RepairSearch : public Search {
public:
    RepairSearch(const RepairSpace& space, Random random, TradeOffGuide guide);

    void build(const Trails& trails, double beta) override;
    bool resume(const Stops& stops) override;
    void anneal(double cooled, int steps) override;
    void polish(int steps) override;
    const Candidate& best() const override { return m_best; }

private:
    void chooseLinks(const Trails& trails);
    bool start(Stops lists);
    /// Makes a random move in `m_trial`, and sets `m_trialCoverage`.
    bool propose(double temperature);
    bool passesScreen(double allowed) const;
    bool scheduleTrial();
    double delayOf(const Schedule& schedule) const;
    double energyOf(const Schedule& schedule, double delay) const;
    /// Keeps the trial if it is the best so far. Says whether it is at least as good.
    bool noteTrial();
    void acceptTrial();

    const RepairSpace& m_space;
    const Problem& m_problem;
    Random m_random;
    TradeOffGuide m_guide;
    LinkChoice m_choice;
    Forecast m_forecast;
    SoftLongest m_cost;

    Stops m_lists;
    std::unique_ptr<Schedule> m_schedule;
    Coverage m_coverage;
    double m_delay = 0;

    Stops m_trial;
    std::unique_ptr<Schedule> m_trialSchedule;
    Score m_trialScore;

    Candidate m_best;
    /// Each crew's cost as the forecast has it, worked out when first needed; negative until then.
    mutable std::vector<double> m_forecastCosts;
};

} // namespace roadmend
