#include "ui/panels/plan/PlanCharts.h"

#include "ui/canvas/Picker.h"
#include "ui/cartography/Timeline.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace roadmend {
namespace {

/// Plans from different updates share the clock of the event.
std::vector<RecoveryCurve> keptCurves(const ScenarioFile& file)
{
    std::vector<RecoveryCurve> curves;
    curves.reserve(file.keptPlans.size());
    for (const KeptPlan& kept : file.keptPlans)
        curves.push_back({kept.name, kept.plan, historyOf(file.log, kept.plan->partition->scenario())});
    return curves;
}

} // namespace

TimeChartView::TimeChartView(Document& document, const QString& name, QString emptyText)
    : m_document(document), m_emptyText(std::move(emptyText))
{
    setAccessibleName(name);
    setMinimumSize(240, 100);
    for (const auto changed : {&Document::planChanged, &Document::momentChanged, &Document::keptPlansChanged,
                               &Document::logChanged, &Document::confidenceChanged})
        connect(&document, changed, this, qOverload<>(&QWidget::update));
}

void TimeChartView::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (!hasChart()) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
        return;
    }
    m_axis = paintChart(painter);
    if (const auto moment = m_document.moment()) {
        painter.setPen(QPen(styleFor(*this).text, 2));
        painter.drawLine(QLineF(m_axis.x(*moment), m_axis.plot.top(), m_axis.x(*moment), m_axis.plot.bottom()));
    }
}

void TimeChartView::mouseMoveEvent(QMouseEvent* event)
{
    if (hasChart() && event->buttons().testFlag(Qt::LeftButton))
        m_document.setMoment(m_axis.timeAt(event->position().x()));
}

bool TimeChartView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || !hasChart())
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(describe(help->pos())), this);
    return true;
}

TimelineView::TimelineView(Document& document)
    : TimeChartView(document, tr("Timeline"), tr("Press Plan to see when each crew drives, repairs and waits."))
{
}

TimeAxis TimelineView::paintChart(QPainter& painter) const
{
    const Timeline timeline(*document().plan(), rect(), 1, styleFor(*this), document().history());
    timeline.paint(painter);
    return timeline.axis();
}

QString TimelineView::describe(QPointF at) const
{
    return Timeline(*document().plan(), rect(), 1, styleFor(*this), document().history()).describe(at);
}

RecoveryView::RecoveryView(Document& document, Plans plans)
    : TimeChartView(document, tr("Recovery curve"),
                    plans == Plans::Shown ? tr("Press Plan to see how soon people are reconnected.") : QString()),
      m_plans(plans)
{
}

std::vector<RecoveryCurve> RecoveryView::curves() const
{
    std::vector<RecoveryCurve> curves;
    if (m_plans == Plans::Kept)
        curves = keptCurves(document().scenarioFile());
    else if (document().planIsCurrent())
        curves.push_back({{}, document().plan(), document().history(), document().confidence()});
    // The table beside the chart names the colours, and has the room to.
    for (RecoveryCurve& curve : curves)
        curve.name.clear();
    return curves;
}

TimeAxis RecoveryView::paintChart(QPainter& painter) const
{
    const RecoveryChart chart(curves(), rect(), 1, styleFor(*this));
    chart.paint(painter);
    return chart.axis();
}

QString RecoveryView::describe(QPointF at) const
{
    return m_plans == Plans::Shown ? RecoveryChart(curves(), rect(), 1, styleFor(*this)).describe(at) : QString();
}

} // namespace roadmend
