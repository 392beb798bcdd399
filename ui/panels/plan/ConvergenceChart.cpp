#include "ui/panels/plan/ConvergenceChart.h"

#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/Furniture.h"

#include <QBoxLayout>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QValueAxis>

namespace roadmend {

ConvergenceChart::ConvergenceChart(Document& document, PlanRunner& runner)
{
    setAccessibleName(tr("Convergence"));
    m_redraw.setSingleShot(true);
    m_redraw.setInterval(100);
    connect(&m_redraw, &QTimer::timeout, this, &ConvergenceChart::redraw);
    connect(&runner, &PlanRunner::started, this, [this] { m_samples.clear(); });
    connect(&document, &Document::opened, this, [this] {
        m_samples.clear();
        redraw();
    });
    connect(&runner, &PlanRunner::progressed, this, [this](const Progress& progress) {
        record({progress.iteration, progress.bestLongest, progress.iterationLongest, progress.lowerBound});
    });
    connect(&runner, &PlanRunner::planned, this, [this, &document] {
        if (const auto& plan = document.plan()) {
            const std::int64_t last = m_samples.empty() ? 0 : m_samples.back().iteration;
            record({std::max({plan->iterations, last, std::int64_t{1}}), plan->figures.finish, 0, plan->lowerBound});
        }
    });
}

void ConvergenceChart::record(const Sample& sample)
{
    constexpr std::size_t mostSamples = 2000;
    if (m_samples.size() >= mostSamples) {
        for (std::size_t kept = 0; kept < mostSamples / 2; ++kept)
            m_samples[kept] = m_samples[2 * kept];
        m_samples.resize(mostSamples / 2);
    }
    m_samples.push_back(sample);
    if (!m_redraw.isActive())
        m_redraw.start();
}

void ConvergenceChart::buildChart()
{
    m_view = new QChartView;
    m_view->setRenderHint(QPainter::Antialiasing);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QChart* chart = m_view->chart();
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->setMargins({4, 4, 4, 0});
    chart->setBackgroundRoundness(0);
    chart->setLocalizeNumbers(true);
    chart->legend()->setAlignment(Qt::AlignRight);
    chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    m_iterations = new QValueAxis;
    m_iterations->setTitleText(tr("Iteration"));
    m_iterations->setLabelFormat(QStringLiteral("%.0f"));
    m_time = new QValueAxis;
    chart->addAxis(m_iterations, Qt::AlignBottom);
    chart->addAxis(m_time, Qt::AlignLeft);
    const std::array names{tr("This iteration"), tr("Best plan so far"), tr("Limit that no plan beats")};
    for (std::size_t index = 0; index < m_series.size(); ++index) {
        m_series[index] = new QLineSeries;
        m_series[index]->setName(names[index]);
        chart->addSeries(m_series[index]);
        m_series[index]->attachAxis(m_iterations);
        m_series[index]->attachAxis(m_time);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_view);
    applyStyle();
}

void ConvergenceChart::applyStyle()
{
    const MapStyle& style = styleFor(*this);
    QChart* chart = m_view->chart();
    chart->setBackgroundBrush(palette().base());
    chart->legend()->setLabelColor(style.text);
    chart->legend()->setFont(mapFont(11));
    for (QValueAxis* axis : {m_iterations, m_time}) {
        axis->setTickType(QValueAxis::TicksDynamic);
        axis->setTruncateLabels(false);
        axis->setLabelsFont(mapFont(11));
        axis->setTitleFont(mapFont(11));
        axis->setLabelsColor(style.faintText);
        axis->setTitleBrush(style.faintText);
        axis->setGridLineColor(style.grid);
        axis->setLinePenColor(style.grid);
    }
    m_series[0]->setPen(QPen(withAlpha(style.faintText, 0.55), 1));
    m_series[1]->setPen(QPen(style.crews[0], 2.5));
    m_series[2]->setPen(QPen(style.crews[1], 2, Qt::DashLine));
}

void ConvergenceChart::redraw()
{
    if (m_view)
        m_view->setHidden(m_samples.empty());
    if (!isVisible() || m_samples.empty())
        return;
    if (!m_view)
        buildChart();
    const bool inHours = m_samples.back().best > 3 * oneHour;
    const auto value = [inHours](Millis time) { return toHours(time) * (inHours ? 1 : 60); };
    std::array<QList<QPointF>, 3> lines;
    Box range;
    for (const Sample& sample : m_samples) {
        const auto x = static_cast<double>(sample.iteration);
        if (sample.ofIteration > 0)
            lines[0] << QPointF(x, value(sample.ofIteration));
        if (!lines[1].isEmpty())
            lines[1] << QPointF(x, lines[1].back().y());
        lines[1] << QPointF(x, value(sample.best));
        if (sample.bound > 0)
            lines[2] << QPointF(x, value(sample.bound));
    }
    for (const QList<QPointF>& line : lines)
        for (const QPointF point : line)
            range.include(Point{point.x(), point.y()});
    const double margin = std::max({range.height() / 10, range.maxY / 50, 0.05});
    const double width = std::max(range.maxX, 1.0);
    // A tick interval that is too fine for the range, even for a moment, would make thousands of labels.
    const auto setRange = [](QValueAxis* axis, double low, double high, double interval) {
        axis->setTickInterval(std::max(axis->tickInterval(), interval));
        axis->setRange(low, high);
        axis->setTickInterval(interval);
    };
    const double timeStep = roundStepBelow((range.height() + 2 * margin) / 2.5);
    setRange(m_iterations, 0, width, roundStepBelow(std::max(width / 4, 1.0)));
    setRange(m_time, std::max(0.0, range.minY - margin), range.maxY + margin, timeStep);
    m_time->setLabelFormat(QStringLiteral("%.") + QString::number(std::max(0, -qFloor(std::log10(timeStep)))) +
                           QLatin1Char('f'));
    m_time->setTitleText(inHours ? tr("Hours") : tr("Minutes"));
    for (std::size_t index = 0; index < lines.size(); ++index) {
        m_series[index]->replace(lines[index]);
        m_series[index]->setVisible(!lines[index].isEmpty());
    }
}

void ConvergenceChart::showEvent(QShowEvent*)
{
    redraw();
}

void ConvergenceChart::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange && m_view)
        applyStyle();
}

void ConvergenceChart::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    if (m_samples.empty())
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Press Plan to watch the search improve the plan."));
}

} // namespace roadmend
