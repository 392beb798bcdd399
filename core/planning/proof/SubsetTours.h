#pragma once

#include "core/planning/graph/TravelTable.h"

#include <functional>
#include <optional>

namespace roadmend {

/// A set of groups, one bit each.
using GroupSet = std::uint32_t;

/// A route must touch one stop of each of its groups. Stops are numbered group by group.
struct TourGraph {
    std::vector<int> groupOf;
    /// Need not be the same in both directions.
    TravelTable between;
    std::vector<TableTime> fromStart;
    std::vector<TableTime> toFinish;

    int stopCount() const { return static_cast<int>(groupOf.size()); }
    int groupCount() const { return groupOf.empty() ? 0 : groupOf.back() + 1; }
};

/// The time of the best route through every set of groups, by dynamic programming over the sets; `noWay` for those
/// above `limit`. Empty when stopped, or when the states outgrow their memory.
std::optional<std::vector<TableTime>> subsetTourTimes(const TourGraph& graph, TableTime limit,
                                                      const std::function<bool()>& mustStop);

/// The stops of the best route through `groups`, which must take at most `limit`.
std::vector<int> bestTourThrough(const TourGraph& graph, GroupSet groups, TableTime limit);

} // namespace roadmend
