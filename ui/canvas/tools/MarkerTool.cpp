#include "ui/canvas/tools/MarkerTool.h"

#include "ui/canvas/Picker.h"
#include "ui/cartography/Symbols.h"
#include "ui/document/Edits.h"

#include <QPainter>

namespace roadmend {

MarkerTool::MarkerTool(MapCanvas& canvas, bool dragsPlaces)
    : MapTool(canvas), m_dragsPlaces(dragsPlaces), m_stretch(canvas)
{
}

Qt::CursorShape MarkerTool::cursor() const
{
    if (!m_pointer || !document().hasRoads())
        return Qt::ArrowCursor;
    const Picker picker(canvas());
    const bool overMarker = m_stretch.isOverEnd(*m_pointer) || !picker.crewsBasedAt(*m_pointer).empty() ||
                            (m_dragsPlaces && picker.place(*m_pointer) != none);
    return overMarker || isDraggingMarker() ? Qt::SizeAllCursor : Qt::ArrowCursor;
}

void MarkerTool::paint(QPainter& painter) const
{
    m_stretch.paint(painter);
    if (!m_crews.empty())
        paintBasePreview(painter);
    else if (m_place != none && m_pointer)
        paintPlaceDot(painter, *m_pointer, 5, style());
}

void MarkerTool::paintBasePreview(QPainter& painter) const
{
    if (!m_pointer)
        return;
    painter.setOpacity(0.6);
    paintBaseSign(painter, view().toDots(basePointNear(*document().partition(), view().toMap(*m_pointer))), 10.5,
                  style());
    painter.setOpacity(1);
}

bool MarkerTool::beginDrag(QPointF from, Qt::KeyboardModifiers)
{
    const Picker picker(canvas());
    m_crews = picker.crewsBasedAt(from);
    if (std::ranges::count(m_crews, document().focusCrew()) > 0)
        m_crews = {document().focusCrew()};
    m_place = m_crews.empty() && m_dragsPlaces ? picker.place(from) : none;
    return isDraggingMarker() || m_stretch.takeEnd(from);
}

void MarkerTool::drag(QPointF to)
{
    m_pointer = to;
    m_stretch.moveTo(to);
}

void MarkerTool::endDrag()
{
    if (m_stretch.isActive())
        return m_stretch.finish();
    const std::vector<int> crews = std::exchange(m_crews, {});
    const int index = std::exchange(m_place, none);
    if (!m_pointer)
        return;
    if (!crews.empty()) {
        Edits(document()).moveBase(view().toMap(*m_pointer), crews);
    } else if (index != none) {
        Place place = document().scenario().places[index];
        place.at = view().toMap(*m_pointer);
        Edits(document()).setPlace(index, place);
    }
}

void MarkerTool::cancel()
{
    m_stretch.cancel();
    m_crews.clear();
    m_place = none;
}

} // namespace roadmend
