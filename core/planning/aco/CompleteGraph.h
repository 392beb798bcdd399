#pragma once

#include "core/planning/graph/LegFinder.h"
#include "core/planning/graph/ShortestTimes.h"
#include "core/planning/run/Candidate.h"

namespace roadmend {

/// The paper's model: crews go between boundary nodes by fixed shortest paths, and repair what they meet first.
class CompleteGraph {
public:
    CompleteGraph(const Problem& problem, WorkerPool& pool, const Task& task);

    const Problem& problem() const { return m_problem; }
    Terminal base() const { return m_problem.crews.front().base; }
    Terminal finish() const { return m_problem.finish(0); }
    bool countsRepairs() const { return m_paths.has_value(); }

    /// Calls visit(arc) for the blocked links between two terminals, last first, where repairs take time.
    template <class Visit>
    void forEachCrossing(Terminal from, Terminal to, Visit visit) const
    {
        if (m_paths && to != m_problem.anywhere())
            for (ArcId arc = m_paths->last(from, to); arc != none; arc = m_paths->last(from, m_problem.tail(arc)))
                visit(arc);
    }

    /// Equation 6 for every crew, ranked as in equation 3.
    Score score(const Stops& tours) const;
    Plan plan(const Stops& tours, LegFinder& legs) const;

private:
    Millis drivingTime(const std::vector<Terminal>& tour) const;
    /// The time that each crew spends on repairs and waiting.
    std::vector<Millis> delays(const Stops& tours) const;

    const Problem& m_problem;
    std::optional<PathCrossings> m_paths;
};

} // namespace roadmend
