#pragma once

#include "core/planning/graph/Ways.h"

namespace roadmend {

/// When each crossing could open at the earliest, if the best crew for every hop were wherever any crew has got to.
class EarliestOpenings {
public:
    explicit EarliestOpenings(const Problem& problem);

    /// Using only repairs whose own crew can be home again by `limit`; `never` for the others.
    std::vector<Millis> within(Millis limit);

private:
    Millis afterDriving(Millis time, Millis travel) const;
    Millis afterRepair(Millis time, int crossing) const;

    const Problem& m_problem;
    std::vector<const Pace*> m_paces;
    Ways m_ways;
    std::vector<TableTime> m_wayHome;
};

} // namespace roadmend
