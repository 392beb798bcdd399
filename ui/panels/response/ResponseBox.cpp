#include "ui/panels/response/ResponseBox.h"

#include "ui/cartography/ResponseWording.h"
#include "ui/cartography/Wording.h"
#include "ui/panels/common/Controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace roadmend {

ResponseBox::ResponseBox(Document& document, PlanRunner& runner)
    : m_document(document),
      m_runner(runner),
      m_slip(headingLabel({})),
      m_advice(plainLabel()),
      m_buttons(new QHBoxLayout),
      m_changes(plainLabel()),
      m_thresholdRow(new QWidget),
      m_threshold(numberEdit(100, 1)),
      m_confidence(noteLabel())
{
    m_slip->setObjectName(QStringLiteral("slip"));
    m_advice->setObjectName(QStringLiteral("advice"));
    m_changes->setObjectName(QStringLiteral("orderChanges"));
    m_changes->setTextFormat(Qt::RichText);
    m_threshold->setFixedWidth(11 * fontMetrics().averageCharWidth());
    m_threshold->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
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
    layout->addWidget(m_slip);
    layout->addWidget(m_advice);
    layout->addLayout(m_buttons);
    for (QWidget* part : std::initializer_list<QWidget*>{m_changes, m_thresholdRow, m_confidence})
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

void ResponseBox::addButton(QAction* action)
{
    m_buttons->addWidget(actionButton(action));
}

QString ResponseBox::advice(const Orders& ordered) const
{
    const CheckedPlan& plan = *m_document.plan();
    const std::vector<PaperNeed> needs = crewsNeedingPapers(&ordered, plan, nextShiftEnd(*plan.partition));
    QStringList sentences = ResponseWording::overdue(m_document.state(), *plan.partition) +
                            ResponseWording::waits(*m_document.promise(), plan);
    sentences << ResponseWording::unconfirmed(m_document.state())
              << ResponseWording::runningOut(m_document.scenario(), needs);
    QStringList uninformed;
    for (const PaperNeed& need : needs)
        if (!need.runsOutAt)
            uninformed << Wording::crewName(m_document.scenario(), need.crew);
    if (!uninformed.isEmpty())
        sentences << tr("Papers that differ from this plan: %1.").arg(ResponseWording::shortList(uninformed, 8));
    sentences << (needs.empty() ? tr("The crews hold the papers that they need.") : tr("Issue the orders."));
    sentences.removeAll(QString());
    return sentences.join(' ');
}

QString ResponseBox::changesAsMarkup(const Orders& ordered) const
{
    QString markup;
    for (int crew = 0; const QStringList& sentences : ResponseWording::changes(ordered, *m_document.plan())) {
        if (!sentences.isEmpty())
            markup += QStringLiteral("<p style='margin: 3px 0'><b>%1</b><br>%2</p>")
                          .arg(Wording::crewName(m_document.scenario(), crew).toHtmlEscaped(),
                               sentences.join('\n').toHtmlEscaped().replace('\n', QStringLiteral("<br>")));
        ++crew;
    }
    return markup;
}

void ResponseBox::refresh()
{
    const std::shared_ptr<const Orders>& ordered = m_document.state().orders();
    const bool compares = ordered && m_document.hasOwnCurrentPlan() && !m_runner.isRunning();
    const bool isOrdered = compares && m_document.promise()->partition.scenario().past == m_document.scenario().past &&
                           slipOf(*m_document.promise(), *m_document.plan()) == 0;
    showText(m_slip,
             compares && !isOrdered ? ResponseWording::slip(*m_document.promise(), *m_document.plan()) : QString());
    showText(m_advice, compares ? advice(*ordered) : QString());
    showText(m_changes, compares ? changesAsMarkup(*ordered) : QString());
    m_thresholdRow->setVisible(ordered && m_document.isEditable());
    showValue(m_threshold, 100 * m_document.scenario().goal.changeThreshold);
    const std::shared_ptr<const Confidence> confidence = m_document.planIsCurrent() ? m_document.confidence() : nullptr;
    showText(m_confidence, confidence ? ResponseWording::confidence(m_document.scenario(), *confidence) : QString());
    setVisible(!m_document.log().isEmpty() || m_document.plan());
}

} // namespace roadmend
