#include "ui/panels/plan/ResultPanel.h"

#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/Legend.h"
#include "ui/cartography/Wording.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/tables/CrewResultTable.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace roadmend {
namespace {

class LegendView : public QWidget {
public:
    explicit LegendView(MapCanvas& canvas)
    {
        setAccessibleName(ResultPanel::tr("Legend"));
        connect(&canvas, &MapCanvas::frameReady, this, [this, &canvas] {
            MapScene scene = canvas.scene();
            if (!scene.situation)
                return;
            // The crews' colours are in the table above.
            scene.result = nullptr;
            m_legend.emplace(scene, 1, false);
            setFixedHeight(qCeil(m_legend->size().height()));
            update();
        });
    }

protected:
    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        if (m_legend)
            m_legend->paint(painter, {0, 0});
    }

private:
    std::optional<Legend> m_legend;
};

QString asSentence(QStringList clauses)
{
    clauses.removeAll(QString());
    if (clauses.isEmpty())
        return {};
    const QString sentence = clauses.join(QStringLiteral("; ")) + QLatin1Char('.');
    return sentence.front().toUpper() + sentence.mid(1);
}

} // namespace

ResultPanel::ResultPanel(PlanRunner& runner, MapCanvas& canvas)
    : m_document(canvas.document()),
      m_runner(runner),
      m_state(plainLabel()),
      m_headline(headingLabel({}, 1.35)),
      m_subline(plainLabel()),
      m_caveats(plainLabel()),
      m_totals(noteLabel()),
      m_crews(new CrewResultTable(m_document)),
      m_details(plainLabel()),
      m_allCrews(new QPushButton(tr("Show all crews"))),
      m_buttons(new QHBoxLayout)
{
    m_headline->setObjectName(QStringLiteral("headline"));
    m_state->setObjectName(QStringLiteral("planState"));
    for (QLabel* notice : {m_state, m_caveats})
        notice->setStyleSheet(
            QStringLiteral("QLabel { background: #fdeec5; color: #4d3800; border-radius: 4px; padding: 6px }"));
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(10, 8, 10, 8);
    layout->setSpacing(7);
    for (QLabel* label : {m_state, m_headline, m_subline, m_caveats, m_totals}) {
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        layout->addWidget(label);
    }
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
    connect(&m_document, &Document::resultChanged, this, &ResultPanel::refresh);
    connect(&m_document, &Document::focusCrewChanged, this, &ResultPanel::refresh);
    connect(&runner, &PlanRunner::runningChanged, this, &ResultPanel::refresh);
    refresh();
}

void ResultPanel::addButton(QAction* action)
{
    m_buttons->addWidget(actionButton(action));
}

void ResultPanel::showGuidance()
{
    const Scenario& scenario = m_document.scenario();
    m_headline->setText(m_runner.isRunning() ? tr("Planning…") : tr("No plan yet"));
    if (scenario.blockages.empty())
        showText(m_subline, tr("Mark the blocked roads on the map. The parts that they cut off take colour at once."));
    else if (scenario.crews.empty())
        showText(m_subline, tr("Place the crews' base on the map."));
    else
        showText(m_subline, asSentence({Wording::damage(*m_document.situation())}) + QLatin1Char(' ') +
                                tr("Press Plan to find the crews' routes."));
    showText(m_caveats,
             m_document.hasRoads() ? Wording::caveats(*m_document.situation()).join(QLatin1Char('\n')) : QString());
}

QString ResultPanel::totals(const Result& result) const
{
    const Outcome& outcome = result.outcome;
    QStringList clauses;
    if (outcome.peopleReconnected > 0)
        clauses << tr("%1 reconnected").arg(Wording::people(outcome.peopleReconnected))
                << tr("%1 person-hours cut off").arg(Wording::number(outcome.personHours));
    if (const auto& budget = result.situation->scenario().goal.budget)
        clauses << tr("cost %1 of %2").arg(Wording::number(outcome.cost), Wording::number(*budget));
    else if (outcome.cost > 0)
        clauses << tr("cost %1").arg(Wording::number(outcome.cost));
    QStringList sentences{asSentence(clauses)};
    if (!result.situation->scenario().goal.countRepairTime)
        sentences << tr("Repair times are not counted.");
    if (result.plan.method == Method::Paper)
        sentences << tr("Made by the paper's method.");
    return sentences.join(QLatin1Char(' ')).trimmed();
}

QString ResultPanel::crewDetails(const Result& result, int crew) const
{
    const CrewOutcome& outcome = result.outcome.crews[crew];
    if (result.plan.routes[crew].empty())
        return tr("This crew is not needed, and stays where it is.");
    QStringList lines{tr("Drives %1 in %2, repairs for %3 and waits %4. Progress P: %5.")
                          .arg(Wording::length(outcome.lengthMetres), Wording::duration(outcome.driving),
                               Wording::duration(outcome.repairing), Wording::duration(outcome.waiting),
                               Wording::number(outcome.progress))};
    for (const int index : outcome.repairs) {
        const Repair& repair = result.outcome.repairs[index];
        QString line =
            tr("%1. %2, open at %3")
                .arg(QString::number(repair.number), Wording::roadName(result.situation->network(), repair.link),
                     Wording::clock(result.situation->scenario(), repair.end));
        if (!repair.reconnects.empty())
            line += QStringLiteral(": ") + Wording::partList(*result.situation, repair.reconnects, 2);
        lines << line;
    }
    return lines.join(QLatin1Char('\n'));
}

void ResultPanel::refresh()
{
    const Result* result = m_document.result().get();
    const bool current = m_document.resultIsCurrent();
    const int crew = current ? m_document.focusCrew() : none;
    const bool willUpdate = m_runner.isRunning() || m_runner.isLive();
    showText(m_state, !result || current ? QString()
                      : willUpdate       ? tr("This plan is out of date.")
                                         : tr("This plan is out of date: the scenario has changed. Press Plan again."));
    showText(m_totals, result ? totals(*result) : QString());
    showText(m_details, crew != none ? crewDetails(*result, crew) : QString());
    m_allCrews->setVisible(crew != none);
    m_crews->setVisible(result != nullptr);
    for (QLabel* label : {m_headline, m_subline})
        label->setEnabled(!result || current);
    if (!result)
        return showGuidance();
    m_headline->setText(Wording::achievement(*result));
    showText(m_subline, result->outcome.repairs.empty()
                            ? QString()
                            : asSentence({Wording::reopened(*result), Wording::quality(*result),
                                          m_runner.isRunning() ? tr("still searching") : QString()}));
    showText(m_caveats, current ? Wording::caveats(*result).join(QLatin1Char('\n')) : QString());
}

} // namespace roadmend
