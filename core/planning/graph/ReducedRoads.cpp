#include "core/planning/graph/ReducedRoads.h"

namespace roadmend {
namespace {

struct Neighbour {
    NodeId node;
    Millis time;
};

using Neighbourhoods = std::vector<std::vector<Neighbour>>;

void keepShorter(std::vector<Neighbour>& neighbours, NodeId node, Millis time)
{
    const auto known = std::ranges::find(neighbours, node, &Neighbour::node);
    if (known == neighbours.end())
        neighbours.push_back({node, time});
    else
        known->time = std::min(known->time, time);
}

Neighbourhoods openNeighbourhoods(const Partition& partition, std::span<const NodeId> terminals)
{
    const CutNetwork& roads = partition.cut();
    std::vector<bool> blocked(roads.edgeCount());
    for (const Site& site : partition.scenario().sites)
        blocked[partition.edgeOf(site)] = true;
    std::vector<bool> hasTerminal(partition.parts().size());
    for (const NodeId node : terminals)
        hasTerminal[partition.partOf(node)] = true;
    Neighbourhoods around(roads.nodeCount());
    for (EdgeId id = 0; id < roads.edgeCount(); ++id) {
        if (const CutNetwork::Edge edge = roads.edge(id);
            !blocked[id] && edge.from != edge.to && hasTerminal[partition.partOf(edge.from)]) {
            keepShorter(around[edge.from], edge.to, edge.travelTime);
            keepShorter(around[edge.to], edge.from, edge.travelTime);
        }
    }
    return around;
}

void bypass(Neighbourhoods& around, NodeId node)
{
    const std::vector<Neighbour> neighbours = std::move(around[node]);
    around[node].clear();
    for (const Neighbour& first : neighbours) {
        std::erase_if(around[first.node], [node](const Neighbour& other) { return other.node == node; });
        for (const Neighbour& second : neighbours)
            if (second.node != first.node)
                keepShorter(around[first.node], second.node, first.time + second.time);
    }
}

} // namespace

ReducedRoads reduceOpenRoads(const Partition& partition, std::span<const NodeId> terminals, const Task& task)
{
    Neighbourhoods around = openNeighbourhoods(partition, terminals);
    std::vector<int> vertexOf(around.size(), none);
    ReducedRoads reduced;
    for (const NodeId node : terminals)
        vertexOf[node] = reduced.vertexCount++;

    // Low degrees go first, since bypassing a node adds a shortcut for each pair of its neighbours.
    for (const std::size_t degree : {1, 2, 2, 3, 3, 3, 4, 4, 5, 5, 6, 7, 8}) {
        task.report(0);
        for (NodeId node = 0; node < std::ssize(around); ++node)
            if (vertexOf[node] == none && !around[node].empty() && around[node].size() <= degree)
                bypass(around, node);
    }

    for (NodeId node = 0; node < std::ssize(around); ++node) {
        if (vertexOf[node] == none && !around[node].empty())
            vertexOf[node] = reduced.vertexCount++;
        for (const Neighbour& neighbour : around[node])
            if (neighbour.node < node)
                reduced.edges.push_back({vertexOf[node], vertexOf[neighbour.node], neighbour.time});
    }
    return reduced;
}

} // namespace roadmend
