#include "ui/dialogs/analysis/TradeOffDialog.h"

#include "core/analysis/TradeOff.h"
#include "ui/dialogs/analysis/PlanColumns.h"
#include "ui/dialogs/analysis/PointChart.h"
#include "ui/panels/common/Controls.h"

#include <QComboBox>

namespace roadmend {

TradeOffDialog::TradeOffDialog(Document& document, PlanRunner& runner, QWidget* parent)
    : AnalysisDialog(tr("Finish sooner, or help people sooner?"),
                     tr("Each point is a plan that no other beats on both counts. Click one to see it on the map."),
                     document, runner, parent),
      m_method(choiceEdit({tr("Best"), tr("The paper's trace")})),
      m_plot(addChart())
{
    addSetting(tr("&Method:"), m_method);
    table().setRecords([this] { return static_cast<int>(m_plans.size()); }, planColumns(tr("Plan"), m_plans));
}

void TradeOffDialog::start()
{
    Parameters chosen = parameters();
    chosen.method = m_method->currentIndex() == 1 ? Method::Paper : Method::Best;
    run([chosen](const auto& partition, const Task& task) { return findTradeOff(partition, chosen, task); },
        [this](std::vector<CheckedPlan> plans) {
            m_plans = std::move(plans);
            PointChart::Curve curve{tr("Person-hours cut off")};
            for (const CheckedPlan& plan : m_plans)
                curve.points.append({toHours(plan.figures.finish), plan.figures.personHours});
            m_plot.plot(tr("Finish, in hours"), {curve});
            if (m_plans.size() == 1)
                say(partition().people(Reach::CutOff) > 0
                        ? tr("One plan is best on both counts.")
                        : tr("No cut-off part has a population, so there is nothing to weigh."));
        });
}

void TradeOffDialog::forgetAnswer()
{
    m_plans.clear();
}

Report TradeOffDialog::report() const
{
    return tradeOffReport(m_plans);
}

void TradeOffDialog::showRecord(int record)
{
    const auto plan = std::make_shared<const CheckedPlan>(m_plans[record]);
    document().stopViewing();
    document().showPlan(plan);
}

} // namespace roadmend
