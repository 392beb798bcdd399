#pragma once

#include "core/network/Task.h"
#include "core/planning/graph/ReducedRoads.h"

#include <array>

namespace roadmend {

/// A contraction hierarchy: vertices are ranked by bypassing them one by one, so that every shortest way first climbs
/// and then descends. Two sweeps then give the times from many sources at once.
class Hierarchy {
public:
    static constexpr int lanes = 16;
    using Times = std::array<TableTime, lanes>;
    struct Arc {
        int to;
        TableTime time;
    };

    /// Throws Cancelled.
    Hierarchy(int vertexCount, std::span<const ReducedRoads::Edge> edges, const Task& task);

    /// Fills `times`, by rank, from the `count` vertices that begin with `first`. Too long a way is `noWay`.
    void sweep(int first, int count, std::vector<Times>& times) const;
    int rankOf(int vertex) const { return m_rankOf[vertex]; }

private:
    static void bypass(std::vector<std::vector<Arc>>& around, int vertex);

    std::vector<int> m_rankOf;
    /// The arcs to higher ranks, rank by rank.
    std::vector<Arc> m_arcs;
    std::vector<int> m_firstArc;
};

} // namespace roadmend
