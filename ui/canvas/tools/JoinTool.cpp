#include "ui/canvas/tools/JoinTool.h"

#include "ui/canvas/Picker.h"

#include <QPainter>

namespace roadmend {

QString JoinTool::hint() const
{
    return tr("Click the two roads that should meet, each at the gap between them.");
}

void JoinTool::paint(QPainter& painter) const
{
    if (!m_pointer)
        return;
    if (const LinkId link = Picker(canvas()).link(*m_pointer); link != none)
        canvas().highlight(painter, {&link, 1}, style().selection);
    painter.setPen(QPen(style().text, 2));
    if (m_from)
        painter.drawLine(view().toDots(*m_from), *m_pointer);
}

void JoinTool::click(QPointF at, Qt::KeyboardModifiers)
{
    if (Picker(canvas()).link(at) == none)
        return;
    if (const auto from = std::exchange(m_from, std::nullopt))
        m_join(*from, view().toMap(at));
    else
        m_from = view().toMap(at);
}

} // namespace roadmend
