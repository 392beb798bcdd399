#include "ui/canvas/tools/ClickTools.h"

#include "core/scenario/SiteEdits.h"
#include "ui/canvas/Picker.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Edits.h"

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
    if (const int crew = document().focusCrew(); crew != none)
        return tr("Click where %1 starts. Press Esc to move all crews instead.")
            .arg(Wording::crewName(document().scenario(), crew));
    return tr("Click where the crews start. To move one crew only, select it in the Crews table first.");
}

void BaseTool::click(QPointF at, Qt::KeyboardModifiers)
{
    std::vector<int> crews;
    for (int crew = 0; crew < std::ssize(document().scenario().crews); ++crew)
        if (document().focusCrew() == none || document().focusCrew() == crew)
            crews.push_back(crew);
    Edits(document()).placeBase(view().toMap(at), crews);
}

QString PlaceTool::hint() const
{
    return tr("Click to add a place and its population. Click a place to change it, or drag it.");
}

void PlaceTool::click(QPointF at, Qt::KeyboardModifiers)
{
    const int place = Picker(canvas()).place(at);
    document().selectPlace(place);
    editPlace(place, at);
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
