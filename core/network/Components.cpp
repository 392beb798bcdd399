#include "core/network/Components.h"

#include <boost/pending/disjoint_sets.hpp>

namespace roadmend {

Components findComponents(const RoadNetwork& network, std::span<const LinkId> removed)
{
    std::vector<bool> isRemoved(network.linkCount());
    for (const LinkId link : removed)
        isRemoved[link] = true;

    std::vector<int> ranks(network.nodeCount());
    std::vector<NodeId> parents(network.nodeCount());
    boost::disjoint_sets<int*, NodeId*, boost::find_with_path_halving> sets(ranks.data(), parents.data());
    for (NodeId node = 0; node < network.nodeCount(); ++node)
        sets.make_set(node);
    for (NodeId node = 0; node < network.nodeCount(); ++node)
        for (const Arc arc : network.arcs(node))
            if (arc.to < node && !isRemoved[arc.link])
                sets.union_set(node, arc.to);

    Components components{.ofNode = std::vector<int>(network.nodeCount(), none)};
    for (NodeId node = 0; node < network.nodeCount(); ++node) {
        int& ofRoot = components.ofNode[sets.find_set(node)];
        if (ofRoot == none)
            ofRoot = components.count++;
        components.ofNode[node] = ofRoot;
    }
    return components;
}

} // namespace roadmend
