#include "ui/canvas/tools/ZoneTool.h"

#include "ui/document/Edits.h"

namespace roadmend {

QString ZoneTool::hint() const
{
    switch (m_kind) {
    case Kind::Barrier:
        return tr("Drag a line across the roads to block, or click its corners and double-click the last.");
    case Kind::Polygon:
        return tr("Click the corners of the damaged area and double-click the last. Backspace takes one back.");
    case Kind::Lasso: return tr("Hold the button and draw round the damaged area.");
    case Kind::Circle: return tr("Drag from the epicentre outwards.");
    case Kind::Corridor:
        return tr("Click along the river and double-click the end, or drag along it. Set the width under Damage.");
    }
    return {};
}

Zone ZoneTool::zoneThrough(std::vector<Point> points) const
{
    if (m_kind == Kind::Circle)
        return {.shape = ZoneShape::Circle,
                .points = {points.front()},
                .radiusMetres = distance(points.front(), points.back())};
    if (m_kind == Kind::Corridor)
        return {.shape = ZoneShape::Corridor,
                .points = std::move(points),
                .radiusMetres = document().damageDefaults().corridorWidthMetres / 2};
    return {.shape = m_kind == Kind::Barrier ? ZoneShape::Barrier : ZoneShape::Polygon, .points = std::move(points)};
}

void ZoneTool::paint(QPainter& painter) const
{
    if (m_preview)
        m_preview->paint(painter, canvas(), m_pointer);
}

void ZoneTool::hover(std::optional<QPointF> at)
{
    m_pointer = at.value_or(m_pointer);
    if (m_points.empty())
        return m_preview.reset();
    std::vector<Point> points = m_points;
    if (at)
        points.push_back(view().toMap(*at));
    m_preview.emplace(zoneThrough(std::move(points)), document().network());
}

void ZoneTool::addPoint(QPointF at, double leastDots)
{
    if (m_points.empty() || (view().toDots(m_points.back()) - at).manhattanLength() >= leastDots)
        m_points.push_back(view().toMap(at));
}

void ZoneTool::click(QPointF at, Qt::KeyboardModifiers)
{
    if (m_kind == Kind::Lasso)
        return;
    const bool closesPolygon =
        m_kind == Kind::Polygon && m_points.size() > 2 && (view().toDots(m_points.front()) - at).manhattanLength() < 10;
    if (!closesPolygon)
        addPoint(at, 3);
    if (closesPolygon || (m_kind == Kind::Circle && m_points.size() == 2))
        finish();
    hover(at);
}

void ZoneTool::doubleClick(QPointF at)
{
    if (m_points.empty())
        return;
    addPoint(at, 6);
    finish();
}

bool ZoneTool::beginDrag(QPointF from, Qt::KeyboardModifiers)
{
    if (m_kind == Kind::Polygon || !m_points.empty())
        return false;
    addPoint(from, 0);
    return true;
}

void ZoneTool::drag(QPointF to)
{
    if (!m_points.empty() && (m_kind == Kind::Lasso || m_kind == Kind::Corridor))
        addPoint(to, 14);
    hover(to);
}

void ZoneTool::endDrag()
{
    if (m_points.empty())
        return;
    addPoint(m_pointer, 0.5);
    finish();
}

bool ZoneTool::finish()
{
    if (m_points.empty())
        return false;
    const std::vector<Point> points = m_points;
    cancel();
    if (points.size() >= (m_kind == Kind::Polygon || m_kind == Kind::Lasso ? 3 : 2))
        Edits(document()).drawZone(zoneThrough(points));
    return true;
}

void ZoneTool::stepBack()
{
    if (!m_points.empty())
        m_points.pop_back();
    hover(m_pointer);
}

void ZoneTool::cancel()
{
    m_points.clear();
    m_preview.reset();
}

} // namespace roadmend
