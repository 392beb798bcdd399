#pragma once

#include "core/planning/run/Run.h"
#include "core/planning/search/Search.h"

namespace roadmend {

/// An ant colony with simulated annealing as its local search. A round starts either from plans that ants build, led by
/// the pheromone of the elite plans, or from a perturbed elite plan, as in iterated local search. A perturbed plan
/// competes with its parent only, so the elite stays as varied as the starts that it comes from.
class Colonies {
public:
    /// Offers the run its first plan. `warmStart` may be null.
    Colonies(SearchSpace& space, Run& run, const Plan* warmStart);

    // Each round begins with one of these.
    void startFromAnts();
    void startFromElite();
    void startFromBest();

    /// Anneals each colony for `steps`, or for all the time or `effort` that is left when that is not enough for two
    /// such rounds. `heat`, up to 1, is how much of the cooling is gone through.
    void anneal(std::int64_t steps, double heat = 1, double effort = std::numeric_limits<double>::infinity());
    /// The mean of the colonies' Search::effort().
    double effort() const;
    /// In the last round.
    double effortPerStep() const { return m_effortPerStep; }
    /// Polishes stops that were found in another way, and offers them to the run.
    void adopt(const Stops& stops);

private:
    struct Round;
    struct Done;
    struct Colony {
        std::unique_ptr<Search> search;
        /// The elite plan that its round started from, or `none`.
        int parent = none;
    };

    void forEachColony(const std::function<void(int)>& work);
    void advance(Search& search, const Round& round, Done& done) const;
    const Candidate& leader() const;
    void followLeader();
    void updateElite();

    SearchSpace& m_space;
    Run& m_run;
    std::vector<Colony> m_colonies;
    /// The best first.
    std::vector<Candidate> m_elite;
    Random m_random;
    /// Of the last round.
    double m_secondsPerStep = 0;
    double m_effortPerStep = 0;
};

} // namespace roadmend
