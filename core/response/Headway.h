#pragma once

#include "core/event/EventState.h"
#include "core/response/Following.h"

namespace roadmend {

/// The assumed facts of what the crews have done by `length` after the partition's time 0, in the order of time.
/// `state` is the one that the partition was made from.
std::vector<Fact> headwayOf(const Followed& followed, const Partition& partition, const EventState& state,
                            Millis length);

/// How a fact gives the position of a crew that stands there: not at all, if that is its base.
std::optional<Point> crewPointAt(const Partition& partition, int crew, const Spot& spot);

} // namespace roadmend
