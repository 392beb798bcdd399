#pragma once

#include "core/scenario/Partition.h"

namespace roadmend {

/// A link whose loss alone splits its piece of the network in two. The side with fewer people is the one cut off.
struct WeakLink {
    LinkId link = none;
    double people = 0;
    /// Of the roads that are cut off.
    double lengthMetres = 0;
    /// The most populous place that is cut off, as an index into Scenario::places, or `none`.
    int mainPlace = none;
};

/// Of the undamaged network, whatever the scenario blocks. Most people first, then most road.
std::vector<WeakLink> findWeakLinks(const Partition& partition);

} // namespace roadmend
