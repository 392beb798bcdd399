#include "core/planning/graph/LegFinder.h"

#include "core/planning/Replay.h"
#include "core/planning/graph/Dijkstra.h"
#include "core/planning/graph/TravelTable.h"

#include <array>
#include <numeric>

namespace roadmend {

/// A* with landmarks, as a plan has thousands of short legs on a large network.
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
    /// Each node's is the edge that it is reached by.
    Dijkstra<Millis, EdgeId> labels{0};

    Millis arrival(NodeId node) const { return labels.costs()[node]; }

    /// With `none` for the goal, it reaches all that it can, and no site is in the way.
    void search(NodeId from, NodeId goal, Millis departure, const Pace& pace)
    {
        const auto leastLeft = [&](NodeId node) {
            TableTime left = 0;
            for (std::size_t mark = 0; goal != none && !landmarks.empty() && mark < Landmarks().size(); ++mark)
                left = std::max(left, std::abs(landmarks[node][mark] - landmarks[goal][mark]));
            return left;
        };
        labels.clear();
        labels.reach(from, departure, none);
        for (NodeId node = labels.next(); node != none && node != goal; node = labels.next()) {
            for (int arc = firstArc[node]; arc < firstArc[node + 1]; ++arc) {
                const auto [to, edge] = arcs[arc];
                const auto [opens, travel] = passages[edge];
                const Millis enter = std::max(arrival(node), opens > 0 && goal != none ? pace.ticksFrom(opens) : 0);
                if (enter + travel < arrival(to))
                    labels.reach(to, enter + travel, edge, leastLeft(to));
            }
        }
    }

    /// Each next one is as far as can be from those before.
    void placeLandmarks(NodeId first)
    {
        std::vector<Landmarks> placed(labels.costs().size());
        std::vector<Millis> nearest(labels.costs().size(), never);
        for (std::size_t mark = 0; mark < Landmarks().size(); ++mark) {
            search(first, none, 0, {});
            for (const NodeId node : labels.reached()) {
                placed[node][mark] = toTable(arrival(node));
                nearest[node] = std::min(nearest[node], arrival(node));
            }
            first = std::ranges::max(labels.reached(), {}, [&](NodeId node) { return nearest[node]; });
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
    graph.labels = Dijkstra<Millis, EdgeId>(network.nodeCount());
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
    if (m_graph->arrival(to) == never)
        throw BrokenRule("no road leads to a stop");
    const std::ptrdiff_t firstNew = std::ssize(route);
    for (NodeId node = to; node != from;) {
        CutNetwork::Edge edge = m_partition.cut().edge(m_graph->labels.via(node));
        if (edge.to != node) {
            std::swap(edge.from, edge.to);
            std::swap(edge.stretch.from, edge.stretch.to);
        }
        const Millis enter = pace.beginsAt(m_graph->arrival(node) - edge.travelTime);
        route.push_back({edge.stretch, enter, std::max(enter, pace.endsAt(m_graph->arrival(node)))});
        node = edge.from;
    }
    std::reverse(route.begin() + firstNew, route.end());
    return m_graph->arrival(to);
}

} // namespace roadmend
