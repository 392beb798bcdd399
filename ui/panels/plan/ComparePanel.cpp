#include "ui/panels/plan/ComparePanel.h"

#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/Wording.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/plan/PlanCharts.h"
#include "ui/panels/plan/PlanDifference.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QScrollArea>

namespace roadmend {

ComparePanel::ComparePanel(Document& document) : m_document(document)
{
    auto* table =
        new RecordTable(tr("Kept plans"), tr("Press Keep plan after planning, to compare that plan with others here."));
    table->setRecords([this] { return keptCount() + static_cast<int>(m_document.scenarioFile().stalePlans.size()); },
                      columns());
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSortingEnabled(false);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table->addAction(tr("View this plan, with its scenario"), this, [this, table] {
        for (const int row : table->selectedRecords())
            showPlan(row);
    });
    table->setRemoval(tr("Remove"), [this](const std::vector<int>& rows) { remove(rows); });
    connect(table, &RecordTable::recordActivated, this, &ComparePanel::showPlan);
    connect(&document, &Document::keptPlansChanged, table, &RecordTable::refresh);
    QLabel* verdict = plainLabel();
    verdict->setObjectName(QStringLiteral("whoGains"));
    verdict->setTextInteractionFlags(Qt::TextSelectableByMouse);
    const auto follow = [this, table, verdict] {
        table->setFixedHeight(table->heightForRows(std::clamp(table->model()->rowCount(), 2, 5)));
        verdict->setText(difference(table->selectedRecords()));
    };
    connect(table, &RecordTable::recordsSelected, this, follow);
    connect(table->model(), &QAbstractItemModel::modelReset, this, follow);
    connect(table->model(), &QAbstractItemModel::dataChanged, this, follow);
    verdict->setContentsMargins(6, 0, 6, 0);
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->addWidget(table);
    layout->addWidget(verdict);
    layout->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setWidgetResizable(true);
    scroll->setWidget(column);
    addWidget(scroll);
    addWidget(new RecoveryView(document, RecoveryView::Plans::Kept));
    setChildrenCollapsible(false);
    setSizes({640, 360});
}

QString ComparePanel::difference(const std::vector<int>& selected) const
{
    const std::vector<KeptPlan>& kept = m_document.scenarioFile().keptPlans;
    if (kept.size() < 2)
        return tr("Change the aim or the crews, plan again and keep that plan too, to see who gains and who waits.");
    const int row = selected.empty() || selected.front() >= keptCount() ? keptCount() - 1 : selected.front();
    return PlanDifference::describe(kept[row == 0 ? 1 : 0], kept[row]).join(u'\n');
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
            return static_cast<double>(std::invoke(read, *m_document.scenarioFile().keptPlans[row].plan));
        };
    };
    const auto aimOf = [this](int row) {
        return row < keptCount()
                   ? Wording::objective(
                         m_document.scenarioFile().keptPlans[row].plan->partition->scenario().goal.objective)
                   : QString();
    };
    const QString howToShow = tr("Double-click a plan's figures to view it on the map.");
    return {
        {.title = tr("Plan"),
         .value = [this](int row) { return nameOf(row); },
         .set = [this](int row, const QVariant& name) { rename(row, name.toString().trimmed()); },
         .swatch = [this](int row) { return styleFor(*this).crews[row % styleFor(*this).crews.size()]; }},
        {.title = tr("Aim"),
         .value = aimOf,
         .isInUse =
             [this, aimOf] {
                 for (int row = 0; row < keptCount(); ++row)
                     if (!nameOf(row).startsWith(aimOf(row)))
                         return true;
                 return false;
             }},
        {.title = tr("Crews"),
         .kind = Number,
         .value = figure([](const CheckedPlan& plan) { return plan.routes.size(); }),
         .toolTip = howToShow},
        {.title = tr("Finish"),
         .kind = Duration,
         .value = figure(
             [](const CheckedPlan& plan) { return plan.partition->scenario().past.elapsed + plan.figures.finish; }),
         .toolTip = howToShow},
        {.title = tr("Person-hours"),
         .kind = Number,
         .value = figure(&CheckedPlan::eventPersonHours),
         .toolTip = howToShow},
    };
}

} // namespace roadmend
