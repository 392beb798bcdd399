#pragma once

#include "core/planning/CheckedPlan.h"

#include <array>
#include <unordered_map>

namespace roadmend {

/// Which crews drive each link. Up to two get a lane each; more share one trunk, so that no band grows wide.
class RoadSharing {
public:
    /// With `onlyCrew`, the others are left out.
    explicit RoadSharing(const TimedPlan& plan, int onlyCrew = none);

    bool isTrunk(const Step& step) const { return m_links.at(step.link).crewCount > mostLanes; }
    bool hasTrunks() const { return m_hasTrunks; }
    /// From the road's middle to the right, in lane widths. Not for trunks.
    double laneOffset(const Step& step, int crew) const;

private:
    static constexpr int mostLanes = 2;

    struct Use {
        int crewCount = 0;
        int lastCrew = none;
        /// The crew in the inner lane, backwards and forwards.
        std::array<int, 2> innerCrew{none, none};
    };

    std::unordered_map<LinkId, Use> m_links;
    bool m_hasTrunks = false;
};

} // namespace roadmend
