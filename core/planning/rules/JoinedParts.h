#pragma once

#include "core/network/DisjointSets.h"
#include "core/planning/graph/Problem.h"

namespace roadmend {

/// The sets of parts that open crossings join, for people. Gateways are one root, since the world outside joins them;
/// for crews, which do not drive there, they are not. A set is named by its lowest part, and home parts come first.
class JoinedParts {
public:
    explicit JoinedParts(const Problem& problem) : m_problem(problem) { reset(); }

    void reset()
    {
        m_sets.reset(m_problem.partCount);
        for (PartId home = 1; m_problem.hasGateways && home < m_problem.homeCount; ++home)
            m_sets.join(0, home);
    }
    void open(int crossing) { m_sets.join(m_problem.partsAt(crossing).first, m_problem.partsAt(crossing).second); }

    PartId setOf(PartId part) { return m_sets.find(part); }
    /// People there are reconnected.
    bool reachesHome(PartId part) { return setOf(part) < m_problem.homeCount; }
    /// The part is where a complete plan needs it to be.
    bool isComplete(PartId part) { return setOf(part) == (m_problem.hasGateways ? 0 : m_problem.firstOfRegion[part]); }

private:
    const Problem& m_problem;
    DisjointSets m_sets;
};

} // namespace roadmend
