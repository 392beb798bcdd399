#include "core/planning/graph/ShortestTimes.h"

#include "core/planning/Unplannable.h"
#include "core/planning/graph/Hierarchy.h"
#include "core/planning/graph/Ways.h"
#include "core/planning/run/WorkerPool.h"

namespace roadmend {
namespace {

TableTime narrowed(Millis time)
{
    if (time >= noWay && time < never)
        throw Unplannable(Unplannable::Reason::TooLarge);
    return toTable(time);
}

/// `use` gets a run of terminals, and a function that gives their times to any terminal.
template <typename Use>
void sweepTerminals(const Problem& problem, std::span<const ReducedRoads::Edge> edges, WorkerPool& pool,
                    const Task& task, const Use& use)
{
    const Hierarchy hierarchy(problem.openRoads.vertexCount, edges, task);
    std::vector<std::vector<Hierarchy::Times>> buffers(pool.size());
    pool.forEach((problem.terminalCount() + Hierarchy::lanes - 1) / Hierarchy::lanes, [&](int batch, int worker) {
        if (task.stop.stop_requested())
            throw Cancelled();
        const Terminal first = batch * Hierarchy::lanes;
        const int count = std::min(Hierarchy::lanes, problem.terminalCount() - first);
        hierarchy.sweep(first, count, buffers[worker]);
        use(first, count,
            [&](Terminal to) -> const Hierarchy::Times& { return buffers[worker][hierarchy.rankOf(to)]; });
    });
}

/// Floyd–Warshall on the lower triangle. On a complete graph it is many times faster than Dijkstra from each node.
void fillFromDenseGraph(const Problem& problem, TravelTable& table, const Task& task)
{
    const int size = problem.openRoads.vertexCount;
    TravelTable dense(size);
    const auto at = [&dense](int a, int b) -> TableTime& { return dense.row(std::max(a, b))[std::min(a, b)]; };
    for (int vertex = 0; vertex < size; ++vertex)
        at(vertex, vertex) = 0;
    for (const ReducedRoads::Edge& edge : problem.openRoads.edges)
        at(edge.a, edge.b) = std::min(at(edge.a, edge.b), narrowed(edge.time));
    for (const Crossing& crossing : problem.crossings)
        at(crossing.ends[0], crossing.ends[1]) =
            std::min(at(crossing.ends[0], crossing.ends[1]), narrowed(crossing.travel));

    std::vector<TableTime> toMiddle(size);
    for (int middle = 0; middle < size; ++middle) {
        task.report(0);
        for (int vertex = 0; vertex < size; ++vertex)
            toMiddle[vertex] = at(middle, vertex);
        for (int vertex = 0; vertex < size; ++vertex)
            if (toMiddle[vertex] < noWay)
                relaxRow({dense.row(vertex), static_cast<std::size_t>(vertex)}, toMiddle.data(), toMiddle[vertex]);
    }
    for (Terminal from = 0; from < problem.terminalCount(); ++from) {
        for (Terminal to = 0; to < problem.terminalCount(); ++to)
            table.row(from)[to] = at(from, to);
    }
}

} // namespace

TravelTable undamagedTimes(const Problem& problem, WorkerPool& pool, const Task& task)
{
    const int count = problem.terminalCount();
    TravelTable table(count + 1);
    const std::size_t vertices = problem.openRoads.vertexCount;
    constexpr std::size_t denseShare = 100;
    if ((problem.openRoads.edges.size() + problem.crossings.size()) * denseShare >= vertices * vertices) {
        fillFromDenseGraph(problem, table, task);
    } else {
        std::vector<ReducedRoads::Edge> edges = problem.openRoads.edges;
        for (const Crossing& crossing : problem.crossings)
            edges.push_back({crossing.ends[0], crossing.ends[1], crossing.travel});
        sweepTerminals(problem, edges, pool, task, [&](Terminal first, int lanes, const auto& timesTo) {
            for (Terminal to = 0; to < count; ++to)
                std::copy_n(timesTo(to).begin(), lanes, table.row(to) + first);
        });
    }
    pool.forEach(count, [&](Terminal from, int /*worker*/) {
        const int region = problem.part(problem.partOf[from]).region;
        for (Terminal to = 0; to < count; ++to)
            if (table(from, to) == noWay && problem.part(problem.partOf[to]).region == region)
                throw Unplannable(Unplannable::Reason::TooLarge);
    });
    for (Terminal terminal = 0; terminal <= count; ++terminal)
        table.row(terminal)[count] = table.row(count)[terminal] = 0;
    return table;
}

OpenTimes::OpenTimes(const Problem& problem, WorkerPool& pool, const Task& task)
{
    std::ptrdiff_t size = 0;
    for (const PartId part : problem.partOf) {
        m_rowOffset.push_back(size - problem.firstTerminal[part]);
        size += problem.firstTerminal[part + 1] - problem.firstTerminal[part];
    }
    m_times.resize(size);
    sweepTerminals(problem, problem.openRoads.edges, pool, task, [&](Terminal first, int lanes, const auto& timesTo) {
        for (Terminal to = problem.firstTerminal[problem.partOf[first]];
             to < problem.firstTerminal[problem.partOf[first + lanes - 1] + 1]; ++to) {
            const PartId part = problem.partOf[to];
            for (Terminal from = std::max(first, problem.firstTerminal[part]);
                 from < std::min(first + lanes, problem.firstTerminal[part + 1]); ++from)
                m_times[m_rowOffset[to] + from] = narrowed(timesTo(to)[from - first]);
        }
    });
}

PathCrossings::PathCrossings(const Problem& problem, WorkerPool& pool, const Task& task)
    : m_last(problem.terminalCount())
{
    std::vector<Ways> ways(pool.size(), Ways(problem));
    pool.forEach(problem.terminalCount(), [&](Terminal from, int worker) {
        if (task.stop.stop_requested())
            throw Cancelled();
        ways[worker].search(std::array{std::pair<Terminal, Millis>(from, 0)},
                            [&](ArcId arc, Millis time) { return time + problem.crossing(arc).travel; });
        for (Terminal to = 0; to < problem.terminalCount(); ++to)
            m_last[from].push_back(ways[worker].lastArcTo(to));
    });
}

} // namespace roadmend
