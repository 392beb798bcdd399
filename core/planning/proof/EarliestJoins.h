#pragma once

#include "core/planning/graph/Problem.h"

namespace roadmend {

/// When each part could be reconnected, and by which way, if every crossing opened at its earliest.
class EarliestJoins {
public:
    explicit EarliestJoins(const Problem& problem);

    Millis of(PartId part) const { return m_joins[part]; }
    /// From when the arc can be the one that reconnects the part at its head; `never` when it leads out of a dead end.
    Millis byArc(ArcId arc) const { return m_byArc[arc]; }
    /// The parts that people live in or wait for, those with the most first.
    const std::vector<PartId>& mostAwaited() const { return m_mostAwaited; }
    /// For each part, when open arcs lead to it from one of `sources` without passing through a barred part.
    std::vector<Millis> from(const std::vector<PartId>& sources, const std::vector<bool>& isBarred) const;
    std::vector<Millis> fromHome(const std::vector<bool>& isBarred) const;

private:
    double peopleWhoWaitFor(PartId part, const std::vector<Millis>& joinsWithout) const;

    const Problem& m_problem;
    std::vector<Millis> m_joins;
    std::vector<Millis> m_byArc;
    std::vector<PartId> m_mostAwaited;
};

} // namespace roadmend
