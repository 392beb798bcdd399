#pragma once

#include "core/planning/graph/Problem.h"

namespace roadmend {

/// The table for Problem::travel. Throws Unplannable when a time does not fit it.
TravelTable undamagedTimes(const Problem& problem, WorkerPool& pool, const Task& task);

/// Shortest times between the terminals of one part, on open roads alone.
class OpenTimes {
public:
    OpenTimes(const Problem& problem, WorkerPool& pool, const Task& task);

    /// Both terminals must be in the same part.
    Millis operator()(Terminal from, Terminal to) const { return m_times[m_rowOffset[from] + to]; }

private:
    std::vector<std::ptrdiff_t> m_rowOffset;
    std::vector<TableTime> m_times;
};

/// The blocked links on the shortest paths of the undamaged network.
class PathCrossings {
public:
    PathCrossings(const Problem& problem, WorkerPool& pool, const Task& task);

    /// The last blocked link on the way, or `none`. The one before it is the last on the way to its tail.
    ArcId last(Terminal from, Terminal to) const { return m_last[from][to]; }

private:
    std::vector<std::vector<ArcId>> m_last;
};

} // namespace roadmend
