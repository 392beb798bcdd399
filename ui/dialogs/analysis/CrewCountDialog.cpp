#include "ui/dialogs/analysis/CrewCountDialog.h"

#include "core/analysis/CrewCounts.h"
#include "ui/cartography/Wording.h"
#include "ui/dialogs/analysis/PlanColumns.h"
#include "ui/dialogs/analysis/PointChart.h"

#include <QPushButton>
#include <QSpinBox>

namespace roadmend {

CrewCountDialog::CrewCountDialog(Document& document, PlanRunner& runner, QWidget* parent)
    : AnalysisDialog(tr("How many crews?"),
                     tr("What each further crew gains. Crews beyond the scenario's start from its bases in turn."),
                     document, runner, parent),
      m_most(new QSpinBox),
      m_plot(addChart())
{
    m_most->setRange(1, mostCrewsCompared);
    m_most->setValue(usualCrewsCompared(document.scenario()));
    addSetting(tr("&Up to:"), m_most);
    QPushButton* adopt = addButton(tr("Use the selected &number"));
    adopt->setObjectName(QStringLiteral("adoptCrews"));
    connect(adopt, &QPushButton::clicked, this, &CrewCountDialog::adoptSelected);
    std::vector<Column> columns = planColumns(tr("Crews"), m_plans);
    columns.front().value = [this](int plan) { return static_cast<double>(m_plans[plan].routes.size()); };
    table().setRecords([this] { return static_cast<int>(m_plans.size()); }, std::move(columns));
}

void CrewCountDialog::start()
{
    run([chosen = parameters(), most = m_most->value()](
            const auto& partition, const Task& task) { return planForEachCrewCount(*partition, most, chosen, task); },
        [this](std::vector<CheckedPlan> plans) {
            m_plans = std::move(plans);
            std::vector<PointChart::Curve> curves{{tr("Finish, in hours")}, {tr("Person-hours cut off")}};
            for (const CheckedPlan& plan : m_plans) {
                const auto crews = static_cast<double>(plan.routes.size());
                curves[0].points.append({crews, toHours(plan.figures.finish)});
                curves[1].points.append({crews, plan.figures.personHours});
            }
            m_plot.plot(tr("Crews"), curves, PointChart::Across::Counts);
        });
}

void CrewCountDialog::forgetAnswer()
{
    m_plans.clear();
}

Report CrewCountDialog::report() const
{
    return crewCountReport(m_plans);
}

void CrewCountDialog::showRecord(int record)
{
    say(tr("With %n crew(s): %1.", nullptr, static_cast<int>(m_plans[record].routes.size()))
            .arg(Wording::headline(m_plans[record])));
}

void CrewCountDialog::adoptSelected()
{
    const std::vector<int> selected = table().selectedRecords();
    if (selected.empty()) {
        say(tr("Click a point or a row first."));
        return;
    }
    document().adoptPlan(tr("Change the number of crews"),
                         std::make_shared<const CheckedPlan>(m_plans[selected.front()]));
    accept();
}

} // namespace roadmend
