#pragma once

#include "core/planning/graph/Ways.h"
#include "core/planning/proof/JobSplit.h"
#include "core/planning/run/Candidate.h"

namespace roadmend {

enum class Verdict : char { Undecided, Repaired, Closed };
/// For each crossing. Water counts as repaired.
using Verdicts = std::vector<Verdict>;

/// What follows for the plans that end by a limit, once some crossings are known to be repaired and others not.
/// Undecided ones can be passed for nothing, from the earliest time at which anyone could have opened them.
class Branch {
public:
    /// A repair that all these plans make: a given crossing, or one that leads into a group of parts.
    struct Job {
        std::vector<ArcId> arcs;
        /// Empty for a given crossing.
        std::vector<PartId> parts;
        Millis weight = 0;
    };

    /// Beyond this many teams, all crews count as one team that starts and ends wherever any does.
    static constexpr int mostTeams = 4;

    Branch(const Problem& problem, Millis limit, Effort& effort);

    /// Also closes what no crew has the time to repair. False when no plan is left.
    bool narrow(Verdicts& verdicts);
    /// The weightiest first.
    const std::vector<Job>& jobs() const { return m_jobs; }
    /// For the first `count` jobs; the others only take their share of the crews' time. `arcs` gets each option's.
    JobTable table(int count, std::vector<ArcId>& arcs);
    /// The crews of each of the table's teams.
    const std::vector<std::vector<int>>& teams() const { return m_teams; }
    /// The undecided crossings out of a set of parts that the repaired ones leave unjoined. Unset if there is no such
    /// set.
    std::optional<std::vector<int>> openCut(const Verdicts& verdicts) const;

    /// One crew's time with no waiting for others, over the crossings that `isPassable`, which `passed` gets.
    Millis routeTime(int crew, const std::vector<ArcId>& list, const std::vector<char>& isPassable,
                     std::vector<int>& passed);
    /// Whether the lists keep the limit when crews wait for each other. `passed` gets the crossings that they pass.
    bool keepsLimit(const Stops& lists, std::vector<int>& passed);

private:
    using Sources = std::vector<std::pair<Terminal, Millis>>;

    const std::vector<Millis>& distancesFrom(const Sources& sources);
    bool closeWhatIsTooLate();
    std::vector<bool> reachedWithout(const Job& job) const;
    bool findJobs();
    Millis leastOtherWork(int count) const;
    template <typename Through>
    Millis follow(int crew, const std::vector<ArcId>& list, const Through& through, std::vector<Millis>* begins,
                  std::vector<int>& passed);

    const Problem& m_problem;
    Millis m_limit;
    Effort& m_effort;
    Ways m_ways;
    std::vector<std::vector<int>> m_teams;
    Sources m_starts;
    Sources m_bases;
    Verdicts m_verdicts;
    /// For each arc, when its repair can begin; `never` if it cannot end in time.
    std::vector<Millis> m_releases;
    std::vector<Millis> m_wayHome;
    std::vector<Job> m_jobs;
    /// Rows of distances, which hold while the same crossings are closed.
    std::vector<std::vector<Millis>> m_distances;
    std::vector<bool> m_closedThen;
};

} // namespace roadmend
