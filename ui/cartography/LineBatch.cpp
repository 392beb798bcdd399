#include "ui/cartography/LineBatch.h"

#include "ui/cartography/CoverageMask.h"
#include "ui/cartography/MapStyle.h"

#include <QPainter>
#include <QPainterPath>

namespace roadmend {

LineBatch::LineBatch(const MapView& view, double marginUnits) : m_view(view)
{
    const double margin = marginUnits * view.unit;
    m_clip = view.frame.adjusted(-margin, -margin, margin, margin);
}

void LineBatch::add(std::span<const Point> line)
{
    if (line.empty())
        return;
    // Paper keeps finer bends than a screen can show.
    const double step = (m_view.isPaper() ? 1.2 : 2.5) * m_view.metresPerUnit();
    Point kept = line.front();
    QPointF from = m_view.toDots(kept);
    for (const Point& point : line.subspan(1)) {
        if (std::abs(point.x - kept.x) + std::abs(point.y - kept.y) < step && &point != &line.back())
            continue;
        const QPointF to = m_view.toDots(point);
        addSegment(from, to);
        kept = point;
        from = to;
    }
}

void LineBatch::addDots(std::span<const QPointF> line)
{
    for (std::size_t i = 1; i < line.size(); ++i)
        addSegment(line[i - 1], line[i]);
}

void LineBatch::addSegment(QPointF from, QPointF to)
{
    const auto inside = [this](QPointF p) {
        return p.x() >= m_clip.left() && p.x() <= m_clip.right() && p.y() >= m_clip.top() && p.y() <= m_clip.bottom();
    };
    if (!inside(from) || !inside(to)) {
        const QPointF along = to - from;
        double enter = 0;
        double leave = 1;
        const auto cut = [&](double start, double change, double low, double high) {
            if (change == 0)
                return start >= low && start <= high;
            const double first = (low - start) / change;
            const double second = (high - start) / change;
            enter = std::max(enter, std::min(first, second));
            leave = std::min(leave, std::max(first, second));
            return enter <= leave;
        };
        if (!cut(from.x(), along.x(), m_clip.left(), m_clip.right()) ||
            !cut(from.y(), along.y(), m_clip.top(), m_clip.bottom()))
            return;
        to = from + leave * along;
        from += enter * along;
    }
    if (m_points.empty() || m_points.back().x() != from.x() || m_points.back().y() != from.y()) {
        m_runStarts.push_back(m_points.size());
        m_points.push_back(from);
    }
    m_points.push_back(to);
}

std::span<const QPointF> LineBatch::run(int index) const
{
    const std::size_t end = index + 1 < runCount() ? m_runStarts[index + 1] : m_points.size();
    return {m_points.data() + m_runStarts[index], m_points.data() + end};
}

void LineBatch::stroke(QPainter& painter, const QColor& colour, double width, const QList<qreal>& dashes) const
{
    if (m_points.empty() || (dashes.isEmpty() && rasterise(painter, colour, width * m_view.unit)))
        return;
    QPen pen(colour, width * m_view.unit, Qt::SolidLine, dashes.isEmpty() ? Qt::RoundCap : Qt::FlatCap, Qt::RoundJoin);
    if (!dashes.isEmpty())
        pen.setDashPattern(dashes);
    const bool onPaper = m_view.isPaper();
    const auto placed = [onPaper](QPointF point) { return onPaper ? QPointF(point.toPoint()) : point; };
    QPainterPath path;
    for (int index = 0; index < runCount(); ++index) {
        path.moveTo(placed(run(index).front()));
        for (const QPointF& point : run(index).subspan(1))
            path.lineTo(placed(point));
    }
    // Qt writes a translucent line into a PDF as its outline, at twenty times the size.
    constexpr double widestOpaque = 6;
    if (onPaper && width <= widestOpaque)
        pen.setColor(mixed(Qt::white, colour, colour.alphaF()));
    painter.strokePath(path, pen);
}

bool LineBatch::rasterise(QPainter& painter, const QColor& colour, double widthDots) const
{
    auto* image = dynamic_cast<QImage*>(painter.device());
    const QTransform toPixels = painter.deviceTransform();
    if (!image || image->format() != QImage::Format_RGB32 || painter.hasClipping() ||
        toPixels.type() > QTransform::TxScale)
        return false;
    const QPointF shift(toPixels.dx(), toPixels.dy());
    const double scale = toPixels.m11();
    thread_local CoverageMask mask;
    mask.begin(image->size(), widthDots * scale);
    for (int index = 0; index < runCount(); ++index) {
        const std::span<const QPointF> points = run(index);
        for (std::size_t i = 1; i < points.size(); ++i)
            mask.addSegment(points[i - 1] * scale + shift, points[i] * scale + shift);
    }
    mask.blendOnto(*image, colour.rgb(), colour.alphaF() * painter.opacity());
    return true;
}

} // namespace roadmend
