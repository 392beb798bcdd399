#include "core/planning/graph/ShortestTimes.h"

#include "core/planning/Unplannable.h"
#include "core/planning/graph/Hierarchy.h"
#include "core/planning/run/WorkerPool.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

namespace roadmend {
namespace {

struct ReducedArc {
    Millis time;
    ArcId crossing;
};

using ReducedGraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, ReducedArc,
                                                        boost::no_property, unsigned, unsigned>;

ReducedGraph makeReducedGraph(const Problem& problem)
{
    std::vector<std::pair<unsigned, unsigned>> ends;
    std::vector<ReducedArc> arcs;
    for (const ReducedRoads::Edge& edge : problem.openRoads.edges) {
        ends.emplace_back(edge.a, edge.b);
        ends.emplace_back(edge.b, edge.a);
        arcs.insert(arcs.end(), 2, {edge.time, none});
    }
    for (ArcId arc = 0; arc < 2 * std::ssize(problem.crossings); ++arc) {
        ends.emplace_back(problem.tail(arc), problem.head(arc));
        arcs.push_back({problem.crossing(arc).travel, arc});
    }
    return {boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), arcs.begin(),
            static_cast<unsigned>(problem.openRoads.vertexCount)};
}

struct ShortestTree {
    std::vector<Millis> time;
    std::vector<ArcId> lastCrossing;
};

struct CrossingRecorder : boost::default_dijkstra_visitor {
    std::vector<ArcId>* last;

    // NOLINTNEXTLINE(readability-identifier-naming): Boost.Graph's name.
    void edge_relaxed(ReducedGraph::edge_descriptor edge, const ReducedGraph& graph) const
    {
        const ArcId crossing = graph[edge].crossing;
        (*last)[boost::target(edge, graph)] = crossing != none ? crossing : (*last)[boost::source(edge, graph)];
    }
};

void fromEachTerminal(const Problem& problem, WorkerPool& pool, const Task& task,
                      const std::function<void(Terminal, const ShortestTree&)>& use)
{
    const ReducedGraph graph = makeReducedGraph(problem);
    const std::size_t size = problem.openRoads.vertexCount;
    std::vector<ShortestTree> trees(pool.size(), {std::vector<Millis>(size), std::vector<ArcId>(size)});
    pool.forEach(problem.terminalCount(), [&](Terminal from, int worker) {
        if (task.stop.stop_requested())
            throw Cancelled();
        ShortestTree& tree = trees[worker];
        std::ranges::fill(tree.lastCrossing, none);
        boost::dijkstra_shortest_paths(graph, from,
                                       boost::weight_map(boost::get(&ReducedArc::time, graph))
                                           .distance_map(boost::make_iterator_property_map(
                                               tree.time.begin(), boost::get(boost::vertex_index, graph)))
                                           .distance_inf(never)
                                           .visitor(CrossingRecorder{{}, &tree.lastCrossing}));
        use(from, tree);
    });
}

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
    fromEachTerminal(problem, pool, task, [&](Terminal from, const ShortestTree& tree) {
        m_last[from].assign(tree.lastCrossing.begin(), tree.lastCrossing.begin() + problem.terminalCount());
    });
}

} // namespace roadmend
