#pragma once

#include "core/planning/search/repairs/Solution.h"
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
    double effort() const override;

private:
    void chooseLinks(const Trails& trails);
    bool start(Stops lists);
    /// Makes a random move in the trial, and sets the part of its score that depends on the choice of links alone.
    bool propose(double temperature);
    double unscreenedShare() const;
    bool passesScreen(double allowed);
    bool scheduleTrial(Schedule::Turning turning, const Schedule* similar);
    Schedule::Turning drawTurning();
    double energyOf(const Solution& state) const;
    /// Keeps the trial if it is the best so far. Says whether it is at least as good.
    bool noteTrial();
    void acceptTrial();

    const RepairSpace& m_space;
    const Problem& m_problem;
    Random m_random;
    TradeOffGuide m_guide;
    LinkChoice m_choice;
    Forecast m_forecast;
    bool m_allowsHelp;
    bool m_trialChangesHelp = false;
    SoftLongest m_cost;
    double m_latenessWeight = 0;
    /// How far this round may depart from the orders.
    int m_mostChanges = 0;
    /// Up to 1: how soft this round's stand-in for the longest time is.
    double m_mildness = 1;

    std::unique_ptr<Solution> m_now;
    std::unique_ptr<Solution> m_trial;
    Candidate m_best;
    /// For each crew, worked out when first needed.
    std::vector<std::optional<Forecast::Outlook>> m_outlooks;
    /// In nanoseconds, without the searches for ways.
    std::int64_t m_effort = 0;
};

} // namespace roadmend
