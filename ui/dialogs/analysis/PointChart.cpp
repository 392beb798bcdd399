#include "ui/dialogs/analysis/PointChart.h"

#include "core/network/Geometry.h"
#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/Furniture.h"

#include <QGraphicsLayout>
#include <QLineSeries>
#include <QMouseEvent>
#include <QScatterSeries>
#include <QValueAxis>

namespace roadmend {
namespace {

QValueAxis* makeAxis(const QString& title, double low, double high, double leastStep, const QColor& ink,
                     const MapStyle& style)
{
    const double margin = std::max({(high - low) / 14, leastStep / 2, high == low ? std::abs(high) / 20 + 0.5 : 0});
    const double step = std::max(leastStep, roundStepBelow((high - low + 2 * margin) / 4));
    auto* axis = new QValueAxis;
    axis->setRange(low < 0 ? low - margin : std::max(0.0, low - margin), high + margin);
    axis->setTickInterval(step);
    axis->setTickType(QValueAxis::TicksDynamic);
    axis->setLabelFormat(QStringLiteral("%.") + QString::number(std::max(0, -qFloor(std::log10(step)))) + 'f');
    axis->setTruncateLabels(false);
    axis->setTitleText(title);
    axis->setTitleBrush(ink);
    axis->setTitleFont(mapFont(12));
    axis->setLabelsFont(mapFont(11));
    axis->setLabelsColor(ink);
    axis->setGridLineColor(style.grid);
    axis->setLinePenColor(style.grid);
    return axis;
}

Box rangeOf(const QList<QPointF>& points)
{
    Box range;
    for (const QPointF point : points)
        range.include(Point{point.x(), point.y()});
    return range;
}

} // namespace

PointChart::PointChart()
{
    setRenderHint(QPainter::Antialiasing);
    setAccessibleName(tr("Chart"));
    setMinimumHeight(220);
    setCursor(Qt::PointingHandCursor);
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setMargins({6, 10, 10, 2});
    chart()->setBackgroundRoundness(0);
    chart()->setLocalizeNumbers(true);
    chart()->legend()->hide();
    plot({}, {});
}

void PointChart::plot(const QString& xTitle, const std::vector<Curve>& curves, Across kind)
{
    const MapStyle& style = styleFor(*this);
    chart()->setBackgroundBrush(palette().base());
    chart()->removeAllSeries();
    for (QAbstractAxis* axis : chart()->axes()) {
        chart()->removeAxis(axis);
        delete axis;
    }
    m_curves.clear();
    if (curves.empty() || curves.front().points.isEmpty())
        return;

    const auto range = rangeOf(curves.front().points);
    QValueAxis* across = makeAxis(xTitle, range.minX, range.maxX, kind == Across::Measures ? 0 : 1, style.text, style);
    chart()->addAxis(across, Qt::AlignBottom);
    for (const Curve& curve : curves) {
        const bool isFirst = m_curves.empty();
        const QColor colour = style.crews[m_curves.size()];
        QValueAxis* up = makeAxis(curve.title, rangeOf(curve.points).minY, rangeOf(curve.points).maxY, 0,
                                  curves.size() > 1 ? colour : style.text, style);
        up->setGridLineVisible(isFirst);
        chart()->addAxis(up, isFirst ? Qt::AlignLeft : Qt::AlignRight);

        auto* line = new QLineSeries;
        auto* dots = new QScatterSeries;
        auto* mark = new QScatterSeries;
        for (QXYSeries* series : std::initializer_list<QXYSeries*>{line, mark, dots}) {
            chart()->addSeries(series);
            series->attachAxis(across);
            series->attachAxis(up);
        }
        line->setPen(QPen(colour, 1.5, isFirst ? Qt::SolidLine : Qt::DashLine));
        line->replace(curve.points);
        line->setVisible(kind != Across::Categories);
        dots->setMarkerShape(isFirst ? QScatterSeries::MarkerShapeCircle : QScatterSeries::MarkerShapeRectangle);
        dots->setMarkerSize(9);
        dots->setColor(colour);
        dots->setBorderColor(style.halo);
        dots->replace(curve.points);
        mark->setMarkerSize(20);
        mark->setColor(withAlpha(colour, 0.25));
        mark->setBorderColor(style.text);
        m_curves.push_back({curve.points, mark});
    }
}

void PointChart::markPoint(int index)
{
    for (const Plotted& curve : m_curves)
        curve.mark->replace(index == none ? QList<QPointF>() : curve.points.mid(index, 1));
}

QPoint PointChart::positionOf(int index) const
{
    return mapFromScene(chart()->mapToPosition(m_curves.front().points[index], m_curves.front().mark));
}

void PointChart::mousePressEvent(QMouseEvent* event)
{
    std::pair<double, int> nearest{std::numeric_limits<double>::infinity(), none};
    for (const Plotted& curve : m_curves)
        for (int index = 0; index < curve.points.size(); ++index)
            nearest = std::min(
                nearest,
                {QLineF(chart()->mapToPosition(curve.points[index], curve.mark), mapToScene(event->pos())).length(),
                 index});
    if (nearest.second != none)
        emit pointClicked(nearest.second);
}

} // namespace roadmend
