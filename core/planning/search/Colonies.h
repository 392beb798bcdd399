#pragma once

#include "core/planning/run/Run.h"
#include "core/planning/search/Search.h"

namespace roadmend {

/// The colonies of the default method. In each round their ants build plans from the pheromone, annealing improves
/// those, and the best plan lays pheromone for the next round.
class Colonies {
public:
    /// Offers the run its first plan. `warmStart` may be null.
    Colonies(SearchSpace& space, Run& run, const Plan* warmStart);

    /// Anneals each colony for `steps`, or for all that the run has left when that is not enough for two such rounds.
    /// `heat`, up to 1, is how much of the cooling is gone through. The cooling is quicker where the steps would take
    /// more than `effort`.
    void anneal(std::int64_t steps, double heat = 1, double effort = std::numeric_limits<double>::infinity());
    /// The mean of the colonies' Search::effort(), in all and for a step of the last round.
    double effort() const;
    double effortPerStep() const { return m_effortPerStep; }
    /// Lays pheromone and lets the ants build new plans.
    void rebuild();
    /// Takes every colony back to the best plan.
    void gather();
    /// Polishes stops that were found in another way, and offers them to the run.
    void adopt(const Stops& stops);

private:
    struct Round;
    struct Done;

    void advance(Search& search, const Round& round, Done& done) const;
    const Candidate& leader() const;
    void followLeader();

    SearchSpace& m_space;
    Run& m_run;
    std::vector<std::unique_ptr<Search>> m_searches;
    std::optional<Trails> m_trails;
    Random m_random;
    int m_batch;
    double m_stepsPerSecond = 0;
    double m_effortPerStep = 0;
};

} // namespace roadmend
