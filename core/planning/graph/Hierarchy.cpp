#include "core/planning/graph/Hierarchy.h"

#include <queue>

namespace roadmend {
namespace {

ROADMEND_WIDE_VECTORS void descend(std::span<Hierarchy::Times> times, const int* firstArc, const Hierarchy::Arc* arcs)
{
    for (int rank = static_cast<int>(times.size()) - 1; rank >= 0; --rank) {
        Hierarchy::Times best = times[rank];
        for (int arc = firstArc[rank]; arc < firstArc[rank + 1]; ++arc)
            for (int lane = 0; lane < Hierarchy::lanes; ++lane)
                best[lane] = std::min(best[lane], times[arcs[arc].to][lane] + arcs[arc].time);
        times[rank] = best;
    }
}

} // namespace

Hierarchy::Hierarchy(int vertexCount, std::span<const ReducedRoads::Edge> edges, const Task& task)
    : m_rankOf(vertexCount, none)
{
    std::vector<std::vector<Arc>> around(vertexCount);
    for (const ReducedRoads::Edge& edge : edges) {
        if (const TableTime time = toTable(edge.time); edge.a != edge.b) {
            around[edge.a].push_back({edge.b, time});
            around[edge.b].push_back({edge.a, time});
        }
    }
    std::priority_queue<std::pair<std::size_t, int>, std::vector<std::pair<std::size_t, int>>, std::greater<>>
        fewestArcs;
    for (int vertex = 0; vertex < vertexCount; ++vertex) {
        std::vector<Arc>& arcs = around[vertex];
        std::ranges::sort(arcs, {}, [](const Arc& arc) { return std::pair(arc.to, arc.time); });
        arcs.erase(std::ranges::unique(arcs, {}, &Arc::to).begin(), arcs.end());
        fewestArcs.emplace(arcs.size(), vertex);
    }
    while (!fewestArcs.empty()) {
        const auto [degree, vertex] = fewestArcs.top();
        fewestArcs.pop();
        if (m_rankOf[vertex] != none || degree != around[vertex].size())
            continue;
        if (task.stop.stop_requested())
            throw Cancelled();
        m_rankOf[vertex] = static_cast<int>(m_firstArc.size());
        m_firstArc.push_back(static_cast<int>(m_arcs.size()));
        bypass(around, vertex);
        for (const Arc& arc : std::exchange(around[vertex], {})) {
            m_arcs.push_back(arc);
            fewestArcs.emplace(around[arc.to].size(), arc.to);
        }
    }
    m_firstArc.push_back(static_cast<int>(m_arcs.size()));
    for (Arc& arc : m_arcs)
        arc.to = m_rankOf[arc.to];
}

/// Each list of arcs is in the order of where they lead.
void Hierarchy::bypass(std::vector<std::vector<Arc>>& around, int vertex)
{
    std::vector<Arc> merged;
    for (const Arc& first : around[vertex]) {
        merged.clear();
        const auto add = [&](Arc arc) {
            if (arc.to == vertex || arc.to == first.to)
                return;
            if (merged.empty() || merged.back().to != arc.to)
                merged.push_back(arc);
            merged.back().time = std::min(merged.back().time, arc.time);
        };
        auto own = around[first.to].begin();
        for (const Arc& second : around[vertex]) {
            for (; own != around[first.to].end() && own->to <= second.to; ++own)
                add(*own);
            add({second.to, std::min(noWay, first.time + second.time)});
        }
        std::for_each(own, around[first.to].end(), add);
        around[first.to] = merged;
    }
}

void Hierarchy::sweep(int first, int count, std::vector<Times>& times) const
{
    Times unreached;
    unreached.fill(noWay);
    times.assign(m_rankOf.size(), unreached);
    std::vector<char> isReached(times.size());
    for (int lane = 0; lane < count; ++lane) {
        times[m_rankOf[first + lane]][lane] = 0;
        isReached[m_rankOf[first + lane]] = 1;
    }
    for (int rank = 0; rank < std::ssize(times); ++rank) {
        for (int arc = m_firstArc[rank]; isReached[rank] != 0 && arc < m_firstArc[rank + 1]; ++arc) {
            relaxRow(times[m_arcs[arc].to], times[rank].data(), m_arcs[arc].time);
            isReached[m_arcs[arc].to] = 1;
        }
    }
    descend(times, m_firstArc.data(), m_arcs.data());
}

} // namespace roadmend
