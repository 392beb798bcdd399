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
/// child in a forest over the parts, where a way is unique and quickly walked. The few other repairs are chords.
/// With the ways from their ends to the roots they make up the mesh, which is searched with A*.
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
    /// How many passages its searches have looked at.
    std::int64_t effort() const { return m_effort; }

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
        bool isInMesh = false;
    };
    /// An open crossing, in one direction.
    struct Passage {
        Terminal tail;
        Terminal head;
        Millis travel;
        Millis gate;
    };
    struct Visit {
        /// The least arrival at the goal from here.
        Millis hope;
        Millis ticks;
        Terminal at;
    };

    Millis forestArrival(Terminal from, Terminal to, Millis departure, const Traveller& traveller) const;
    void addWatersOf(PartId part);
    void addToMesh(const Passage& passage);
    void joinMesh(PartId part);
    Terminal meshEntrance(Terminal terminal) const;
    /// The earliest arrival at `to`, if that is before `latest`, and otherwise `latest`.
    Millis meshArrival(Terminal from, Terminal to, Millis departure, Millis latest, const Traveller& traveller) const;

    const Problem& m_problem;
    const OpenTimes& m_open;
    std::vector<PartId> m_roots;
    /// For each part, the arcs that clear and begin in it.
    std::vector<std::vector<ArcId>> m_waters;
    std::vector<char> m_hasWater;
    std::vector<Entry> m_entries;
    /// For each part, the passages of the mesh that begin in it.
    std::vector<std::vector<Passage>> m_mesh;
    bool m_hasChords = false;
    mutable std::vector<Visit> m_queue;
    /// For each terminal; `never` between searches.
    mutable std::vector<Millis> m_arrivals;
    mutable std::vector<Terminal> m_visited;
    mutable std::int64_t m_effort = 0;
};

} // namespace roadmend
