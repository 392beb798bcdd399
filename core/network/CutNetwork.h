#pragma once

#include "core/network/LinkStretch.h"

namespace roadmend {

/// A whole link, or a piece of one between two cuts.
using EdgeId = std::int32_t;

/// A thin layer over a network, in which some links are cut into pieces. Nodes keep their ids, and the cuts follow
/// them. The first piece of a link keeps the link's id, and the other pieces follow the links.
class CutNetwork {
public:
    struct Edge {
        LinkStretch stretch;
        NodeId from;
        NodeId to;
        Millis travelTime;
    };

    /// Spots at nodes, and repeated ones, cut nothing.
    CutNetwork(const RoadNetwork& network, std::vector<Spot> cuts);

    int cutCount() const { return static_cast<int>(m_cuts.size()); }
    int nodeCount() const { return m_network->nodeCount() + cutCount(); }
    int edgeCount() const { return m_network->linkCount() + cutCount(); }
    Edge edge(EdgeId id) const;
    Spot spotOf(NodeId node) const;
    Point node(NodeId id) const { return pointOf(*m_network, spotOf(id)); }

    /// The piece that holds the share; at a cut, the one that begins there.
    EdgeId edgeAt(LinkId link, double share) const;
    /// The spot itself if it is a node or a cut, and otherwise the nearer end of its piece.
    NodeId nodeNear(const Spot& spot) const;

private:
    const RoadNetwork* m_network;
    /// In the order of link and share.
    std::vector<Spot> m_cuts;
    std::vector<bool> m_isCut;
};

} // namespace roadmend
