#include "ui/canvas/tools/ClickTools.h"

#include "core/scenario/SiteEdits.h"
#include "ui/canvas/Picker.h"
#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Edits.h"

#include <QPainter>

namespace roadmend {

QString BlockTool::hint() const
{
    return tr("Click where a road is blocked, or drag along it. Shift+click closes the whole link. Click a site to "
              "remove it.");
}

LinkId BlockTool::hoveredLink() const
{
    return pointer() && document().hasRoads() && !isDraggingMarker() ? Picker(canvas()).link(*pointer()) : none;
}

Qt::CursorShape BlockTool::cursor() const
{
    const Qt::CursorShape overMarker = MarkerTool::cursor();
    return overMarker == Qt::ArrowCursor && hoveredLink() != none ? Qt::PointingHandCursor : overMarker;
}

LinkStretch BlockTool::stretchAt(LinkId link, QPointF at) const
{
    return stretchAround(document().network(), link, nearestShare(document().network(), link, view().toMap(at)));
}

void BlockTool::paint(QPainter& painter) const
{
    if (const LinkId link = hoveredLink(); link != none) {
        const QPointF at = pointer().value_or(QPointF());
        if (const int site = Picker(canvas()).siteBeforeRoad(at); site != none)
            canvas().highlightSites(painter, {&site, 1}, style().faintText);
        else
            canvas().highlightStretches(painter, std::vector{stretchAt(link, at)}, style().blocked);
    }
    MarkerTool::paint(painter);
}

void BlockTool::click(QPointF at, Qt::KeyboardModifiers modifiers)
{
    const Picker picker(canvas());
    const LinkId link = picker.link(at);
    const bool whole = modifiers.testFlag(Qt::ShiftModifier);
    if (const int site = picker.siteBeforeRoad(at); site != none && !whole) {
        Edits(document()).reopen({site});
    } else if (link == none) {
        document().selectSites({});
    } else if (const auto known = document().partition()->sitesOn(link); whole && !known.empty()) {
        document().selectSites({known.front()});
        Edits(document()).closeWholeLinks();
    } else {
        Edits(document()).closeStretches({whole ? LinkStretch{link} : stretchAt(link, at)});
    }
}

bool BlockTool::beginDrag(QPointF from, Qt::KeyboardModifiers modifiers)
{
    return MarkerTool::beginDrag(from, modifiers) || stretchDrag().takeRoad(from);
}

QString BaseTool::hint() const
{
    return tr("Click to add a base, and type its number of crews. Click a base to change it, or drag it.");
}

void BaseTool::paint(QPainter& painter) const
{
    const Partition& partition = *document().partition();
    for (const std::vector<int>& crews : crewsByBase(partition)) {
        if (!view().visible().contains(partition.basePoint(crews.front())))
            continue;
        const HaloText label(tr("%1: %n crew(s)", nullptr, static_cast<int>(crews.size()))
                                 .arg(Wording::baseName(partition, crews.front())),
                             12, true);
        const QPointF corner =
            view().toDots(partition.basePoint(crews.front())) + QPointF(-label.size().width() / 2, 15);
        painter.setPen(QPen(style().faintText, 1));
        painter.setBrush(style().halo);
        painter.drawRoundedRect(QRectF(corner, label.size()).adjusted(-5, -2, 5, 2), 4, 4);
        label.paint(painter, corner, style().text, {});
    }
    paintBasePreview(painter);
}

void BaseTool::click(QPointF at, Qt::KeyboardModifiers)
{
    const std::vector<int> there = Picker(canvas()).crewsBasedAt(at);
    if (const int crew = there.empty() ? Edits(document()).addBase(view().toMap(at)) : there.front(); crew != none)
        canvas().choose({MapItem::Kind::Base, crew, document().partition()->basePoint(crew)}, true);
}

QString PlaceTool::hint() const
{
    return tr("Click to add a place and its population. Click a place to change it, or drag it.");
}

void PlaceTool::click(QPointF at, Qt::KeyboardModifiers)
{
    const int place = Picker(canvas()).place(at);
    canvas().choose({place == none ? MapItem::Kind::NewPlace : MapItem::Kind::Place, place, view().toMap(at)}, true);
}

QString GatewayTool::hint() const
{
    return tr("Click a road that leads on to the world outside the map. Click a gateway to remove it.");
}

void GatewayTool::click(QPointF at, Qt::KeyboardModifiers)
{
    const std::vector<Gateway>& gateways = document().scenario().gateways;
    const auto isHit = [&](const Gateway& gateway) {
        return distance(gateway.at, view().toMap(at)) < Picker::reachDots * view().metresPerDot;
    };
    if (const auto hit = std::ranges::find_if(gateways, isHit); hit != gateways.end())
        Edits(document()).removeGateway(static_cast<int>(hit - gateways.begin()));
    else if (Picker(canvas()).link(at) != none)
        Edits(document()).addGateway(view().toMap(at));
}

} // namespace roadmend
