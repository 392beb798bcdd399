#pragma once

#include "core/planning/graph/Problem.h"
#include <functional>

namespace roadmend {

/// Counts work in units of about a nanosecond, so that a proof gives up at the same point on every machine.
class Effort {
public:
    Effort(double seconds, std::function<bool()> mustStop)
        : m_left(static_cast<std::int64_t>(seconds * 1e9)), m_mustStop(std::move(mustStop))
    {
    }

    void spend(std::int64_t units) { m_left -= units; }
    bool isSpent() const { return m_left < 0; }
    bool isOver() const { return isSpent() || m_mustStop(); }
    double secondsLeft() const { return std::max(0.0, static_cast<double>(m_left) / 1e9); }

private:
    std::int64_t m_left;
    std::function<bool()> m_mustStop;
};

/// Earliest arrivals on the reduced roads, where the caller says what passing each crossing takes. A proof runs this
/// many thousand times on a small graph, so nothing is allocated or called through a pointer.
class Ways {
public:
    Ways(const Problem& problem, Effort& effort)
        : m_problem(problem), m_effort(effort), m_edges(problem.openRoads.vertexCount)
    {
        for (const ReducedRoads::Edge& edge : problem.openRoads.edges) {
            m_edges[edge.a].push_back({edge.b, none, edge.time});
            m_edges[edge.b].push_back({edge.a, none, edge.time});
        }
        for (ArcId arc = 0; arc < 2 * problem.crossingCount(); ++arc)
            m_edges[problem.tail(arc)].push_back({problem.head(arc), arc, 0});
    }

    /// `through(arc, time)` gives the arrival at the arc's head, or `never`. With a `goal`, the search ends there.
    template <typename Through>
    const std::vector<Millis>& search(std::span<const std::pair<Terminal, Millis>> sources, const Through& through,
                                      Terminal goal = none)
    {
        m_times.assign(m_edges.size(), never);
        m_lastArc.resize(m_edges.size());
        m_queue.clear();
        for (const auto& [source, time] : sources)
            reach(source, time, none);
        while (!m_queue.empty()) {
            std::ranges::pop_heap(m_queue, std::greater{});
            const auto [time, vertex] = m_queue.back();
            m_queue.pop_back();
            if (vertex == goal)
                break;
            if (time > m_times[vertex])
                continue;
            m_effort.spend(50 + 4 * std::ssize(m_edges[vertex]));
            for (const Edge& edge : m_edges[vertex])
                edge.arc == none ? reach(edge.to, time + edge.time, m_lastArc[vertex])
                                 : reach(edge.to, through(edge.arc, time), edge.arc);
        }
        return m_times;
    }

    /// Those on the last search's way to a vertex that it has reached.
    void addCrossingsTo(Terminal goal, std::vector<int>& crossings) const
    {
        for (ArcId arc = m_lastArc[goal]; arc != none; arc = m_lastArc[m_problem.tail(arc)])
            crossings.push_back(crossingOf(arc));
    }

private:
    struct Edge {
        int to;
        ArcId arc;
        Millis time;
    };

    void reach(int vertex, Millis time, ArcId lastArc)
    {
        if (time >= m_times[vertex])
            return;
        m_times[vertex] = time;
        m_lastArc[vertex] = lastArc;
        m_queue.emplace_back(time, vertex);
        std::ranges::push_heap(m_queue, std::greater{});
    }

    const Problem& m_problem;
    Effort& m_effort;
    std::vector<std::vector<Edge>> m_edges;
    std::vector<Millis> m_times;
    std::vector<ArcId> m_lastArc;
    std::vector<std::pair<Millis, int>> m_queue;
};

} // namespace roadmend
