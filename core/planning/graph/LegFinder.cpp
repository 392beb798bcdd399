#include "core/planning/graph/LegFinder.h"

#include "core/planning/Replay.h"
#include "core/planning/graph/TravelTable.h"

#include <array>
#include <numeric>

namespace roadmend {

/// A* with landmarks. A plan has thousands of short legs on a large network, and Boost.Graph would reset every node for
/// each of them.
struct LegFinder::Graph {
    struct Arc {
        NodeId to;
        EdgeId edge;
    };
    struct Passage {
        Millis opens = 0;
        Millis travel = 0;
    };
    /// The times from each landmark with no site in the way; 0 where it leads nowhere.
    using Landmarks = std::array<TableTime, 8>;

    std::vector<int> firstArc;
    std::vector<Arc> arcs;
    std::vector<Passage> passages;
    std::vector<Landmarks> landmarks;
    std::vector<Millis> arrival;
    std::vector<EdgeId> reachedBy;
    std::vector<NodeId> reached;
    /// The least arrival at the goal by way of a node, the node, and the arrival there.
    std::vector<std::tuple<Millis, NodeId, Millis>> queue;

    /// With `none` for the goal, it reaches all that it can, and no site is in the way.
    void search(NodeId from, NodeId goal, Millis departure, const Pace& pace)
    {
        for (const NodeId node : reached)
            arrival[node] = never;
        reached.clear();
        queue.clear();
        const auto reach = [&](NodeId node, Millis time) {
            if (std::exchange(arrival[node], time) == never)
                reached.push_back(node);
            TableTime left = 0;
            for (std::size_t mark = 0; goal != none && !landmarks.empty() && mark < Landmarks().size(); ++mark)
                left = std::max(left, std::abs(landmarks[node][mark] - landmarks[goal][mark]));
            queue.emplace_back(time + left, node, time);
            std::ranges::push_heap(queue, std::greater{});
        };
        for (reach(from, departure); !queue.empty() && std::get<1>(queue.front()) != goal;) {
            std::ranges::pop_heap(queue, std::greater{});
            const auto [least, node, time] = queue.back();
            queue.pop_back();
            for (int arc = firstArc[node]; time == arrival[node] && arc < firstArc[node + 1]; ++arc) {
                const auto [opens, travel] = passages[arcs[arc].edge];
                const Millis through = std::max(time, opens > 0 && goal != none ? pace.ticksFrom(opens) : 0) + travel;
                if (through < arrival[arcs[arc].to]) {
                    reachedBy[arcs[arc].to] = arcs[arc].edge;
                    reach(arcs[arc].to, through);
                }
            }
        }
    }

    /// Each next one is as far as can be from those before.
    void placeLandmarks(NodeId first)
    {
        std::vector<Landmarks> placed(arrival.size());
        std::vector<Millis> nearest(arrival.size(), never);
        for (std::size_t mark = 0; mark < Landmarks().size(); ++mark) {
            search(first, none, 0, {});
            for (const NodeId node : reached) {
                placed[node][mark] = static_cast<TableTime>(std::min<Millis>(arrival[node], noWay));
                nearest[node] = std::min(nearest[node], arrival[node]);
            }
            first = std::ranges::max(reached, {}, [&](NodeId node) { return nearest[node]; });
        }
        landmarks = std::move(placed);
    }
};

LegFinder::LegFinder(const Partition& partition) : m_partition(partition), m_graph(std::make_unique<Graph>())
{
    const CutNetwork& network = partition.cut();
    Graph& graph = *m_graph;
    graph.firstArc.resize(network.nodeCount() + 1);
    for (EdgeId id = 0; id < network.edgeCount(); ++id) {
        const CutNetwork::Edge edge = network.edge(id);
        ++graph.firstArc[edge.from];
        ++graph.firstArc[edge.to];
        graph.passages.push_back({0, edge.travelTime});
    }
    std::partial_sum(graph.firstArc.begin(), graph.firstArc.end(), graph.firstArc.begin());
    graph.arcs.resize(graph.firstArc.back());
    for (EdgeId id = network.edgeCount() - 1; id >= 0; --id) {
        const CutNetwork::Edge edge = network.edge(id);
        graph.arcs[--graph.firstArc[edge.to]] = {edge.from, id};
        graph.arcs[--graph.firstArc[edge.from]] = {edge.to, id};
    }
    graph.arrival.assign(network.nodeCount(), never);
    graph.reachedBy.resize(network.nodeCount());
    // Which of two equal ways is taken depends on the landmarks, so they are placed at once or never.
    constexpr std::size_t manySites = 300;
    if (partition.scenario().sites.size() >= manySites && !partition.scenario().crews.empty())
        graph.placeLandmarks(partition.baseNode(0));
    closeSites();
}

LegFinder::~LegFinder() = default;

void LegFinder::open(EdgeId edge, Millis time)
{
    m_graph->passages[edge].opens = time;
}

void LegFinder::closeSites()
{
    for (const Site& site : m_partition.scenario().sites)
        open(m_partition.edgeOf(site), site.access == Access::Clears ? site.readyAt : never);
}

void LegFinder::openAllSites()
{
    for (int index = 0; const Site& site : m_partition.scenario().sites)
        open(m_partition.edgeOf(site), m_partition.prospectOf(index++) == Prospect::Opens ? 0 : never);
}

Millis LegFinder::drive(NodeId from, NodeId to, Millis departure, Route& route, const Pace& pace)
{
    if (from == to)
        return departure;
    m_graph->search(from, to, departure, pace);
    if (m_graph->arrival[to] == never)
        throw BrokenRule("no road leads to a stop");
    const std::ptrdiff_t firstNew = std::ssize(route);
    for (NodeId node = to; node != from;) {
        CutNetwork::Edge edge = m_partition.cut().edge(m_graph->reachedBy[node]);
        if (edge.to != node) {
            std::swap(edge.from, edge.to);
            std::swap(edge.stretch.from, edge.stretch.to);
        }
        const Millis enter = pace.beginsAt(m_graph->arrival[node] - edge.travelTime);
        route.push_back({edge.stretch, enter, std::max(enter, pace.endsAt(m_graph->arrival[node]))});
        node = edge.from;
    }
    std::reverse(route.begin() + firstNew, route.end());
    return m_graph->arrival[to];
}

} // namespace roadmend
