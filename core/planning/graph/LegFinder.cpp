#include "core/planning/graph/LegFinder.h"

#include "core/planning/Replay.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

namespace roadmend {
namespace legs {

struct RoadArc {
    EdgeId edge;
};

using RoadGraph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, RoadArc, boost::no_property,
                                                     unsigned, unsigned>;

struct Passage {
    Millis opens = 0;
    Millis travel = 0;
};

/// Boost.Graph's way to end a search early is an exception.
struct Arrived {};

struct LegVisitor : boost::default_dijkstra_visitor {
    unsigned destination;
    EdgeId* reachedBy;

    // NOLINTBEGIN(readability-identifier-naming): Boost.Graph's names.
    void examine_vertex(unsigned vertex, const RoadGraph& /*graph*/) const
    {
        if (vertex == destination)
            throw Arrived();
    }
    void edge_relaxed(RoadGraph::edge_descriptor edge, const RoadGraph& graph) const
    {
        reachedBy[boost::target(edge, graph)] = graph[edge].edge;
    }
    // NOLINTEND(readability-identifier-naming)
};

} // namespace legs

using namespace legs;

struct LegFinder::Graph {
    RoadGraph roads;
    std::vector<Passage> passages;
    std::vector<Millis> arrival;
    std::vector<EdgeId> reachedBy;
    std::vector<boost::default_color_type> colours;

    bool search(NodeId from, NodeId to, Millis departure, const Pace& pace)
    {
        std::ranges::fill(arrival, never);
        std::ranges::fill(colours, boost::white_color);
        arrival[from] = departure;
        const auto cross = [&](Millis ticks, EdgeId edge) {
            const Passage& passage = passages[edge];
            return std::min(never,
                            std::max(ticks, passage.opens > 0 ? pace.ticksFrom(passage.opens) : 0) + passage.travel);
        };
        try {
            boost::dijkstra_shortest_paths_no_init(
                roads, static_cast<unsigned>(from), boost::dummy_property_map(),
                boost::make_iterator_property_map(arrival.begin(), boost::get(boost::vertex_index, roads)),
                boost::get(&RoadArc::edge, roads), boost::get(boost::vertex_index, roads), std::less<>(), cross,
                Millis{0}, LegVisitor{{}, static_cast<unsigned>(to), reachedBy.data()}, colours.data());
        } catch (const Arrived&) {
            return arrival[to] < never;
        }
        return false;
    }
};

LegFinder::LegFinder(const Partition& partition) : m_partition(partition), m_graph(std::make_unique<Graph>())
{
    const CutNetwork& network = partition.cut();
    std::vector<std::pair<unsigned, unsigned>> ends;
    std::vector<RoadArc> arcs;
    for (EdgeId id = 0; id < network.edgeCount(); ++id) {
        const CutNetwork::Edge edge = network.edge(id);
        ends.emplace_back(edge.from, edge.to);
        ends.emplace_back(edge.to, edge.from);
        arcs.insert(arcs.end(), 2, {id});
        m_graph->passages.push_back({0, edge.travelTime});
    }
    m_graph->roads =
        RoadGraph(boost::edges_are_unsorted_multi_pass, ends.begin(), ends.end(), arcs.begin(), network.nodeCount());
    m_graph->arrival.resize(network.nodeCount());
    m_graph->reachedBy.resize(network.nodeCount());
    m_graph->colours.resize(network.nodeCount());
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
    if (!m_graph->search(from, to, departure, pace))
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
