#include "ui/cartography/LabelSpace.h"

namespace roadmend {

LabelSpace::LabelSpace(const MapView& view)
    : m_frame(view.frame),
      m_cell(2 * view.unit),
      m_grid(0, 0, static_cast<int>(m_frame.width() / m_cell) + 1, static_cast<int>(m_frame.height() / m_cell) + 1),
      m_taken(static_cast<std::size_t>(m_grid.width()) * m_grid.height())
{
}

QRect LabelSpace::cellsOf(const QRectF& area) const
{
    const QRectF inside = area.intersected(m_frame);
    if (inside.isEmpty())
        return {};
    const auto cellAt = [this](QPointF dot) {
        const QPointF cell = (dot - m_frame.topLeft()) / m_cell;
        return QPoint(static_cast<int>(cell.x()), static_cast<int>(cell.y()));
    };
    return QRect(cellAt(inside.topLeft()), cellAt(inside.bottomRight())).intersected(m_grid);
}

bool LabelSpace::holds(const QRectF& area, Use use) const
{
    const QRect cells = cellsOf(area);
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        const auto first = m_taken.begin() + row * m_grid.width() + cells.left();
        if (std::find(first, first + cells.width(), use) != first + cells.width())
            return true;
    }
    return false;
}

bool LabelSpace::isFree(const QRectF& area) const
{
    return m_frame.contains(area) && !holds(area, Taken);
}

void LabelSpace::take(const QRectF& area)
{
    const QRect cells = cellsOf(area);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        std::fill_n(m_taken.begin() + row * m_grid.width() + cells.left(), cells.width(), Taken);
}

void LabelSpace::spare(const QRectF& area)
{
    const QRect cells = cellsOf(area);
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        const auto first = m_taken.begin() + row * m_grid.width() + cells.left();
        std::replace(first, first + cells.width(), Free, Spared);
    }
}

std::optional<QRectF> LabelSpace::takeBeside(QPointF at, QSizeF size, double gap)
{
    std::optional<QRectF> best;
    for (const QPointF side : {QPointF(1, 0), {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}}) {
        const double away = side.manhattanLength() > 1 ? 0.75 * gap : gap;
        QRectF area({}, size);
        area.moveCenter(at + QPointF(side.x() * (away + size.width() / 2), side.y() * (away + size.height() / 2)));
        if (!isFree(area))
            continue;
        const bool isClear = !holds(area, Spared);
        if (isClear || !best)
            best = area;
        if (isClear)
            break;
    }
    if (best)
        take(*best);
    return best;
}

} // namespace roadmend
