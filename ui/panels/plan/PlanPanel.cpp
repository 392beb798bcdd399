#include "ui/panels/plan/PlanPanel.h"

#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/Reasons.h"
#include "ui/cartography/Wording.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/map/LegendView.h"
#include "ui/panels/response/ResponseBox.h"
#include "ui/panels/tables/CrewFiguresTable.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace roadmend {
namespace {

QString asSentence(QStringList clauses)
{
    clauses.removeAll(QString());
    if (clauses.isEmpty())
        return {};
    const QString sentence = clauses.join(QStringLiteral("; ")) + QLatin1Char('.');
    return sentence.front().toUpper() + sentence.mid(1);
}

} // namespace

PlanPanel::PlanPanel(PlanRunner& runner, MapCanvas& canvas)
    : m_document(canvas.document()),
      m_runner(runner),
      m_state(plainLabel()),
      m_headline(headingLabel({}, 1.35)),
      m_subline(plainLabel()),
      m_caveats(plainLabel()),
      m_reasons(plainLabel()),
      m_totals(noteLabel()),
      m_crews(new CrewFiguresTable(m_document)),
      m_details(plainLabel()),
      m_allCrews(new QPushButton(tr("Show all crews"))),
      m_buttons(new QHBoxLayout)
{
    m_headline->setObjectName(QStringLiteral("headline"));
    m_reasons->setObjectName(QStringLiteral("reasons"));
    m_state->setObjectName(QStringLiteral("planState"));
    for (QLabel* notice : {m_state, m_caveats})
        notice->setStyleSheet(
            QStringLiteral("QLabel { background: #fdeec5; color: #4d3800; border-radius: 4px; padding: 6px }"));
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(10, 8, 10, 8);
    layout->setSpacing(7);
    for (QLabel* label : {m_state, m_headline, m_subline, m_caveats, m_reasons, m_totals}) {
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        layout->addWidget(label);
    }
    layout->insertWidget(layout->indexOf(m_reasons), m_response = new ResponseBox(m_document, runner));
    layout->addWidget(m_crews);
    layout->addWidget(m_details);
    layout->addWidget(m_allCrews);
    layout->addLayout(m_buttons);
    layout->addStretch();
    layout->addWidget(new LegendView(canvas));
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);

    connect(m_allCrews, &QPushButton::clicked, this, [this] { m_document.setFocusCrew(none); });
    connect(&m_document, &Document::planChanged, this, &PlanPanel::refresh);
    connect(&m_document, &Document::focusCrewChanged, this, &PlanPanel::refresh);
    connect(&m_document, &Document::selectionChanged, this, &PlanPanel::showReasons);
    connect(&runner, &PlanRunner::runningChanged, this, &PlanPanel::refresh);
    refresh();
}

void PlanPanel::addButton(QAction* action)
{
    m_buttons->addWidget(actionButton(action));
}

void PlanPanel::showGuidance()
{
    const Scenario& scenario = m_document.scenario();
    m_headline->setText(m_runner.isRunning() ? tr("Planning…") : tr("No plan yet"));
    if (scenario.sites.empty())
        showText(m_subline, tr("Mark the blocked roads on the map."));
    else if (scenario.crews.empty())
        showText(m_subline, tr("Place the crews' base on the map."));
    else
        showText(m_subline, asSentence({Wording::damage(*m_document.partition())}) + QLatin1Char(' ') +
                                tr("Press Plan to find the crews' routes."));
    showText(m_caveats,
             m_document.hasRoads() ? Wording::caveats(*m_document.partition()).join(QLatin1Char('\n')) : QString());
}

QString PlanPanel::totals(const CheckedPlan& plan) const
{
    const PlanFigures& figures = plan.figures;
    QStringList clauses;
    if (plan.eventPersonHours() > 0)
        clauses << tr("%1 person-hours cut off").arg(Wording::number(plan.eventPersonHours()));
    if (const auto& budget = plan.partition->scenario().goal.budget)
        clauses << tr("cost %1 of %2").arg(Wording::number(figures.cost), Wording::number(*budget));
    else if (figures.cost > 0)
        clauses << tr("cost %1").arg(Wording::number(figures.cost));
    QStringList sentences{asSentence(clauses)};
    if (!plan.partition->scenario().goal.countRepairTime)
        sentences << tr("Repair times are not counted.");
    if (plan.method == Method::Paper)
        sentences << tr("Made by the paper's method.");
    return sentences.join(QLatin1Char(' ')).trimmed();
}

QString PlanPanel::crewDetails(const CheckedPlan& plan, int crew) const
{
    const CrewFigures& figures = plan.figures.crews[crew];
    if (plan.routes[crew].empty())
        return Reasons(plan).idleCrew(crew);
    QStringList lines{tr("Drives %1 in %2, repairs for %3 and waits %4.")
                          .arg(Wording::length(figures.lengthMetres), Wording::duration(figures.driving),
                               Wording::duration(figures.repairing), Wording::duration(figures.waiting))};
    for (const int index : figures.repairs) {
        const Repair& repair = plan.figures.repairs[index];
        QString line =
            tr("%1, open at %2")
                .arg(m_document.siteNames().of(repair.site), Wording::clock(plan.partition->scenario(), repair.end));
        if (!repair.reconnects.empty())
            line += QStringLiteral(": ") + Wording::partList(*plan.partition, repair.reconnects, 2);
        lines << line;
    }
    for (const Help& help : plan.figures.helps)
        if (help.crew == crew)
            lines << tr("Helps at %1 until %2")
                         .arg(m_document.siteNames().of(help.site),
                              Wording::clock(plan.partition->scenario(), help.end));
    return lines.join(QLatin1Char('\n'));
}

void PlanPanel::showReasons()
{
    if (!m_document.planIsCurrent())
        return showText(m_reasons, {});
    const Reasons reasons(*m_document.plan());
    if (m_document.selectedPlace() != none)
        showText(m_reasons, reasons.place(m_document.selectedPlace()));
    else if (m_document.selectedSites().size() == 1)
        showText(m_reasons, reasons.site(m_document.selectedSites().front()));
    else
        showText(m_reasons, reasons.overall().join(QLatin1Char(' ')));
}

void PlanPanel::refresh()
{
    const CheckedPlan* plan = m_document.plan().get();
    const bool current = m_document.planIsCurrent();
    const int crew = current ? m_document.focusCrew() : none;
    const bool willUpdate = m_runner.isRunning() || m_runner.isLive();
    showText(m_state, !plan || current ? QString()
                      : willUpdate     ? tr("This plan is out of date.")
                                       : tr("This plan is out of date: the scenario has changed. Press Plan again."));
    showText(m_totals, plan ? totals(*plan) : QString());
    showText(m_details, crew != none ? crewDetails(*plan, crew) : QString());
    showReasons();
    m_allCrews->setVisible(crew != none);
    m_crews->setVisible(plan != nullptr);
    for (QLabel* label : {m_headline, m_subline})
        label->setEnabled(!plan || current);
    if (!plan)
        return showGuidance();
    m_headline->setText(Wording::achievement(*plan));
    showText(m_subline, QStringList{Wording::details(*plan), m_runner.isRunning() ? tr("Still searching.") : QString()}
                            .join(' ')
                            .trimmed());
    showText(m_caveats, current ? Wording::caveats(*plan).join(QLatin1Char('\n')) : QString());
}

} // namespace roadmend
