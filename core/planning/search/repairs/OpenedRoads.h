#pragma once

#include "core/planning/graph/ShortestTimes.h"

namespace roadmend {

/// The repairs scheduled so far, for earliest arrivals. The first repair to reach a part makes it a child in a forest
/// over the parts, where a way is unique and quickly walked. The few other repairs are chords, searched with A*.
class OpenedRoads {
public:
    OpenedRoads(const Problem& problem, const OpenTimes& open);

    /// Leaves only the parts in which crews start.
    void clear();
    /// Others may enter the crossing from `gate` on. Its tail must have been reached.
    void add(ArcId arc, Millis gate);

    bool hasReached(PartId part) const { return m_entries[part].depth >= 0; }
    bool hasManyRoots() const { return m_roots.size() > 1; }
    /// The arc that first led into the part, or `none`.
    ArcId entryOf(PartId part) const { return m_entries[part].arc; }
    /// `never` when no way is open.
    Millis arrival(Terminal from, Terminal to, Millis departure) const;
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

    Millis forestArrival(Terminal from, Terminal to, Millis departure) const;

    const Problem& m_problem;
    const OpenTimes& m_open;
    std::vector<PartId> m_roots;
    std::vector<Entry> m_entries;
    /// Each in both directions.
    std::vector<Chord> m_chords;
    mutable std::vector<Millis> m_chordArrivals;
    mutable std::vector<int> m_chordQueue;
};

} // namespace roadmend
