#include "ui/canvas/tools/ClickTools.h"

#include "ui/canvas/Picker.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Edits.h"

namespace roadmend {

QString BlockTool::hint() const
{
    return tr("Click a road to block it, and again to unblock it. Drag to move the map.");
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

void BlockTool::paint(QPainter& painter) const
{
    if (const LinkId link = hoveredLink(); link != none)
        canvas().highlight(painter, {&link, 1},
                           document().scenario().siteOn(link) ? style().faintText : style().blocked);
    MarkerTool::paint(painter);
}

void BlockTool::click(QPointF at, Qt::KeyboardModifiers)
{
    if (const LinkId link = Picker(canvas()).link(at); link != none)
        Edits(document()).toggleLink(link);
    else
        document().selectLinks({});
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

} // namespace roadmend
