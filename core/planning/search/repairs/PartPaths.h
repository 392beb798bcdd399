#pragma once

#include "core/planning/graph/Dijkstra.h"
#include "core/planning/graph/Problem.h"

namespace roadmend {

/// Lightest chains of crossings between parts. Weights are asked for on the way, so they may be drawn at random.
class PartPaths {
public:
    explicit PartPaths(const Problem& problem) : m_problem(problem), m_labels(problem.partCount) {}

    /// Returns the first part, in order of weight, for which isGoal(part) holds, or `none`.
    template <class Weight, class IsGoal>
    PartId search(std::span<const PartId> sources, const Weight& weight, const IsGoal& isGoal)
    {
        m_labels.clear();
        for (const PartId source : sources)
            m_labels.reach(source, 0, none);
        for (PartId part = m_labels.next(); part != none; part = m_labels.next()) {
            if (isGoal(part))
                return part;
            for (const ArcId arc : m_problem.exits[part])
                if (const PartId next = m_problem.partOf[m_problem.head(arc)]; !m_labels.isSettled(next))
                    m_labels.reach(next, m_labels.costs()[part] + weight(crossingOf(arc)), arc);
        }
        return none;
    }

    /// The last arc on the way to the part; `none` for a source.
    ArcId arcInto(PartId part) const { return m_labels.via(part); }

    template <class Visit>
    void forEachCrossingTo(PartId part, Visit visit) const
    {
        for (ArcId arc = arcInto(part); arc != none; arc = arcInto(m_problem.partOf[m_problem.tail(arc)]))
            visit(crossingOf(arc));
    }

private:
    const Problem& m_problem;
    Dijkstra<double, ArcId> m_labels;
};

} // namespace roadmend
