#pragma once

#include "core/network/Geometry.h"
#include "core/network/Kilometres.h"
#include "core/network/Units.h"

#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace roadmend {

class SpatialIndex;

/// How a road map ranks a road, most important first.
enum class RoadClass : std::uint8_t { Motorway, Primary, Secondary, Tertiary, Local, Track, Ferry };

/// A road between two nodes, driven either way in the same time. Text is UTF-8.
struct Link {
    NodeId from = none;
    NodeId to = none;
    Millis travelTime = 0;
    double lengthMetres = 0;
    /// The link's id in scenario and plan files: unique, and the same after the road file is saved again.
    std::string key;
    std::string number;
    std::string name;
    RoadClass roadClass = RoadClass::Tertiary;
    /// From the road file's importance field, where one is chosen.
    float importance = 0;

    NodeId otherEnd(NodeId end) const { return end == from ? to : from; }
};

/// What a network is made from. Each link's line runs from its `from` node to its `to` node.
struct NetworkData {
    std::vector<Point> nodes;
    std::vector<Link> links;
    std::vector<Point> vertices;
    std::vector<std::uint32_t> firstVertex{0};

    void addLink(Link link, std::span<const Point> line);
};

/// One way of leaving a node. A loop gives two.
struct Arc {
    NodeId to;
    LinkId link;
};

/// A connected piece of the undamaged network.
struct Piece {
    double lengthMetres = 0;
    int linkCount = 0;
    Box bounds;
};

/// The undamaged roads. Immutable, so all threads share one.
class RoadNetwork {
public:
    explicit RoadNetwork(NetworkData data);
    ~RoadNetwork();

    int nodeCount() const { return static_cast<int>(m_data.nodes.size()); }
    int linkCount() const { return static_cast<int>(m_data.links.size()); }
    Point node(NodeId id) const { return m_data.nodes[id]; }
    const Link& link(LinkId id) const { return m_data.links[id]; }
    std::span<const Link> links() const { return m_data.links; }
    std::span<const Point> line(LinkId id) const
    {
        return {m_data.vertices.data() + m_data.firstVertex[id], m_data.vertices.data() + m_data.firstVertex[id + 1]};
    }
    std::span<const Arc> arcs(NodeId id) const
    {
        return {m_arcs.data() + m_firstArc[id], m_arcs.data() + m_firstArc[id + 1]};
    }
    /// Half the length of the links that meet at the node, so that sums over nodes need not read the links.
    double metresAround(NodeId id) const { return m_metresAround[id]; }
    const Box& bounds() const { return m_bounds; }
    double lengthMetres() const { return m_lengthMetres; }

    /// Longest first, so piece 0 is the main network.
    const std::vector<Piece>& pieces() const { return m_pieces; }
    int pieceOf(NodeId id) const { return m_pieceOfNode[id]; }

    /// Empty unless the road file or a layer of posts gives them.
    const Kilometres& kilometres() const { return m_kilometres; }
    /// For whoever builds the network, before it is shared.
    void setKilometres(Kilometres kilometres) { m_kilometres = std::move(kilometres); }

    /// The link with this key, or `none`.
    LinkId findLink(std::string_view key) const;
    /// Built on first use; a loader's worker calls it so that the window never waits for it.
    const SpatialIndex& index() const;

private:
    void buildArcs();
    void findPieces();

    NetworkData m_data;
    std::vector<std::uint32_t> m_firstArc;
    std::vector<Arc> m_arcs;
    std::vector<float> m_metresAround;
    std::vector<Piece> m_pieces;
    std::vector<int> m_pieceOfNode;
    Kilometres m_kilometres;
    Box m_bounds;
    double m_lengthMetres = 0;
    mutable std::once_flag m_keysSorted;
    mutable std::vector<LinkId> m_linksByKey;
    mutable std::once_flag m_indexBuilt;
    mutable std::unique_ptr<SpatialIndex> m_index;
};

} // namespace roadmend
