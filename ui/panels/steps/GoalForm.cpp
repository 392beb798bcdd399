#include "ui/panels/steps/GoalForm.h"

#include "core/formats/Limits.h"
#include "ui/document/Edits.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/steps/StartEdit.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QTimeZone>

namespace roadmend {

GoalForm::GoalForm(Document& document) : m_document(document), m_form(new QFormLayout(this))
{
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_form->addRow(headingLabel(tr("Rules")));
    addSwitch(tr("Count repair times"), &Goal::countRepairTime);
    addSwitch(tr("Crews return to their base"), &Goal::returnToBase);
    addMinPeople();
    addBudget();
    m_form->addItem(new QSpacerItem(0, 8));
    m_form->addRow(headingLabel(tr("Event")));
    addText(tr("Title"), &Scenario::title);
    addStart();
    addText(tr("Data credit"), &Scenario::dataCredit);
}

void GoalForm::follow(const std::function<void(const Scenario&)>& show)
{
    connect(&m_document, &Document::scenarioChanged, this, [this, show] { show(m_document.scenario()); });
    show(m_document.scenario());
}

void GoalForm::addSwitch(const QString& label, bool Goal::* field)
{
    auto* box = new QCheckBox(label);
    m_form->addRow(box);
    connect(box, &QCheckBox::clicked, this, [this, field](bool on) {
        m_document.edit(tr("Change a rule"), [&](Scenario& scenario) { scenario.goal.*field = on; });
    });
    follow([box, field](const Scenario& scenario) { box->setChecked(scenario.goal.*field); });
}

void GoalForm::addMinPeople()
{
    QDoubleSpinBox* people = numberEdit(limits::people, 0, tr("Visit every part"));
    people->setToolTip(tr("Parts with fewer people need no visit. Set 1 to skip empty junctions inside a flood."));
    m_form->addRow(tr("Least population"), people);
    connect(people, &QDoubleSpinBox::valueChanged, this, [this](double count) {
        m_document.edit(
            tr("Set the least population"), [&](Scenario& scenario) { scenario.goal.minPeople = count; },
            QStringLiteral("minPeople"));
    });
    follow([people](const Scenario& scenario) { showValue(people, scenario.goal.minPeople); });
}

void GoalForm::addBudget()
{
    auto* limited = new QCheckBox(tr("Budget"));
    QDoubleSpinBox* amount = numberEdit(limits::amount, 2);
    amount->setAccessibleName(limited->text());
    amount->setToolTip(tr("A limit on the summed cost of the repairs. Costs are in the Sites table."));
    m_form->addRow(limited, amount);
    const auto set = [this, limited, amount] {
        const auto budget = limited->isChecked() ? std::optional(amount->value()) : std::nullopt;
        m_document.edit(
            tr("Set the budget"), [&](Scenario& scenario) { scenario.goal.budget = budget; }, QStringLiteral("budget"));
    };
    connect(limited, &QCheckBox::clicked, this, set);
    connect(amount, &QDoubleSpinBox::valueChanged, this, set);
    follow([limited, amount](const Scenario& scenario) {
        double everything = 0;
        for (const Site& site : scenario.sites)
            everything += site.cost;
        limited->setChecked(scenario.goal.budget.has_value());
        amount->setEnabled(limited->isChecked());
        showValue(amount, scenario.goal.budget.value_or(everything));
    });
}

void GoalForm::addText(const QString& label, std::string Scenario::* field)
{
    auto* line = new QLineEdit;
    line->setMinimumWidth(180);
    m_form->addRow(label, line);
    connect(line, &QLineEdit::textEdited, this, [this, label, field](const QString& text) {
        m_document.edit(
            tr("Describe the event"), [&](Scenario& scenario) { scenario.*field = text.toStdString(); }, label);
    });
    follow([line, field](const Scenario& scenario) {
        if (const QString text = QString::fromStdString(scenario.*field); text != line->text())
            line->setText(text);
    });
}

void GoalForm::addStart()
{
    auto* known = new QCheckBox(tr("Work starts"));
    auto* start = new StartEdit(m_document);
    start->setAccessibleName(known->text());
    start->setToolTip(tr("With a start, the plan is given in clock times."));
    m_form->addRow(known, start);
    QComboBox* zone = choiceEdit({});
    for (const QByteArray& name : QTimeZone::availableTimeZoneIds())
        zone->addItem(QString::fromUtf8(name));
    zone->setObjectName(QStringLiteral("timeZone"));
    zone->setEditable(true);
    zone->setInsertPolicy(QComboBox::NoInsert);
    zone->completer()->setFilterMode(Qt::MatchContains);
    zone->completer()->setCompletionMode(QCompleter::PopupCompletion);
    m_form->addRow(tr("Time zone"), zone);
    const auto zoneName = [this] { return QString::fromStdString(m_document.scenario().clock.zoneName()); };
    const auto setZone = [start, zone, zoneName] {
        if (!zoneName().isEmpty() && !zone->currentText().isEmpty() && zone->currentText() != zoneName())
            start->apply(zone->currentText());
        zone->setEditText(zoneName());
    };
    connect(zone, &QComboBox::activated, this, setZone);
    connect(zone->lineEdit(), &QLineEdit::editingFinished, this, setZone);
    connect(known, &QCheckBox::clicked, this,
            [this, start](bool on) { on ? start->apply({}) : Edits(m_document).setStart({}); });
    follow([this, known, start, zone, zoneName](const Scenario& scenario) {
        known->setChecked(scenario.clock.hasStart());
        start->setEnabled(known->isChecked());
        zone->setCurrentIndex(zone->findText(zoneName()));
        zone->setEditText(zoneName());
        m_form->setRowVisible(zone, known->isChecked());
    });
}

} // namespace roadmend
