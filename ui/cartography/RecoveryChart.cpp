#include "ui/cartography/RecoveryChart.h"

#include "ui/cartography/Furniture.h"
#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"

#include <QPainter>

namespace roadmend {

RecoveryChart::RecoveryChart(std::vector<RecoveryCurve> curves, const QRectF& frame, double unit, const MapStyle& style)
    : m_curves(std::move(curves)), m_unit(unit), m_style(style)
{
    m_countsPeople = std::ranges::any_of(m_curves, [](const RecoveryCurve& curve) {
        return curve.plan->partition->peopleCutOff() > 0 || curve.plan->eventPersonHours() > 0;
    });
    for (const RecoveryCurve& curve : m_curves) {
        double total = 0;
        for (RecoveryStep& step : m_steps.emplace_back(recoveryOf(curve.past, *curve.plan, m_countsPeople))) {
            total += step.cutOff;
            step.at += offsetOf(curve);
        }
        m_total = std::max(m_total, total);
        m_axis.begin = std::min(m_axis.begin, m_steps.back().front().at);
        m_axis.end = std::max({m_axis.end, offsetOf(curve) + curve.plan->figures.finish, m_steps.back().back().at});
        if (curve.confidence && !curve.confidence->band.empty())
            m_axis.end = std::max(m_axis.end, curve.confidence->band.back().at);
    }
    const double left = HaloText(Wording::number(m_total), 10.5 * unit).size().width() + 22 * unit;
    m_axis.plot = frame.adjusted(left, 26 * unit, -30 * unit, -20 * unit);
}

Millis RecoveryChart::offsetOf(const RecoveryCurve& curve) const
{
    return curve.plan->partition->scenario().past.elapsed - m_curves.front().plan->partition->scenario().past.elapsed;
}

double RecoveryChart::y(double value) const
{
    return m_axis.plot.bottom() - m_axis.plot.height() * value / m_total;
}

void RecoveryChart::paintValueAxis(QPainter& painter) const
{
    const QRectF& plot = m_axis.plot;
    const auto tick = [&](double value, const QPen& pen) {
        painter.setPen(pen);
        painter.drawLine(QLineF(plot.left(), y(value), plot.right(), y(value)));
        const HaloText label(Wording::number(value), 10.5 * m_unit);
        label.paint(painter,
                    QPointF(plot.left() - label.size().width() - 6 * m_unit, y(value) - label.size().height() / 2),
                    m_style.faintText, {});
    };
    const double step = std::max(1.0, roundStepBelow(m_total * 55 * m_unit / std::max(plot.height(), 55 * m_unit)));
    for (int index = 0; y(index * step) > plot.top() + 13 * m_unit; ++index)
        tick(index * step, QPen(m_style.grid, m_unit));
    tick(m_total, Qt::NoPen);
    painter.setPen(QPen(m_style.faintText, 0.8 * m_unit, Qt::DashLine));
    // New damage raises the line of those who have to be reconnected.
    QPolygonF cutOff = lineOf(0, &RecoveryStep::cutOff).mid(2);
    painter.drawPolyline(cutOff << QPointF(plot.right(), cutOff.back().y()));
}

QPolygonF RecoveryChart::lineOf(int curve, double RecoveryStep::* figure) const
{
    QPolygonF line{{m_axis.plot.bottomLeft()}};
    double sum = 0;
    for (const RecoveryStep& step : m_steps[curve]) {
        line << QPointF(m_axis.x(step.at), y(sum));
        sum += step.*figure;
        line << QPointF(m_axis.x(step.at), y(sum));
    }
    return line;
}

void RecoveryChart::paintBand(QPainter& painter, const QColor& colour) const
{
    const RecoveryCurve& curve = m_curves.front();
    const Partition& partition = *curve.plan->partition;
    const double before =
        m_total - (m_countsPeople ? partition.peopleCutOff()
                                  : partition.partCount(Reach::CutOff) + partition.partCount(Reach::OutOfReach));
    QPolygonF outline;
    for (const Confidence::Band& point : curve.confidence->band) {
        outline.prepend({m_axis.x(point.at), y(before + point.low)});
        outline.append({m_axis.x(point.at), y(before + point.high)});
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(outline);
}

bool RecoveryChart::hasBand() const
{
    const RecoveryCurve& curve = m_curves.front();
    return m_curves.size() == 1 && curve.confidence && !curve.confidence->band.empty() &&
           m_countsPeople == (curve.plan->partition->peopleCutOff() > 0);
}

void RecoveryChart::paintCurve(QPainter& painter, int curve, const QPen& pen) const
{
    QPolygonF line = lineOf(curve, &RecoveryStep::reconnected);
    line << QPointF(
        std::max(line.back().x(), m_axis.x(offsetOf(m_curves[curve]) + m_curves[curve].plan->figures.finish)),
        line.back().y());
    if (m_curves.size() == 1 && !hasBand()) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(pen.color(), 0.14));
        painter.drawPolygon(QPolygonF(line) << QPointF(line.back().x(), y(0)));
    }
    painter.setPen(pen);
    painter.drawPolyline(line);
}

void RecoveryChart::paint(QPainter& painter) const
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    m_axis.paint(painter, m_curves.front().plan->partition->scenario(), m_unit, m_style);
    paintValueAxis(painter);
    QPointF key = m_axis.plot.topLeft() - QPointF(0, 20 * m_unit);
    const auto write = [&](const HaloText& text) {
        text.paint(painter, key, m_style.text, {});
        key.rx() += text.size().width() + 18 * m_unit;
    };
    write(HaloText(m_countsPeople ? tr("People reconnected") : tr("Parts reconnected"), 11 * m_unit, true));
    if (hasBand()) {
        const QColor pale = withAlpha(m_style.crews.front(), 0.2);
        paintBand(painter, pale);
        painter.fillRect(QRectF(key + QPointF(0, 2) * m_unit, QSizeF(22, 11) * m_unit), pale);
        key.rx() += 27 * m_unit;
        write(HaloText(tr("Likely range: 1 in 5 by its left edge, 4 in 5 by its right"), 11 * m_unit));
    }
    for (int index = 0; index < std::ssize(m_curves); ++index) {
        QPen pen(m_style.crews[index % m_style.crews.size()], 2 * m_unit, Qt::SolidLine, Qt::FlatCap);
        if (const QList<qreal> dashes = crewDashes(index); !dashes.isEmpty())
            pen.setDashPattern(dashes);
        paintCurve(painter, index, pen);
        if (m_curves[index].name.isEmpty())
            continue;
        painter.drawLine(key + QPointF(0, 7) * m_unit, key + QPointF(22, 7) * m_unit);
        key.rx() += 27 * m_unit;
        write(HaloText(m_curves[index].name, 11 * m_unit));
    }
    if (m_curves.size() == 1)
        m_axis.paintNow(painter, m_unit, m_style);
    painter.restore();
}

QString RecoveryChart::describe(QPointF at) const
{
    if (!m_axis.plot.contains(at))
        return {};
    const CheckedPlan& plan = *m_curves.front().plan;
    const Millis time = m_axis.timeAt(at.x());
    double sum = 0;
    for (const RecoveryStep& step : m_steps.front())
        sum += step.at <= time ? step.reconnected : 0;
    return tr("%1: %2 of %3 reconnected")
        .arg(Wording::clock(plan.partition->scenario(), time), Wording::number(sum), Wording::number(m_total));
}

} // namespace roadmend
