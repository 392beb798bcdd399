#include "core/scenario/QuickestWay.h"

#include <queue>
#include <unordered_map>

namespace roadmend {
namespace {

std::vector<EdgeId> edgesAt(const Partition& partition, NodeId node)
{
    const CutNetwork& cut = partition.cut();
    if (const Spot spot = cut.spotOf(node); spot.node == none)
        return {cut.edgeAt(spot.link, spot.share), cut.edgeAt(spot.link, spot.share - sameShare / 2)};
    std::vector<EdgeId> edges;
    for (const Arc& arc : partition.network().arcs(node)) {
        if (partition.network().link(arc.link).from == node)
            edges.push_back(cut.edgeAt(arc.link, 0));
        if (partition.network().link(arc.link).to == node)
            edges.push_back(cut.edgeAt(arc.link, 1));
    }
    return edges;
}

} // namespace

// Boost's Dijkstra sets up every node of the network for each search, and these searches are many and short.
std::optional<std::vector<LinkStretch>> quickestWay(const Partition& partition, NodeId from,
                                                    std::pair<NodeId, NodeId> to, const std::vector<bool>& mayPass)
{
    using Arrival = std::tuple<Millis, NodeId, EdgeId>;
    std::priority_queue<Arrival, std::vector<Arrival>, std::greater<>> queue;
    std::unordered_map<NodeId, EdgeId> cameBy;
    for (queue.emplace(0, from, none); !queue.empty();) {
        const auto [time, node, last] = queue.top();
        queue.pop();
        if (!cameBy.emplace(node, last).second)
            continue;
        if (node == to.first || node == to.second) {
            std::vector<LinkStretch> way;
            for (NodeId at = node; at != from;) {
                CutNetwork::Edge edge = partition.cut().edge(cameBy[at]);
                if (edge.from == at)
                    std::swap(edge.stretch.from, edge.stretch.to);
                way.push_back(edge.stretch);
                at = edge.from == at ? edge.to : edge.from;
            }
            return std::vector(way.rbegin(), way.rend());
        }
        for (const EdgeId id : edgesAt(partition, node)) {
            const CutNetwork::Edge edge = partition.cut().edge(id);
            if (const int site = partition.siteWithin(edge.stretch); site == none || mayPass[site])
                queue.emplace(time + edge.travelTime + (site == none ? 0 : oneDay),
                              edge.from == node ? edge.to : edge.from, id);
        }
    }
    return std::nullopt;
}

} // namespace roadmend
