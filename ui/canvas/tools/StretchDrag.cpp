#include "ui/canvas/tools/StretchDrag.h"

#include "core/network/SpatialIndex.h"
#include "core/scenario/SiteEdits.h"
#include "ui/canvas/Picker.h"
#include "ui/cartography/Symbols.h"
#include "ui/document/Edits.h"

#include <QPainter>

namespace roadmend {

const Site* StretchDrag::selectedSite() const
{
    const Document& document = m_canvas.document();
    return document.selectedSites().size() == 1 && !document.selectedZone()
               ? &document.scenario().sites[document.selectedSites().front()]
               : nullptr;
}

std::optional<double> StretchDrag::endAt(QPointF at) const
{
    const Site* site = selectedSite();
    if (!site)
        return std::nullopt;
    const auto away = [&](double share) {
        return distance(pointOn(m_canvas.document().network(), site->link, share), m_canvas.view().toMap(at));
    };
    const double end = std::ranges::min({site->from, site->to}, {}, away);
    return away(end) <= Picker::reachDots * m_canvas.view().metresPerDot ? std::optional(end) : std::nullopt;
}

bool StretchDrag::takeEnd(QPointF at)
{
    m_end = endAt(at);
    if (m_end)
        m_path = {selectedSite()->stretch()};
    return m_end.has_value();
}

bool StretchDrag::takeRoad(QPointF at)
{
    // Where the roads are a dense web, a drag is meant to move the map.
    constexpr double onRoadDots = 4;
    constexpr double shortestLinkDots = 30;
    const RoadNetwork& network = m_canvas.document().network();
    const MapView& view = m_canvas.view();
    const LinkId link = network.index().nearestLink(view.toMap(at), onRoadDots * view.metresPerDot).link;
    if (link == none || network.link(link).lengthMetres < shortestLinkDots * view.metresPerDot)
        return false;
    const double share = nearestShare(network, link, view.toMap(at));
    m_end.reset();
    m_path = {{link, share, share}};
    return true;
}

void StretchDrag::followRoads(Point to)
{
    const RoadNetwork& network = m_canvas.document().network();
    const LinkId next = network.index().nearestLink(to, Picker::reachDots * m_canvas.view().metresPerDot).link;
    if (const auto known = std::ranges::find(m_path, next, &LinkStretch::link); known != m_path.end()) {
        m_path.erase(known + 1, m_path.end());
        return;
    }
    // A side road that was only brushed in passing is given up again.
    for (std::size_t kept = m_path.size(); next != none && kept > 0; --kept) {
        LinkStretch& last = m_path[kept - 1];
        for (const double end : {std::round(last.to), 1 - std::round(last.to)}) {
            const NodeId node = end == 0 ? network.link(last.link).from : network.link(last.link).to;
            const bool isWayIn = kept > 1 && end == last.from;
            if (isWayIn || (network.link(next).from != node && network.link(next).to != node))
                continue;
            last.to = end;
            const double entry = network.link(next).from == node ? 0 : 1;
            m_path.resize(kept);
            m_path.push_back({next, entry, entry});
            return;
        }
    }
}

void StretchDrag::moveTo(QPointF at)
{
    if (!isActive())
        return;
    const Point point = m_canvas.view().toMap(at);
    if (!m_end)
        followRoads(point);
    LinkStretch& last = m_path.back();
    last.to = nearestShare(m_canvas.document().network(), last.link, point);
    // Both ends of a short site lie under the pointer, so a drag beyond it moves the end on that side.
    if (const Site* site = selectedSite(); site && m_end)
        last.from = last.to < site->from || (last.to <= site->to && m_end == site->from) ? site->to : site->from;
}

void StretchDrag::finish()
{
    Document& document = m_canvas.document();
    std::vector<LinkStretch> path = std::exchange(m_path, {});
    if (m_end) {
        if (selectedSite())
            Edits(document).resize(document.selectedSites().front(), path.front().from, path.front().to);
        return;
    }
    std::erase_if(path, [&](const LinkStretch& stretch) {
        return !stretch.isWholeLink() && metresOf(document.network(), stretch) < 3 * m_canvas.view().metresPerDot;
    });
    if (!path.empty())
        Edits(document).closeStretches(path);
}

void StretchDrag::paint(QPainter& painter) const
{
    const MapStyle& style = styleFor(m_canvas);
    const MapView& view = m_canvas.view();
    const RoadNetwork& network = m_canvas.document().network();
    m_canvas.highlightStretches(painter, m_path, style.blocked);
    const Site* site = selectedSite();
    // Handles would hide the sign of a short site.
    if (isActive() || !site || metresOf(network, site->stretch()) < 20 * view.metresPerDot)
        return;
    painter.setPen(QPen(style.blocked, 1.5));
    painter.setBrush(style.halo);
    for (const double end : {site->from, site->to})
        if (const Point at = pointOn(network, site->link, end); view.visible(8).contains(at))
            painter.drawRect(squareAround(view.toDots(at), 3.5));
}

} // namespace roadmend
