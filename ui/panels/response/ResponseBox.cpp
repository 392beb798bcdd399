#include "ui/panels/response/ResponseBox.h"

#include "core/response/Orders.h"
#include "ui/cartography/ResponseWording.h"
#include "ui/panels/common/Controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSpinBox>

namespace roadmend {

ResponseBox::ResponseBox(Document& document, PlanRunner& runner)
    : m_document(document),
      m_runner(runner),
      m_slip(headingLabel({})),
      m_changes(plainLabel()),
      m_thresholdRow(new QWidget),
      m_threshold(numberEdit(100, 1)),
      m_confidence(noteLabel())
{
    m_slip->setObjectName(QStringLiteral("slip"));
    m_changes->setObjectName(QStringLiteral("orderChanges"));
    m_confidence->setObjectName(QStringLiteral("confidence"));
    m_threshold->setObjectName(QStringLiteral("changeThreshold"));
    m_threshold->setSuffix(QStringLiteral(" %"));
    m_threshold->setToolTip(tr("A new plan changes the crews' orders only if that gains this much of the aim, or makes "
                               "a place that is due less late."));
    QLabel* label = plainLabel(tr("Change orders to gain over"));
    label->setBuddy(m_threshold);
    m_threshold->setAccessibleName(label->text());
    auto* row = new QHBoxLayout(m_thresholdRow);
    row->setContentsMargins({});
    row->addWidget(label, 1);
    row->addWidget(m_threshold);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    for (QWidget* part : std::initializer_list<QWidget*>{m_slip, m_changes, m_thresholdRow, m_confidence})
        layout->addWidget(part);

    connect(m_threshold, &QDoubleSpinBox::valueChanged, this, [this](double percent) {
        m_document.edit(
            tr("Change how steady orders are"),
            [percent](Scenario& scenario) { scenario.goal.changeThreshold = percent / 100; },
            QStringLiteral("threshold"));
    });
    for (const auto changed : {&Document::planChanged, &Document::logChanged, &Document::confidenceChanged})
        connect(&document, changed, this, &ResponseBox::refresh);
    connect(&runner, &PlanRunner::runningChanged, this, &ResponseBox::refresh);
    refresh();
}

QStringList ResponseBox::comparison(const CheckedPlan& ordered) const
{
    const CheckedPlan& plan = *m_document.plan();
    QStringList lines =
        ResponseWording::overdue(m_document.log(), *plan.partition) + ResponseWording::waits(ordered, plan);
    const QStringList changes = ResponseWording::changeLines(ordered, plan);
    const bool isHeld = plan.routes == ordered.routes;
    if (!crewsNeedingOrders(m_document.log().orders, plan, nextShiftEnd(*plan.partition)).empty())
        lines << changes
              << (changes.isEmpty() ? tr("No order changes, but the next shift needs its papers. Issue the orders.")
                                    : tr("The crews do not know this yet. Issue the orders."));
    else
        lines << changes << (isHeld ? tr("The crews hold these orders.") : tr("No crew needs new orders."));
    return lines;
}

void ResponseBox::refresh()
{
    const std::shared_ptr<const CheckedPlan>& ordered = m_document.log().orders.plan;
    const bool compares = ordered && m_document.hasOwnCurrentPlan() && !m_runner.isRunning();
    const bool isOrdered = compares && ordered->routes == m_document.plan()->routes;
    showText(m_slip, compares && !isOrdered ? ResponseWording::slip(*ordered, *m_document.plan()) : QString());
    showText(m_changes, compares ? comparison(*ordered).join('\n') : QString());
    m_thresholdRow->setVisible(ordered && m_document.isEditable());
    showValue(m_threshold, 100 * m_document.scenario().goal.changeThreshold);
    const std::shared_ptr<const Confidence> confidence = m_document.planIsCurrent() ? m_document.confidence() : nullptr;
    showText(m_confidence, confidence ? ResponseWording::confidence(m_document.scenario(), *confidence) : QString());
    setVisible(ordered || !m_confidence->text().isEmpty());
}

} // namespace roadmend
