#pragma once

#include "core/planning/search/repairs/Solution.h"
#include "core/planning/search/repairs/moves/MoveContext.h"

namespace roadmend {

/// Simulated annealing over the crews' lists of jobs. A step makes a random move in a copy of the lists, and schedules
/// it if the forecast does not rule it out. The Metropolis criterion judges it by an energy that is smooth where the
/// ranking is not, while the best plan is kept by the ranking itself.
class RepairSearch : public Search {
public:
    RepairSearch(const RepairSpace& space, Random random, TradeOffGuide guide);

    void build(const Trails& trails, double beta) override;
    bool resume(const Stops& stops) override;
    void perturb() override;
    void anneal(double cooled, int steps) override;
    void polish(int steps) override;
    const Candidate& best() const override { return m_best; }
    double effort() const override;

private:
    /// What a perturbation has done, which annealing may not undo at once.
    struct Perturbation {
        /// Each with the time by which it must begin.
        std::vector<std::pair<int, Millis>> added;
        int dropped = none;

        bool isUndoneIn(const Schedule& schedule) const;
    };

    void chooseLinks(const Trails& trails);
    bool start(Stops lists);
    Move drawMove();
    /// Makes the move in the trial, and sets the part of its score that depends on the choice of links alone.
    bool propose(Move move, double temperature);
    double unscreenedShare() const;
    bool passesScreen(Move move, double allowed);
    bool scheduleTrial();
    /// Sets the weights of the energy, and returns the temperature.
    double coolTo(double cooled);
    double energyOf(const Solution& solution) const;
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

    // Drawn or set for each round.
    int m_mostChanges = 0;
    double m_softnessFactor = 1;
    Perturbation m_perturbation;
    // Set for each temperature.
    SoftLongest m_cost;
    double m_latenessPenalty = 0;

    std::unique_ptr<Solution> m_now;
    std::unique_ptr<Solution> m_trial;
    Candidate m_best;
    /// For each crew, worked out when first needed.
    std::vector<std::optional<Forecast::Outlook>> m_outlooks;
    /// In counted nanoseconds: for the moves, and for the searches of trials that kept no ways.
    std::int64_t m_movingEffort = 0;
    std::int64_t m_reroutingEffort = 0;
};

} // namespace roadmend
