#include "ui/canvas/tools/SelectTool.h"

#include "core/scenario/ZoneGeometry.h"
#include "ui/canvas/Picker.h"
#include "ui/cartography/Symbols.h"
#include "ui/document/Edits.h"

#include <QPainter>

namespace roadmend {

QString SelectTool::hint() const
{
    if (document().selectedZone())
        return tr("Drag the zone or its handles; Ctrl+click to add or remove a corner. Delete removes the zone.");
    return tr("Click a site, village, base or route to see and change it. Shift adds sites, or drags a box of them.");
}

std::vector<Point> SelectTool::handles() const
{
    const Zone* zone = document().selectedZone();
    if (!zone || zone->points.empty())
        return {};
    const Point first = zone->points.front();
    return zone->shape == ZoneShape::Circle ? std::vector{first, Point{first.x + zone->radiusMetres, first.y}}
                                            : zone->points;
}

int SelectTool::handleAt(QPointF at) const
{
    const std::vector<Point> points = handles();
    const auto away = [&](Point handle) { return (view().toDots(handle) - at).manhattanLength(); };
    const auto nearest = std::ranges::min_element(points, {}, away);
    return nearest != points.end() && away(*nearest) <= Picker::reachDots ? static_cast<int>(nearest - points.begin())
                                                                          : none;
}

std::vector<int> SelectTool::sitesInBand() const
{
    const Point a = view().toMap(m_dragStart);
    const Point b = view().toMap(pointer().value_or(m_dragStart));
    return Picker(canvas()).sitesIn({.points = {a, {b.x, a.y}, b, {a.x, b.y}}});
}

Qt::CursorShape SelectTool::cursor() const
{
    return m_reshaped || (pointer() && handleAt(*pointer()) != none) ? Qt::SizeAllCursor : MarkerTool::cursor();
}

void SelectTool::paint(QPainter& painter) const
{
    MarkerTool::paint(painter);
    const QPointF at = pointer().value_or(m_dragStart);
    if (m_reshaped)
        return m_reshaped->paint(painter, canvas(), at);
    if (m_banding) {
        canvas().highlightSites(painter, sitesInBand(), style().selection);
        painter.setPen(QPen(style().selection, 1));
        painter.setBrush(withAlpha(style().selection, 0.1));
        painter.drawRect(QRectF(m_dragStart, at).normalized());
    } else if (const int site = Picker(canvas()).site(at); pointer() && site != none && !isDraggingMarker()) {
        canvas().highlightSites(painter, {&site, 1}, style().selection);
    }
    painter.setPen(QPen(style().zone, 1.5));
    painter.setBrush(style().halo);
    for (const Point handle : handles())
        if (view().visible(8).contains(handle))
            painter.drawRect(squareAround(view().toDots(handle), 3.5));
}

void SelectTool::click(QPointF at, Qt::KeyboardModifiers modifiers)
{
    cancel();
    if (modifiers.testFlag(Qt::ControlModifier) && toggleCorner(at))
        return;
    const Picker picker(canvas());
    const int site = picker.site(at);
    if (modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier)) {
        std::vector<int> sites = document().selectedSites();
        if (std::erase(sites, site) == 0)
            sites.push_back(site);
        return document().selectSites(std::move(sites));
    }
    const int zone = picker.zone(at);
    const Zone* selected = document().selectedZone();
    if (selected && (handleAt(at) != none || (zone == selected->id && site == none)))
        return;
    const MapItem item = picker.item(at);
    canvas().choose(item, item.kind == MapItem::Kind::Part);
}

void SelectTool::doubleClick(QPointF at)
{
    const Picker picker(canvas());
    if (const int place = picker.place(at); place != none)
        canvas().choose({MapItem::Kind::Place, place, view().toMap(at)}, true);
    else if (const int zone = picker.zone(at); zone != none)
        canvas().choose({MapItem::Kind::Zone, zone, view().toMap(at)});
}

bool SelectTool::toggleCorner(QPointF at)
{
    const Zone* selected = document().selectedZone();
    if (!selected)
        return false;
    Zone zone = *selected;
    const bool closed = zone.shape == ZoneShape::Polygon;
    const auto count = std::ssize(zone.points);
    if (zone.shape == ZoneShape::Circle || count < 2)
        return false;
    const Point point = view().toMap(at);
    if (const int handle = handleAt(at); handle == none) {
        std::pair nearest{Picker::reachDots * view().metresPerDot, std::ptrdiff_t{none}};
        for (std::ptrdiff_t i = 1; i < count + (closed ? 1 : 0); ++i)
            nearest = std::min(
                nearest, {distance(nearestOnSegment(zone.points[i - 1], zone.points[i % count], point), point), i});
        if (nearest.second == none)
            return false;
        zone.points.insert(zone.points.begin() + nearest.second, point);
    } else if (count > (closed ? 3 : 2)) {
        zone.points.erase(zone.points.begin() + handle);
    }
    Edits(document()).reshape(zone);
    return true;
}

bool SelectTool::beginDrag(QPointF from, Qt::KeyboardModifiers modifiers)
{
    m_dragStart = from;
    m_banding = modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
    m_handle = handleAt(from);
    if (m_banding || (m_handle == none && MarkerTool::beginDrag(from, modifiers)))
        return true;
    const Zone* zone = document().selectedZone();
    if (zone && (m_handle != none || Picker(canvas()).zone(from) == zone->id))
        m_reshaped.emplace(*zone, document().network());
    return m_reshaped.has_value();
}

void SelectTool::drag(QPointF to)
{
    MarkerTool::drag(to);
    if (!m_reshaped || !document().selectedZone())
        return;
    Zone zone = *document().selectedZone();
    if (m_handle == none)
        for (Point& point : zone.points)
            point = view().toMap(view().toDots(point) + to - m_dragStart);
    else if (zone.shape == ZoneShape::Circle && m_handle == 1)
        zone.radiusMetres = distance(zone.points.front(), view().toMap(to));
    else
        zone.points[m_handle] = view().toMap(to);
    m_reshaped.emplace(std::move(zone), document().network());
}

void SelectTool::endDrag()
{
    if (std::exchange(m_banding, false)) {
        std::vector<int> sites = sitesInBand();
        sites.insert(sites.end(), document().selectedSites().begin(), document().selectedSites().end());
        document().selectSites(std::move(sites));
    } else if (const auto reshaped = std::exchange(m_reshaped, std::nullopt)) {
        Edits(document()).reshape(reshaped->zone());
    } else {
        MarkerTool::endDrag();
    }
}

void SelectTool::cancel()
{
    MarkerTool::cancel();
    m_banding = false;
    m_reshaped.reset();
}

} // namespace roadmend
