#pragma once

#include "core/planning/graph/Dijkstra.h"
#include "core/planning/graph/ShortestTimes.h"

#include <array>

namespace roadmend {

/// Converts the times at which sites open for one crew, which sets out at `time`.
struct Traveller {
    const Pace& pace;
    Millis time;

    Millis ticksFrom(Millis opening) const { return opening <= time ? 0 : pace.ticksFrom(opening); }
};

/// Earliest arrivals over the crossings that have opened so far. The first crossing to reach a part makes it a child in
/// a spanning forest of the parts, where a way is unique and quickly walked. The other crossings are chords: with the
/// ways from their ends to the roots they make up the core, which alone has to be searched, with A*.
class OpenedRoads {
public:
    /// A way, given by its first few chords. It keeps to the forest between them.
    struct Way {
        std::array<ArcId, 7> chords{};
        int count = 0;
    };

    OpenedRoads(const Problem& problem, const OpenTimes& open);

    /// Leaves only the parts in which crews start, and those behind repairs that are passable at once.
    void clear();
    /// The arc to add for water that has just fallen. With `none`, it is added as soon as one of its ends is reached.
    ArcId fallenWater(int water);
    /// Crews may enter the crossing from `opening` on. Its tail must have been reached. Returns true for a dead end: a
    /// way into one new part, which shortens no way between the others.
    bool add(ArcId arc, Millis opening);

    bool hasReached(PartId part) const { return m_entries[part].depth >= 0; }
    /// The arc that first led into the part, or `none`.
    ArcId entryOf(PartId part) const { return m_entries[part].arc; }

    /// In the traveller's ticks; `never` when no way is open. A `way` that is given speeds the search up, and is
    /// replaced by any quicker one.
    Millis arrival(Terminal from, Terminal to, Millis departure, const Traveller& traveller, Way& way) const;
    /// With no search: by this way or through the forest, whichever is sooner.
    Millis arrivalBy(const Way& way, Terminal from, Terminal to, Millis departure, const Traveller& traveller) const;
    /// The driving time through the forest with no waiting; where it has no way, that of the undamaged network.
    Millis estimate(Terminal from, Terminal to) const;

    /// What its searches have taken, in counted nanoseconds.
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
        Millis opening = 0;
        bool isInCore = false;
    };
    /// An open crossing of the core, in one direction.
    struct Passage {
        Terminal tail;
        Terminal head;
        TableTime travel;
        /// `none` for an arc of the forest.
        ArcId chord;
        Millis opening;
    };
    struct Hop {
        Terminal from;
        ArcId chord;
    };

    Millis forestArrival(Terminal from, Terminal to, Millis departure, const Traveller& traveller) const;
    bool addPendingWaters(PartId part);
    void addToCore(const Passage& passage);
    void joinCore(PartId part);
    Terminal coreEntrance(Terminal terminal) const;
    /// The earliest arrival at `to` and the way there, if that is before `latest`, and otherwise `latest`.
    Millis coreArrival(Terminal from, Terminal to, Millis departure, Millis latest, const Traveller& traveller,
                       Way& way) const;
    Way wayTo(Terminal last) const;

    const Problem& m_problem;
    const OpenTimes& m_open;
    std::vector<PartId> m_roots;
    /// For each part, the arcs that begin in it and open with no crew coming: water, and what is passable at once.
    std::vector<std::vector<ArcId>> m_waters;
    /// For each crossing: water that has fallen where no crew could get yet.
    std::vector<char> m_isPending;
    /// For each crossing, and those for which it is not `never`.
    std::vector<Millis> m_openings;
    std::vector<int> m_opened;
    std::vector<Entry> m_entries;
    /// For each part, the passages that begin in it.
    std::vector<std::vector<Passage>> m_core;
    bool m_hasChords = false;
    mutable Dijkstra<Millis, Hop> m_labels;
    mutable std::int64_t m_effort = 0;
};

} // namespace roadmend
