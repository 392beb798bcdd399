#pragma once

#include "core/planning/graph/TravelTable.h"
#include "core/planning/rules/Pace.h"
#include "core/scenario/Partition.h"

namespace roadmend {

/// A site that can be opened.
struct Crossing {
    /// An index into Scenario::sites.
    int site;
    EdgeId edge;
    Terminal ends[2];
    Millis travel;
    Millis repair;
    Millis ready;
    /// It opens by itself when it is ready.
    bool clears;
    /// Other crews wait for the end of the repair, not only for its beginning.
    bool impassable;
    bool underWay;
    /// Its repair began before time 0, so others pass it as soon as it is ready, even while its crew rests.
    bool passableAtOnce;
    /// Some crew may not repair it, because of its kind or a pin.
    bool restricted;
    int pinnedCrew;
    /// 1 where no crew could help.
    int crewsMax;
    double cost;
    double importance;

    /// A crew repairs the site while it drives through it.
    Millis ticksOfRepair(const Pace& pace) const { return travel + pace.ticksOfWork(repair); }
    /// When other crews may enter, given the times of its repair.
    Millis passableFrom(Millis begin, Millis end) const { return impassable ? end : begin; }
};

} // namespace roadmend
