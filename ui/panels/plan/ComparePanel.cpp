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
    table->setRecords([this] { return keptCount() + static_cast<int>(m_document.scenarioFile().stalePlans.size()); },
                      columns());
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table->addAction(tr("View this plan, with its scenario"), this, [this, table] {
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

int ComparePanel::keptCount() const
{
    return static_cast<int>(m_document.scenarioFile().keptPlans.size());
}

QString ComparePanel::nameOf(int row) const
{
    const ScenarioFile& scenarioFile = m_document.scenarioFile();
    return row < keptCount() ? scenarioFile.keptPlans[row].name
                             : tr("%1 (no longer fits the roads)").arg(scenarioFile.stalePlans[row - keptCount()].name);
}

void ComparePanel::showPlan(int row)
{
    if (row < keptCount())
        m_document.viewKeptPlan(row);
    else
        emit m_document.message(
            Severity::Information,
            tr("That plan can be viewed again once the scenario is opened with its earlier roads."));
}

void ComparePanel::rename(int row, const QString& name)
{
    ScenarioFile scenarioFile = m_document.scenarioFile();
    if (!name.isEmpty() && row < keptCount())
        scenarioFile.keptPlans[row].name = name;
    m_document.applyFile(tr("Name a plan"), std::move(scenarioFile));
}

void ComparePanel::remove(const std::vector<int>& rows)
{
    ScenarioFile scenarioFile = m_document.scenarioFile();
    if (const int row = rows.front(); row < keptCount())
        scenarioFile.keptPlans.erase(scenarioFile.keptPlans.begin() + row);
    else
        scenarioFile.stalePlans.erase(scenarioFile.stalePlans.begin() + (row - keptCount()));
    m_document.applyFile(tr("Remove a kept plan"), std::move(scenarioFile));
}

std::vector<Column> ComparePanel::columns()
{
    using enum Column::Kind;
    const auto figure = [this](auto read) {
        return [this, read](int row) -> QVariant {
            if (row >= keptCount())
                return {};
            return static_cast<double>(std::invoke(read, m_document.scenarioFile().keptPlans[row].plan->figures));
        };
    };
    const QString howToShow = tr("Double-click a plan's figures to view it on the map.");
    return {
        {.title = tr("Plan"),
         .value = [this](int row) { return nameOf(row); },
         .set = [this](int row, const QVariant& name) { rename(row, name.toString().trimmed()); },
         .swatch = [this](int row) { return styleFor(*this).crews[row % styleFor(*this).crews.size()]; }},
        {.title = tr("Crews"),
         .kind = Number,
         .value = figure([](const PlanFigures& figures) { return figures.crews.size(); }),
         .toolTip = howToShow},
        {.title = tr("Finish"), .kind = Duration, .value = figure(&PlanFigures::finish), .toolTip = howToShow},
        {.title = tr("Person-hours"), .kind = Number, .value = figure(&PlanFigures::personHours), .toolTip = howToShow},
        {.title = tr("Links"),
         .kind = Number,
         .value = figure([](const PlanFigures& figures) { return figures.repairs.size(); }),
         .toolTip = tr("Links reopened")},
    };
}

} // namespace roadmend
