#pragma once

#include "core/planning/graph/Problem.h"

namespace roadmend {

/// When each crossing could open at the earliest, if the best crew for every hop were wherever any crew has got to.
class EarliestOpenings {
public:
    explicit EarliestOpenings(const Problem& problem);

    /// Using only repairs whose own crew can be home again by `limit`; `never` for the others.
    std::vector<Millis> within(Millis limit) const;
    /// For each part, when those openings join it to a home part. `complete` gets when they complete the plan.
    std::vector<Millis> joinTimes(const std::vector<Millis>& openings, Millis& complete) const;

private:
    Millis afterDriving(Millis time, Millis travel) const;
    Millis afterRepair(Millis time, int crossing) const;

    const Problem& m_problem;
    std::vector<const Pace*> m_paces;
    std::vector<std::vector<std::pair<int, Millis>>> m_roads;
    std::vector<std::vector<ArcId>> m_arcsFrom;
    std::vector<TableTime> m_wayHome;
};

} // namespace roadmend
