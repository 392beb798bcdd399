#include "core/network/RoadNetwork.h"

#include "core/network/Components.h"
#include "core/network/SpatialIndex.h"

#include <numeric>

namespace roadmend {

void NetworkData::addLink(Link link, std::span<const Point> line)
{
    links.push_back(std::move(link));
    vertices.insert(vertices.end(), line.begin(), line.end());
    firstVertex.push_back(static_cast<std::uint32_t>(vertices.size()));
}

RoadNetwork::RoadNetwork(NetworkData data) : m_data(std::move(data))
{
    buildArcs();
    findPieces();
}

RoadNetwork::~RoadNetwork() = default;

void RoadNetwork::buildArcs()
{
    m_firstArc.assign(nodeCount() + 1, 0);
    m_metresAround.resize(nodeCount());
    for (const Link& link : m_data.links) {
        for (const NodeId end : {link.from, link.to})
            m_metresAround[end] += static_cast<float>(link.lengthMetres / 2);
        ++m_firstArc[link.from + 1];
        ++m_firstArc[link.to + 1];
    }
    std::partial_sum(m_firstArc.begin(), m_firstArc.end(), m_firstArc.begin());
    m_arcs.resize(m_firstArc.back());
    std::vector<std::uint32_t> next = m_firstArc;
    for (LinkId id = 0; id < linkCount(); ++id) {
        m_arcs[next[link(id).from]++] = {link(id).to, id};
        m_arcs[next[link(id).to]++] = {link(id).from, id};
    }
}

void RoadNetwork::findPieces()
{
    Components components = findComponents(*this);
    std::vector<Piece> pieces(components.count);
    for (LinkId id = 0; id < linkCount(); ++id) {
        Piece& piece = pieces[components.ofNode[link(id).from]];
        piece.lengthMetres += link(id).lengthMetres;
        ++piece.linkCount;
        piece.bounds.include(boundsOf(line(id)));
    }

    std::vector<int> longestFirst(components.count);
    std::iota(longestFirst.begin(), longestFirst.end(), 0);
    std::ranges::stable_sort(longestFirst, std::greater{}, [&](int piece) { return pieces[piece].lengthMetres; });
    std::vector<int> rank(components.count);
    for (const int piece : longestFirst) {
        rank[piece] = static_cast<int>(m_pieces.size());
        m_pieces.push_back(pieces[piece]);
        m_bounds.include(pieces[piece].bounds);
        m_lengthMetres += pieces[piece].lengthMetres;
    }
    m_pieceOfNode = std::move(components.ofNode);
    for (int& piece : m_pieceOfNode)
        piece = rank[piece];
}

LinkId RoadNetwork::findLink(std::string_view key) const
{
    const auto keyOf = [this](LinkId id) { return std::string_view(link(id).key); };
    std::call_once(m_keysSorted, [&] {
        m_linksByKey.resize(linkCount());
        std::iota(m_linksByKey.begin(), m_linksByKey.end(), 0);
        std::ranges::sort(m_linksByKey, {}, keyOf);
    });
    const auto found = std::ranges::lower_bound(m_linksByKey, key, {}, keyOf);
    return found != m_linksByKey.end() && keyOf(*found) == key ? *found : none;
}

const SpatialIndex& RoadNetwork::index() const
{
    std::call_once(m_indexBuilt, [this] { m_index = std::make_unique<SpatialIndex>(*this); });
    return *m_index;
}

} // namespace roadmend
