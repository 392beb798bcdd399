#pragma once

#include "core/planning/graph/ReducedRoads.h"

namespace roadmend {

class WorkerPool;

/// A blocked link that can be repaired.
struct Crossing {
    LinkId link;
    Terminal ends[2];
    Millis travel;
    Millis repair;
    /// Other crews wait for the end of the repair, not only for its beginning.
    bool impassable;
    double cost;
    double importance;
    int pinnedCrew;
    bool underWay;
};

/// A crossing with a direction: twice its index, plus the end at which it is entered.
using ArcId = int;

constexpr int crossingOf(ArcId arc)
{
    return arc >> 1;
}

constexpr ArcId reversed(ArcId arc)
{
    return arc ^ 1;
}

struct CrewStart {
    Terminal start;
    Terminal base;
    Millis available;

    bool operator==(const CrewStart&) const = default;
};

/// The partition cut down to what the methods need: the paper's boundary nodes and complete graph. Immutable.
/// Parts keep the partition's ids, so the home parts come first.
struct Problem {
    /// Throws Unplannable and Cancelled.
    Problem(const Partition& source, WorkerPool& pool, const Task& task);

    const Partition& partition;
    const Goal& goal;
    int partCount;
    int homeCount;
    std::vector<CrewStart> crews;
    std::vector<Crossing> crossings;

    /// Terminals are numbered part by part.
    std::vector<NodeId> nodeOf;
    std::vector<PartId> partOf;
    std::vector<Terminal> firstTerminal;
    /// For each part, the ends of blocked links to other parts, and the arcs that leave by them.
    std::vector<std::vector<Terminal>> boundary;
    std::vector<std::vector<ArcId>> exits;
    /// The required parts that hold no base.
    std::vector<PartId> targets;

    ReducedRoads openRoads;
    /// Over every link that is not destroyed. It has one more terminal, anywhere(), at no distance from any other.
    TravelTable travel;

    int terminalCount() const { return static_cast<int>(nodeOf.size()); }
    int crewCount() const { return static_cast<int>(crews.size()); }
    Terminal anywhere() const { return terminalCount(); }
    Terminal finish(int crew) const { return goal.returnToBase ? crews[crew].base : anywhere(); }
    const Part& part(PartId id) const { return partition.parts()[id]; }
    const Crossing& crossing(ArcId arc) const { return crossings[crossingOf(arc)]; }
    Terminal tail(ArcId arc) const { return crossing(arc).ends[arc & 1]; }
    Terminal head(ArcId arc) const { return tail(reversed(arc)); }

    /// No repair takes time and no crew can be made to wait.
    bool repairsAreInstant() const;
    /// Any crew may drive over any blocked link at any time, at no cost to the objective.
    bool passageIsFree() const;
    bool hasPins() const;
    /// Every crew is at its base at time 0.
    bool crewsStartAtBase() const;
    /// Some region has two home parts, which the plan must join.
    bool homesNeedJoining() const;

private:
    void numberTerminals();
};

} // namespace roadmend
