#pragma once

#include "core/network/Units.h"

#include <memory>
#include <string>
#include <vector>

namespace roadmend {

/// A stretch in the direction of driving. It names its link by key, so that it outlives the network.
struct Drive {
    std::string link;
    double from = 0;
    double to = 1;

    bool operator==(const Drive&) const = default;
};

/// The roads from one job to the next. The last drive is the job's own: across its site, or of no length.
using Way = std::vector<Drive>;

/// One item of a crew's orders, with its planned times from the event's start.
struct Assignment {
    enum class Kind { Repair, Help, Return };

    Kind kind = Kind::Repair;
    /// A Site::id, or `none` where there is only the way.
    int site = none;
    /// Never null. Successive orders share the ways that they have in common.
    std::shared_ptr<const Way> way;
    Millis begin = 0;
    Millis end = 0;

    bool operator==(const Assignment& other) const
    {
        return kind == other.kind && site == other.site && begin == other.begin && end == other.end &&
               (way == other.way || *way == *other.way);
    }
};

struct CrewOrders {
    /// A Crew::id.
    int crew = none;
    /// All that the plan has for the crew.
    std::vector<Assignment> jobs;
    /// How many of those its paper lists. It knows of no others.
    int onPaper = 0;
    /// Of that paper; 0 for a crew that has had none.
    int revision = 0;
    Millis issuedAt = 0;

    bool operator==(const CrewOrders&) const = default;
};

/// A plan as it was handed out.
struct Orders {
    std::vector<CrewOrders> crews;
    /// The papers list the jobs that crews set out for before this.
    Millis until = never;
    /// Later plans keep to them, unless a change gains enough.
    bool areSteady = true;
    /// The plan has crews wait where nothing makes them, so no job is taken to begin before its time.
    bool areTimed = false;

    bool operator==(const Orders&) const = default;
    /// Null for a crew that has none.
    const CrewOrders* of(int crew) const
    {
        for (const CrewOrders& each : crews)
            if (each.crew == crew)
                return &each;
        return nullptr;
    }
};

} // namespace roadmend
