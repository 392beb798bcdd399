#pragma once

#include "core/planning/graph/Dijkstra.h"
#include "core/planning/graph/Problem.h"
#include "core/planning/run/Effort.h"

namespace roadmend {

/// Earliest arrivals on the reduced roads, where the caller says what passing each crossing takes.
class Ways {
public:
    using Sources = std::span<const std::pair<Terminal, Millis>>;

    explicit Ways(const Problem& problem, Effort* effort = nullptr)
        : m_effort(effort), m_edges(problem.openRoads.vertexCount), m_labels(std::ssize(m_edges))
    {
        for (const ReducedRoads::Edge& edge : problem.openRoads.edges) {
            m_edges[edge.a].push_back({edge.b, none, edge.time});
            m_edges[edge.b].push_back({edge.a, none, edge.time});
        }
        for (ArcId arc = 0; arc < 2 * problem.crossingCount(); ++arc)
            m_edges[problem.tail(arc)].push_back({problem.head(arc), arc, 0});
    }

    /// through(arc, time) gives the arrival at the arc's head, or `never`, and drive(time, travel) that at the end of
    /// an open road. With a `goal`, the search ends there.
    template <class Through, class Drive = std::plus<>>
    const std::vector<Millis>& search(Sources sources, const Through& through, Terminal goal = none,
                                      const Drive& drive = {})
    {
        m_labels.clear();
        for (const auto& [source, time] : sources)
            m_labels.reach(source, time, none);
        for (int vertex = m_labels.next(); vertex != none && vertex != goal; vertex = m_labels.next()) {
            if (m_effort)
                m_effort->spend(50 + 4 * std::ssize(m_edges[vertex]));
            const Millis time = arrivals()[vertex];
            for (const Edge& edge : m_edges[vertex])
                edge.arc == none ? m_labels.reach(edge.to, drive(time, edge.time), lastArcTo(vertex))
                                 : m_labels.reach(edge.to, through(edge.arc, time), edge.arc);
        }
        return arrivals();
    }

    // Of the search that is under way or was the last.
    const std::vector<Millis>& arrivals() const { return m_labels.costs(); }
    /// The last crossing on the way to the vertex, or `none`.
    ArcId lastArcTo(int vertex) const { return arrivals()[vertex] < never ? m_labels.via(vertex) : none; }

private:
    struct Edge {
        int to;
        ArcId arc;
        Millis time;
    };

    Effort* m_effort;
    std::vector<std::vector<Edge>> m_edges;
    Dijkstra<Millis> m_labels;
};

} // namespace roadmend
