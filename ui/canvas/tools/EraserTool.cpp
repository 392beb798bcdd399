#include "ui/canvas/tools/EraserTool.h"

#include "core/scenario/ZoneGeometry.h"
#include "ui/canvas/Picker.h"
#include "ui/document/Edits.h"

#include <QPainter>

namespace roadmend {
namespace {

constexpr double eraserDots = 12;

} // namespace

QString EraserTool::hint() const
{
    return tr("Rub over sites to remove them. Click an empty spot in a zone to delete the zone.");
}

void EraserTool::paint(QPainter& painter) const
{
    canvas().highlightSites(painter, std::vector(m_rubbed.begin(), m_rubbed.end()), style().faintText);
    if (!m_pointer)
        return;
    painter.setPen(QPen(style().text, 1));
    painter.setBrush(withAlpha(style().halo, 0.4));
    painter.drawEllipse(*m_pointer, eraserDots, eraserDots);
}

void EraserTool::hover(std::optional<QPointF> at)
{
    m_rubbed.clear();
    m_pointer = at;
    if (at)
        drag(*at);
}

void EraserTool::click(QPointF at, Qt::KeyboardModifiers)
{
    hover(at);
    if (const int zone = Picker(canvas()).zone(at); m_rubbed.empty() && zone != none)
        Edits(document()).deleteZone(zone);
    else
        endDrag();
}

bool EraserTool::beginDrag(QPointF from, Qt::KeyboardModifiers)
{
    hover(from);
    return true;
}

void EraserTool::drag(QPointF to)
{
    const Zone stroke{.shape = ZoneShape::Corridor,
                      .points = {view().toMap(m_pointer.value_or(to)), view().toMap(to)},
                      .radiusMetres = eraserDots * view().metresPerDot};
    for (const int site : Picker(canvas()).sitesIn(stroke))
        m_rubbed.insert(site);
    m_pointer = to;
}

void EraserTool::endDrag()
{
    Edits(document()).reopen({m_rubbed.begin(), m_rubbed.end()});
}

} // namespace roadmend
