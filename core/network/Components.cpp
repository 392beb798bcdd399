#include "core/network/Components.h"

#include "core/network/DisjointSets.h"

#include <array>
#include <boost/pending/disjoint_sets.hpp>
#include <iterator>

namespace roadmend {
namespace {

/// Each of these gives every node a label, below the returned count, that only its component has.
int labelAfresh(const RoadNetwork& network, const std::vector<bool>& isRemoved, std::vector<int>& labels)
{
    std::vector<int> ranks(network.nodeCount());
    std::vector<NodeId> parents(network.nodeCount());
    boost::disjoint_sets<int*, NodeId*, boost::find_with_path_halving> sets(ranks.data(), parents.data());
    for (NodeId node = 0; node < network.nodeCount(); ++node)
        sets.make_set(node);
    for (NodeId node = 0; node < network.nodeCount(); ++node)
        for (const Arc arc : network.arcs(node))
            if (arc.to < node && !isRemoved[arc.link])
                sets.union_set(node, arc.to);
    labels.resize(network.nodeCount());
    for (NodeId node = 0; node < network.nodeCount(); ++node)
        labels[node] = sets.find_set(node);
    return network.nodeCount();
}

/// Searches from both ends of a removed link by turns, until they meet or one side has nowhere left to go. Returns that
/// side's nodes, or none when they meet. `side` is all zeros before and after.
std::vector<NodeId> sideCutOff(const RoadNetwork& network, const Link& link, const std::vector<bool>& isRemoved,
                               std::vector<std::uint8_t>& side)
{
    std::array<std::vector<NodeId>, 2> reached{{{link.from}, {link.to}}};
    side[link.from] = 1;
    side[link.to] = 2;
    bool met = link.from == link.to;
    std::size_t next = 0;
    for (; !met && next < std::min(reached[0].size(), reached[1].size()); ++next) {
        for (const std::uint8_t own : {1, 2}) {
            for (const Arc arc : network.arcs(reached[own - 1][next])) {
                if (isRemoved[arc.link] || side[arc.to] == own)
                    continue;
                met = met || side[arc.to] != 0;
                side[arc.to] = own;
                reached[own - 1].push_back(arc.to);
            }
        }
    }
    for (const std::vector<NodeId>& nodes : reached)
        for (const NodeId node : nodes)
            side[node] = 0;
    return met ? std::vector<NodeId>() : std::move(reached[next == reached[0].size() ? 0 : 1]);
}

int labelByChanges(const RoadNetwork& network, std::vector<bool> isRemoved, const Components& previous,
                   std::span<const LinkId> newlyRemoved, std::vector<int>& labels)
{
    DisjointSets rejoined(previous.count);
    for (const LinkId link : previous.removed)
        if (!isRemoved[link])
            rejoined.join(previous.ofNode[network.link(link).from], previous.ofNode[network.link(link).to]);
    labels.resize(network.nodeCount());
    std::ranges::transform(previous.ofNode, labels.begin(), [&](int component) { return rejoined.find(component); });

    int count = previous.count;
    std::vector<std::uint8_t> side(network.nodeCount());
    for (const LinkId link : newlyRemoved)
        isRemoved[link] = false;
    for (const LinkId link : newlyRemoved) {
        isRemoved[link] = true;
        for (const NodeId node : sideCutOff(network, network.link(link), isRemoved, side))
            labels[node] = count;
        ++count;
    }
    return count;
}

} // namespace

Components findComponents(const RoadNetwork& network, std::vector<LinkId> removed, const Components* previous)
{
    std::ranges::sort(removed);
    removed.erase(std::ranges::unique(removed).begin(), removed.end());
    std::vector<bool> isRemoved(network.linkCount());
    for (const LinkId link : removed)
        isRemoved[link] = true;
    std::vector<LinkId> newlyRemoved;
    if (previous)
        std::ranges::set_difference(removed, previous->removed, std::back_inserter(newlyRemoved));

    // One link's search can take as long as starting afresh, though nearly all end within a few streets.
    constexpr std::size_t mostSearches = 8;
    Components components{.removed = std::move(removed)};
    const int labelCount = previous && newlyRemoved.size() <= mostSearches
                               ? labelByChanges(network, isRemoved, *previous, newlyRemoved, components.ofNode)
                               : labelAfresh(network, isRemoved, components.ofNode);
    std::vector<int> ofLabel(labelCount, none);
    for (NodeId node = 0; node < network.nodeCount(); ++node) {
        int& component = ofLabel[components.ofNode[node]];
        if (component == none) {
            component = components.count++;
            components.lowestNode.push_back(node);
        }
        components.ofNode[node] = component;
    }
    return components;
}

} // namespace roadmend
