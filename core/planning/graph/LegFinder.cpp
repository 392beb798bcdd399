#include "core/planning/graph/LegFinder.h"

#include "core/planning/Replay.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>

namespace roadmend {
namespace legs {

struct RoadArc {
    LinkId link;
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
    LinkId* reachedBy;

    // NOLINTBEGIN(readability-identifier-naming): Boost.Graph's names.
    void examine_vertex(unsigned vertex, const RoadGraph& /*graph*/) const
    {
        if (vertex == destination)
            throw Arrived();
    }
    void edge_relaxed(RoadGraph::edge_descriptor edge, const RoadGraph& graph) const
    {
        reachedBy[boost::target(edge, graph)] = graph[edge].link;
    }
    // NOLINTEND(readability-identifier-naming)
};

} // namespace legs

using namespace legs;

struct LegFinder::Graph {
    RoadGraph roads;
    std::vector<Passage> passages;
    std::vector<Millis> arrival;
    std::vector<LinkId> reachedBy;
    std::vector<boost::default_color_type> colours;

    bool search(NodeId from, NodeId to, Millis departure)
    {
        std::ranges::fill(arrival, never);
        std::ranges::fill(colours, boost::white_color);
        arrival[from] = departure;
        const auto cross = [this](Millis time, LinkId link) {
            return std::min(never, std::max(time, passages[link].opens) + passages[link].travel);
        };
        try {
            boost::dijkstra_shortest_paths_no_init(
                roads, static_cast<unsigned>(from), boost::dummy_property_map(),
                boost::make_iterator_property_map(arrival.begin(), boost::get(boost::vertex_index, roads)),
                boost::get(&RoadArc::link, roads), boost::get(boost::vertex_index, roads), std::less<>(), cross,
                Millis{0}, LegVisitor{{}, static_cast<unsigned>(to), reachedBy.data()}, colours.data());
        } catch (const Arrived&) {
            return arrival[to] < never;
        }
        return false;
    }
};

LegFinder::LegFinder(const Partition& partition) : m_partition(partition), m_graph(std::make_unique<Graph>())
{
    const RoadNetwork& network = partition.network();
    std::vector<std::pair<unsigned, unsigned>> ends;
    std::vector<RoadArc> arcs;
    for (NodeId node = 0; node < network.nodeCount(); ++node) {
        for (const Arc arc : network.arcs(node)) {
            ends.emplace_back(node, arc.to);
            arcs.push_back({arc.link});
        }
    }
    m_graph->roads = RoadGraph(boost::edges_are_sorted, ends.begin(), ends.end(), arcs.begin(), network.nodeCount());
    for (const Link& link : network.links())
        m_graph->passages.push_back({0, link.travelTime});
    m_graph->arrival.resize(network.nodeCount());
    m_graph->reachedBy.resize(network.nodeCount());
    m_graph->colours.resize(network.nodeCount());
    closeBlockedLinks();
}

LegFinder::~LegFinder() = default;

void LegFinder::open(LinkId link, Millis time)
{
    m_graph->passages[link].opens = time;
}

void LegFinder::closeBlockedLinks()
{
    for (const Site& site : m_partition.scenario().sites)
        open(site.link, never);
}

void LegFinder::openRepairableLinks()
{
    for (const Site& site : m_partition.scenario().sites)
        open(site.link, site.access == Access::Destroyed ? never : 0);
}

Millis LegFinder::drive(NodeId from, NodeId to, Millis departure, Route& route)
{
    if (from == to)
        return departure;
    if (!m_graph->search(from, to, departure))
        throw BrokenRule("no road leads to a stop");
    const std::ptrdiff_t firstNew = std::ssize(route);
    for (NodeId node = to; node != from; node = route.back().from) {
        const LinkId id = m_graph->reachedBy[node];
        const Link& link = m_partition.network().link(id);
        const Millis leave = m_graph->arrival[node];
        route.push_back({id, link.otherEnd(node), leave - link.travelTime, leave});
    }
    std::reverse(route.begin() + firstNew, route.end());
    return m_graph->arrival[to];
}

} // namespace roadmend
