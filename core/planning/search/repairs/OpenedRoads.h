#pragma once

#include "core/planning/graph/ShortestTimes.h"

namespace roadmend {

/// Converts the times at which sites open for one crew, which sets out at `time`.
struct Traveller {
    const Pace& pace;
    Millis time;

    Millis ticksFrom(Millis gate) const { return gate <= time ? 0 : pace.ticksFrom(gate); }
};

/// The water, and the repairs scheduled so far, for earliest arrivals. The first repair to reach a part makes it a
/// child in a forest over the parts, where a way is unique and quickly walked. The few other repairs are chords,
/// searched with A*.
class OpenedRoads {
public:
    OpenedRoads(const Problem& problem, const OpenTimes& open);

    /// Leaves only the parts in which crews start, and those that falling water leads to from there.
    void clear();
    /// Others may enter the crossing from `gate` on. Its tail must have been reached. Returns true for a dead end: a
    /// way into one new part, which shortens no way between the others.
    bool add(ArcId arc, Millis gate);

    bool hasReached(PartId part) const { return m_entries[part].depth >= 0; }
    /// The arc that first led into the part, or `none`.
    ArcId entryOf(PartId part) const { return m_entries[part].arc; }
    /// In the traveller's ticks; `never` when no way is open.
    Millis arrival(Terminal from, Terminal to, Millis departure, const Traveller& traveller) const;
    /// The driving time through the forest with no waiting; where it has no way, that of the undamaged network.
    Millis estimate(Terminal from, Terminal to) const;

private:
    struct Entry {
        int depth = -1;
        PartId root = none;
        PartId parent = none;
        ArcId arc = none;
        Terminal inner = none;
        Terminal outer = none;
        Millis travel = 0;
        Millis gate = 0;
    };
    struct Chord {
        Terminal tail;
        Terminal head;
        Millis travel;
        Millis gate;
    };

    /// A chord as one search sees it, in the traveller's ticks.
    struct Way {
        const Chord* chord;
        Millis gate;
        /// The least time from entering it to the goal.
        Millis onward;
        Millis enter = never;
        bool isFollowed = false;
    };

    Millis forestArrival(Terminal from, Terminal to, Millis departure, const Traveller& traveller) const;
    void addWatersOf(PartId part);

    const Problem& m_problem;
    const OpenTimes& m_open;
    std::vector<PartId> m_roots;
    /// For each part, the arcs that clear and begin in it.
    std::vector<std::vector<ArcId>> m_waters;
    std::vector<char> m_hasWater;
    std::vector<Entry> m_entries;
    /// Each in both directions.
    std::vector<Chord> m_chords;
    mutable std::vector<Way> m_ways;
};

} // namespace roadmend
