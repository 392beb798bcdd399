#pragma once

#include "core/planning/graph/ReducedRoads.h"
#include "core/planning/graph/TravelTable.h"
#include "core/planning/rules/Crossing.h"
#include "core/scenario/Partition.h"

namespace roadmend {

class WorkerPool;

/// A crossing with a direction: twice its index, plus the end at which it is entered. With `helpFlag` it is a job of
/// help, for which the crew stays at that end.
using ArcId = int;
constexpr ArcId helpFlag = 1 << 30;
/// Help may be limited to a number of these parts of the site's work. With 0 it goes on until the work is done.
constexpr int helpQuotas = 256;
constexpr ArcId firstQuota = helpFlag / helpQuotas;

/// The arc alone, as a job of repair.
constexpr ArcId asRepair(ArcId arc)
{
    return arc & (firstQuota - 1);
}

constexpr ArcId asHelp(ArcId arc, int quota = 0)
{
    return asRepair(arc) | helpFlag | quota * firstQuota;
}

constexpr int quotaOf(ArcId arc)
{
    return (arc & ~helpFlag) / firstQuota;
}

constexpr bool isHelp(ArcId arc)
{
    return (arc & helpFlag) != 0;
}

constexpr int crossingOf(ArcId arc)
{
    return asRepair(arc) >> 1;
}

constexpr ArcId reversed(ArcId arc)
{
    return arc ^ 1;
}

struct CrewStart {
    Terminal start;
    Terminal base;
    Millis available;
    Pace pace;
};

/// The partition cut down to what the methods need: the paper's boundary nodes and complete graph. Immutable.
/// It has only the parts that a plan can touch, in the partition's order, so the home parts come first.
struct Problem {
    struct Deadline {
        PartId part;
        Millis due;
    };

    /// Throws Unplannable and Cancelled.
    Problem(const Partition& source, WorkerPool& pool, const Task& task);

    const Partition& partition;
    const Goal& goal;
    std::vector<Part> parts;
    int partCount = 0;
    int homeCount;
    /// For each part, the first of its region, which is a home part where the region has one.
    std::vector<PartId> firstOfRegion;
    /// Any home part will do for the others to be joined to. False where that comes to the same as joining the bases.
    bool hasGateways = false;
    std::vector<CrewStart> crews;
    /// In the order of link and share.
    std::vector<Crossing> crossings;
    /// For each site, its crossing or `none`.
    std::vector<int> crossingOfSite;
    /// The crossings that clear, the earliest first.
    std::vector<int> waters;
    /// The crossings that are passable at once.
    std::vector<int> begun;
    /// For each crew, the crossings that it holds orders for, in turn. Empty when no crew holds any.
    std::vector<std::vector<int>> orders;
    /// Of the places that are cut off.
    std::vector<Deadline> deadlines;

    /// Terminals are nodes of the cut network, numbered part by part.
    std::vector<NodeId> nodeOf;
    std::vector<PartId> partOf;
    std::vector<Terminal> firstTerminal;
    /// For each part, the ends of crossings to other parts, and the arcs that leave by them.
    std::vector<std::vector<Terminal>> boundary;
    std::vector<std::vector<ArcId>> exits;
    /// The required parts that are not home.
    std::vector<PartId> targets;

    ReducedRoads openRoads;
    /// Over open roads and all crossings. It has one more terminal, anywhere(), at no distance from any other.
    TravelTable travel;

    int terminalCount() const { return static_cast<int>(nodeOf.size()); }
    int crewCount() const { return static_cast<int>(crews.size()); }
    int crossingCount() const { return static_cast<int>(crossings.size()); }
    Terminal anywhere() const { return terminalCount(); }
    Terminal finish(int crew) const { return goal.returnToBase ? crews[crew].base : anywhere(); }
    /// Where and from when each crew is free.
    std::vector<std::pair<Terminal, Millis>> starts() const;
    const Part& part(PartId id) const { return parts[id]; }
    /// Those who count towards the person-hours.
    double peopleWaitingIn(PartId id) const { return id >= homeCount && parts[id].required ? parts[id].people : 0; }
    const Crossing& crossing(ArcId arc) const { return crossings[crossingOf(arc)]; }
    /// Where the job begins, and where the crew is after it.
    Terminal tail(ArcId arc) const { return crossing(arc).ends[arc & 1]; }
    Terminal head(ArcId arc) const { return tail(isHelp(arc) ? arc : reversed(arc)); }
    std::pair<PartId, PartId> partsAt(int index) const
    {
        return {partOf[crossings[index].ends[0]], partOf[crossings[index].ends[1]]};
    }
    /// The arc's site in the direction of driving.
    LinkStretch stretchOf(ArcId arc) const;

    bool mayHelp(int crew, int index) const
    {
        return !crossings[index].restricted || m_canWork[index * crewCount() + crew];
    }
    bool mayRepair(int crew, int index) const
    {
        return mayHelp(crew, index) && (crossings[index].pinnedCrew == none || crossings[index].pinnedCrew == crew);
    }

    bool mayRepairAll(int crew, std::span<const ArcId> arcs) const
    {
        return std::ranges::all_of(arcs, [&](ArcId arc) { return mayRepair(crew, crossingOf(arc)); });
    }

    /// No repair takes time and no crew can be made to wait.
    bool repairsAreInstant() const;
    /// Any crew may drive over any crossing at any time, at no cost to the objective.
    bool passageIsFree() const { return m_passageIsFree; }
    bool hasPins() const;
    bool hasRestrictions() const { return m_hasRestrictions; }
    bool allowsHelp() const;
    /// No crew rests, or drives or works at a rate of its own.
    bool pacesArePlain() const;
    /// Every crew is at its base at time 0.
    bool crewsStartAtBase() const;
    /// Some region has two home parts, which the plan must join.
    bool homesNeedJoining() const;

    /// Every crew has the usual rates and the same shifts, if any.
    bool crewsShareClock() const;
    /// For such crews: the same problem for crews that never rest, with all times counted on their clock.
    Problem inWorkingTime() const;

private:
    std::vector<PartId> chooseParts();
    void numberTerminals(std::span<const int> sites, const std::vector<PartId>& ownPart);
    void addCrossing(int site, const std::vector<Terminal>& terminalAt);
    void findExits();
    void listOrders();

    std::vector<bool> m_canWork;
    bool m_hasRestrictions = false;
    bool m_passageIsFree = false;
};

} // namespace roadmend
