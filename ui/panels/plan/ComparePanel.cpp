#include "ui/panels/plan/ComparePanel.h"

#include "ui/canvas/MapCanvas.h"
#include "ui/panels/plan/PlanCharts.h"

#include <QAction>
#include <QHeaderView>

namespace roadmend {

ComparePanel::ComparePanel(Document& document) : m_document(document)
{
    auto* table =
        new RecordTable(tr("Kept plans"), tr("Press Keep plan after planning, to compare that plan with others here."));
    table->setRecords([this] { return static_cast<int>(m_document.scenarioFile().keptPlans.size()); }, columns());
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table->addAction(tr("Show this plan, with its scenario"), this, [this, table] {
        for (const int row : table->selectedRecords())
            showPlan(row);
    });
    table->setRemoval(tr("Remove"), [this](const std::vector<int>& rows) { remove(rows); });
    connect(table, &RecordTable::recordActivated, this, &ComparePanel::showPlan);
    connect(&document, &Document::keptPlansChanged, table, &RecordTable::refresh);
    addWidget(table);
    addWidget(new RecoveryView(document, RecoveryView::Plans::Kept));
    setChildrenCollapsible(false);
    setSizes({560, 440});
}

void ComparePanel::showPlan(int row)
{
    const KeptPlan kept = m_document.scenarioFile().keptPlans[row];
    const bool sameScenario = kept.plan->partition->scenario() == m_document.scenario();
    m_document.adoptPlan(tr("Show a kept plan"), kept.plan);
    if (!sameScenario)
        emit m_document.message(
            Severity::Information,
            tr("%1 is shown with the scenario that it was made for. Undo brings yours back.").arg(kept.name));
}

void ComparePanel::rename(int row, const QString& name)
{
    ScenarioFile scenarioFile = m_document.scenarioFile();
    if (!name.isEmpty())
        scenarioFile.keptPlans[row].name = name;
    m_document.applyFile(tr("Name a plan"), std::move(scenarioFile));
}

void ComparePanel::remove(const std::vector<int>& rows)
{
    ScenarioFile scenarioFile = m_document.scenarioFile();
    scenarioFile.keptPlans.erase(scenarioFile.keptPlans.begin() + rows.front());
    m_document.applyFile(tr("Remove a kept plan"), std::move(scenarioFile));
}

std::vector<Column> ComparePanel::columns()
{
    using enum Column::Kind;
    const auto figures = [this](int row) -> const PlanFigures& {
        return m_document.scenarioFile().keptPlans[row].plan->figures;
    };
    const QString howToShow = tr("Double-click a plan's figures to show it on the map.");
    return {
        {.title = tr("Plan"),
         .value = [this](int row) { return m_document.scenarioFile().keptPlans[row].name; },
         .set = [this](int row, const QVariant& name) { rename(row, name.toString().trimmed()); },
         .swatch = [this](int row) { return styleFor(*this).crews[row % styleFor(*this).crews.size()]; }},
        {.title = tr("Crews"),
         .kind = Number,
         .value = [figures](int row) { return static_cast<double>(figures(row).crews.size()); },
         .toolTip = howToShow},
        {.title = tr("Finish"),
         .kind = Duration,
         .value = [figures](int row) { return static_cast<double>(figures(row).longest()); },
         .toolTip = howToShow},
        {.title = tr("Person-hours"),
         .kind = Number,
         .value = [figures](int row) { return figures(row).personHours; },
         .toolTip = howToShow},
        {.title = tr("Links"),
         .kind = Number,
         .value = [figures](int row) { return static_cast<double>(figures(row).repairs.size()); },
         .toolTip = tr("Links reopened")},
    };
}

} // namespace roadmend
