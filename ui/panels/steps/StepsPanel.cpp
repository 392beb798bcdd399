#include "ui/panels/steps/StepsPanel.h"

#include "core/importing/roads/RoadSource.h"
#include "core/scenario/CrewEdits.h"
#include "ui/cartography/Wording.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/steps/BaseList.h"
#include "ui/panels/steps/DamageForm.h"
#include "ui/panels/steps/HoursForm.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

namespace roadmend {

StepsPanel::StepsPanel(Document& document, const StepActions& actions)
    : m_document(document),
      m_steps(new QVBoxLayout),
      m_roads(plainLabel()),
      m_damage(plainLabel()),
      m_crews(plainLabel()),
      m_people(plainLabel()),
      m_objective(choiceEdit({Wording::objective(Objective::Time), Wording::objective(Objective::People),
                              Wording::objective(Objective::Importance)})),
      m_reconnectTo(choiceEdit({tr("A base"), tr("The main network")})),
      m_skipEmpty(new QCheckBox(tr("Skip parts where nobody lives")))
{
    m_steps->setContentsMargins(10, 6, 10, 4);
    m_steps->setSpacing(4);
    addStep(tr("Roads"), m_roads, {actions.roadSettings, actions.checkNetwork});
    addStep(tr("Damage"), m_damage, {actions.importDamage});
    m_steps->addWidget(new DamageForm(document, actions.corridorTool));
    addStep(tr("Crews"), m_crews, {actions.baseTool});
    m_steps->addWidget(new BaseList(document));
    m_steps->addWidget(new HoursForm(document));
    addStep(tr("People"), m_people, {actions.placeTool, actions.importPeople});
    m_steps->addStretch();

    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setFocusPolicy(Qt::NoFocus);
    auto* content = new QWidget;
    content->setLayout(m_steps);
    scroll->setWidget(content);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(scroll, 1);
    layout->addWidget(makePlanBox(actions));

    connect(m_objective, &QComboBox::activated, this, [this](int objective) {
        m_document.edit(tr("Set the aim"),
                        [&](Scenario& scenario) { scenario.goal.objective = static_cast<Objective>(objective); });
    });
    connect(m_reconnectTo, &QComboBox::activated, this, [this](int choice) {
        m_document.edit(tr("Change a rule"),
                        [&](Scenario& scenario) { scenario.goal.reconnectTo = static_cast<ReconnectTo>(choice); });
    });
    connect(m_skipEmpty, &QCheckBox::clicked, this, [this](bool on) {
        m_document.edit(tr("Change a rule"), [&](Scenario& scenario) { scenario.goal.minPeople = on ? 1 : 0; });
    });
    connect(&document, &Document::scenarioChanged, this, &StepsPanel::refresh);
    refresh();
}

void StepsPanel::addStep(const QString& title, QLabel* summary, std::initializer_list<QAction*> commands)
{
    if (m_stepCount > 0)
        m_steps->addSpacing(9);
    auto* number = new QLabel(QString::number(++m_stepCount));
    number->setAlignment(Qt::AlignCenter);
    number->setFixedSize(20, 20);
    number->setStyleSheet(QStringLiteral("background: #0067b1; color: white; border-radius: 10px; font-weight: bold"));
    auto* heading = new QHBoxLayout;
    heading->setSpacing(5);
    heading->addWidget(number);
    heading->addWidget(headingLabel(title, 1.12), 1);
    for (QAction* command : commands) {
        auto* button = new QToolButton;
        button->setDefaultAction(command);
        button->setToolButtonStyle(commands.size() > 1 ? Qt::ToolButtonTextOnly : Qt::ToolButtonTextBesideIcon);
        // Two buttons share a short text.
        button->setAccessibleName(command->text().remove(u'&'));
        heading->addWidget(button);
    }
    m_steps->addLayout(heading);
    m_steps->addWidget(summary);
}

QWidget* StepsPanel::makePlanBox(const StepActions& actions)
{
    QPushButton* plan = actionButton(actions.plan);
    plan->setObjectName(QStringLiteral("planButton"));
    plan->setStyleSheet(
        QStringLiteral("QPushButton { background: #0067b1; color: white; border: 2px solid transparent; border-radius: "
                       "5px; padding: 7px;"
                       " font-size: 13pt; font-weight: bold } QPushButton:hover { background: #0a78c8 }"
                       " QPushButton:checked { background: #b3261e } QPushButton:focus { border-color: #8ec5f5 }"
                       " QPushButton:disabled { background: #8b929b }"));

    auto* live = new QCheckBox(actions.live->iconText());
    live->setToolTip(actions.live->toolTip());
    live->setChecked(actions.live->isChecked());
    connect(live, &QCheckBox::toggled, actions.live, &QAction::setChecked);
    connect(actions.live, &QAction::toggled, live, &QCheckBox::setChecked);

    auto* box = new QWidget;
    auto* form = new QFormLayout(box);
    form->setContentsMargins(10, 6, 10, 8);
    form->setVerticalSpacing(5);
    form->addRow(tr("Aim"), m_objective);
    m_reconnectTo->setObjectName(QStringLiteral("reconnectTo"));
    m_reconnectTo->setToolTip(
        tr("What people need an open road to. With the main network, a town that has a base can still be cut off."));
    form->addRow(tr("Reconnect to"), m_reconnectTo);
    m_skipEmpty->setObjectName(QStringLiteral("skipEmpty"));
    form->addRow(m_skipEmpty);
    form->addRow(rowOf({live, actionButton(actions.advanced)}));
    form->addRow(plan);
    return box;
}

void StepsPanel::refresh()
{
    setEnabled(m_document.isEditable());
    if (!m_document.hasRoads())
        return;
    const Partition& partition = *m_document.partition();
    const Scenario& scenario = m_document.scenario();
    const auto& source = m_document.scenarioFile().roads.source;
    const QString size = tr("%Ln link(s), %1", nullptr, partition.network().linkCount())
                             .arg(Wording::length(partition.network().lengthMetres()));
    m_roads->setText(
        source && !source->files.empty()
            ? QStringLiteral("%1: %2").arg(
                  fontMetrics().elidedText(QFileInfo(source->files.front().path).fileName(), Qt::ElideMiddle, 200),
                  size)
            : size);
    m_damage->setText(scenario.sites.empty() ? tr("Click the blocked roads on the map, or draw round them.")
                                             : Wording::damage(partition));

    const int crews = static_cast<int>(scenario.crews.size());
    const std::size_t bases = crewsByBase(partition).size();
    m_crews->setText(crews == 0 ? tr("Add the base that the crews start from.")
                                : tr("%n crew(s)", nullptr, crews) + QStringLiteral(", ") +
                                      tr("%n base(s)", nullptr, static_cast<int>(bases)));

    const double people =
        partition.people(Reach::Home) + partition.peopleCutOff() + partition.people(Reach::NeverConnected);
    m_people->setText(
        scenario.places.empty()
            ? tr("Optional: populations show who is cut off.")
            : tr("%1 in %Ln place(s)", nullptr, static_cast<int>(scenario.places.size())).arg(Wording::people(people)));
    m_reconnectTo->setItemText(0, scenario.gateways.empty() ? tr("A base") : tr("A gateway"));
    m_reconnectTo->setItemText(1, scenario.gateways.empty() ? tr("The main network") : tr("Main or gateway"));
    m_reconnectTo->setCurrentIndex(static_cast<int>(scenario.goal.reconnectTo));
    m_skipEmpty->setVisible(people > 0 || scenario.goal.minPeople > 0);
    m_skipEmpty->setChecked(scenario.goal.minPeople > 0);
    m_skipEmpty->setText(scenario.goal.minPeople > 1
                             ? tr("Skip parts below %1").arg(Wording::people(scenario.goal.minPeople))
                             : tr("Skip parts where nobody lives"));
    m_objective->setCurrentIndex(static_cast<int>(scenario.goal.objective));
}

} // namespace roadmend
