#include "core/network/CutNetwork.h"

namespace roadmend {
namespace {

std::pair<LinkId, double> orderOf(const Spot& spot)
{
    return {spot.link, spot.share};
}

} // namespace

CutNetwork::CutNetwork(const RoadNetwork& network, std::vector<Spot> cuts)
    : m_network(&network), m_isCut(network.linkCount())
{
    std::ranges::sort(cuts, {}, orderOf);
    for (const Spot& cut : cuts) {
        if (cut.node == none && (m_cuts.empty() || m_cuts.back() != cut)) {
            m_cuts.push_back(cut);
            m_isCut[cut.link] = true;
        }
    }
}

CutNetwork::Edge CutNetwork::edge(EdgeId id) const
{
    const int begin = id - m_network->linkCount();
    const LinkId linkId = begin < 0 ? id : m_cuts[begin].link;
    const Link& link = m_network->link(linkId);
    Edge piece{{linkId}, link.from, link.to, link.travelTime};
    if (!m_isCut[linkId])
        return piece;
    int end = begin + 1;
    if (begin < 0) {
        end = static_cast<int>(std::ranges::lower_bound(m_cuts, linkId, {}, &Spot::link) - m_cuts.begin());
    } else {
        piece.stretch.from = m_cuts[begin].share;
        piece.from = m_network->nodeCount() + begin;
    }
    if (end < cutCount() && m_cuts[end].link == linkId) {
        piece.stretch.to = m_cuts[end].share;
        piece.to = m_network->nodeCount() + end;
    }
    piece.travelTime = travelTimeOf(*m_network, piece.stretch);
    return piece;
}

Spot CutNetwork::spotOf(NodeId node) const
{
    return node < m_network->nodeCount() ? Spot{node} : m_cuts[node - m_network->nodeCount()];
}

EdgeId CutNetwork::edgeAt(LinkId link, double share) const
{
    if (!m_isCut[link])
        return link;
    const auto after = std::ranges::upper_bound(m_cuts, std::pair(link, share), {}, orderOf);
    if (after == m_cuts.begin() || std::prev(after)->link != link)
        return link;
    return m_network->linkCount() + static_cast<int>(after - m_cuts.begin()) - 1;
}

NodeId CutNetwork::nodeNear(const Spot& spot) const
{
    if (spot.node != none)
        return spot.node;
    const Edge piece = edge(edgeAt(spot.link, spot.share));
    return spot.share <= piece.stretch.middle() ? piece.from : piece.to;
}

} // namespace roadmend
