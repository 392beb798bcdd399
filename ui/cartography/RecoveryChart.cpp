#include "ui/cartography/RecoveryChart.h"

#include "ui/cartography/Furniture.h"
#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"

#include <QPainter>

namespace roadmend {

RecoveryChart::RecoveryChart(std::vector<RecoveryCurve> curves, const QRectF& frame, double unit, const MapStyle& style)
    : m_curves(std::move(curves)), m_unit(unit), m_style(style)
{
    m_countsPeople = std::ranges::any_of(
        m_curves, [](const RecoveryCurve& curve) { return curve.plan->partition->peopleCutOff() > 0; });
    for (const RecoveryCurve& curve : m_curves) {
        const Partition& partition = *curve.plan->partition;
        m_total = std::max<double>(m_total, m_countsPeople ? partition.peopleCutOff()
                                                           : partition.partCount(Reach::CutOff) +
                                                                 partition.partCount(Reach::OutOfReach));
        m_axis.end = std::max(m_axis.end, curve.plan->figures.finish);
    }
    const double left = HaloText(Wording::number(m_total), 10.5 * unit).size().width() + 22 * unit;
    m_axis.plot = frame.adjusted(left, 26 * unit, -30 * unit, -20 * unit);
}

std::vector<std::pair<Millis, double>> RecoveryChart::gains(const CheckedPlan& plan) const
{
    std::vector<std::pair<Millis, double>> steps;
    for (PartId part = 0; part < plan.partition->reachablePartCount(); ++part)
        if (const Millis at = plan.figures.reconnections[part].at; at <= m_axis.end)
            steps.emplace_back(at, m_countsPeople ? plan.partition->parts()[part].people : 1);
    std::ranges::sort(steps);
    return steps;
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
    tick(m_total, QPen(m_style.faintText, 0.8 * m_unit, Qt::DashLine));
}

void RecoveryChart::paintCurve(QPainter& painter, const CheckedPlan& plan, const QPen& pen) const
{
    QPolygonF line{{m_axis.plot.bottomLeft()}};
    double sum = 0;
    for (const auto& [when, gain] : gains(plan)) {
        line << QPointF(m_axis.x(when), y(sum));
        sum += gain;
        line << QPointF(m_axis.x(when), y(sum));
    }
    line << QPointF(std::max(line.back().x(), m_axis.x(plan.figures.finish)), y(sum));
    if (m_curves.size() == 1) {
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
    for (int index = 0; index < std::ssize(m_curves); ++index) {
        QPen pen(m_style.crews[index % m_style.crews.size()], 2 * m_unit, Qt::SolidLine, Qt::FlatCap);
        if (const QList<qreal> dashes = crewDashes(index); !dashes.isEmpty())
            pen.setDashPattern(dashes);
        paintCurve(painter, *m_curves[index].plan, pen);
        if (m_curves[index].name.isEmpty())
            continue;
        painter.drawLine(key + QPointF(0, 7) * m_unit, key + QPointF(22, 7) * m_unit);
        key.rx() += 27 * m_unit;
        write(HaloText(m_curves[index].name, 11 * m_unit));
    }
    painter.restore();
}

QString RecoveryChart::describe(QPointF at) const
{
    if (!m_axis.plot.contains(at))
        return {};
    const CheckedPlan& plan = *m_curves.front().plan;
    const Millis time = m_axis.timeAt(at.x());
    double sum = 0;
    for (const auto& [when, gain] : gains(plan))
        sum += when <= time ? gain : 0;
    return tr("%1: %2 of %3 reconnected")
        .arg(Wording::clock(plan.partition->scenario(), time), Wording::number(sum), Wording::number(m_total));
}

} // namespace roadmend
