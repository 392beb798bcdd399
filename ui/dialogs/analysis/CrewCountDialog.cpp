#include "ui/dialogs/analysis/CrewCountDialog.h"

#include "core/analysis/CrewCounts.h"
#include "ui/cartography/Reasons.h"
#include "ui/cartography/Wording.h"
#include "ui/dialogs/analysis/PlanColumns.h"
#include "ui/dialogs/analysis/PointChart.h"
#include "ui/panels/common/Controls.h"
#include "ui/panels/common/CrewTypes.h"
#include "ui/panels/common/DurationEdit.h"

#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

#include <map>

namespace roadmend {

CrewCountDialog::CrewCountDialog(Document& document, PlanRunner& runner, QWidget* parent)
    : AnalysisDialog(tr("How many crews?"),
                     tr("Further crews are tried one at a time, of each type and at each base. They are taken to be "
                        "ready at the start."),
                     document, runner, parent),
      m_deadline(new DurationEdit),
      m_verdict(headingLabel({}, 1.1)),
      m_most(new QSpinBox),
      m_plot(addChart())
{
    m_most->setRange(1, mostCrewsCompared);
    m_most->setValue(usualCrewsCompared(document.scenario()));
    m_deadline->showTime(oneDay);
    m_deadline->setMinimum(60);
    m_deadline->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_deadline->setFixedWidth(115);
    addSetting(tr("&Reconnect all within:"), m_deadline);
    addSetting(tr("Crews at &most:"), m_most);
    setFocusProxy(m_deadline);
    m_verdict->setObjectName(QStringLiteral("verdict"));
    m_verdict->hide();
    addVerdict(m_verdict);
    resize(660, height());
    QPushButton* adopt = addButton(tr("&Use these crews"));
    adopt->setObjectName(QStringLiteral("adoptCrews"));
    connect(adopt, &QPushButton::clicked, this, &CrewCountDialog::adoptSelected);
    std::vector<Column> columns = planColumns(tr("Crews"), m_plans);
    columns.front().value = [this](int plan) { return static_cast<double>(m_plans[plan].routes.size()); };
    const auto lastOf = [this](int plan) { return allReconnectedAt(m_plans[plan]); };
    columns[1] = {.title = tr("All reconnected"),
                  .kind = Column::Kind::Duration,
                  .value = [lastOf](int plan) { return static_cast<double>(lastOf(plan)); },
                  .text =
                      [this, lastOf](int plan) {
                          const bool reachesAll = m_plans[plan].partition->reachablePartCount() >=
                                                  m_plans.back().partition->reachablePartCount();
                          return reachesAll && lastOf(plan) < never ? Wording::elapsed(lastOf(plan)) : tr("Never");
                      }};
    columns.back() = {.title = tr("Added"), .value = [this](int plan) {
                          const Scenario& scenario = m_plans[plan].partition->scenario();
                          return scenario.crews.size() > partition().scenario().crews.size()
                                     ? crewTypeName(scenario.crews.back())
                                     : QString();
                      }};
    table().setRecords([this] { return static_cast<int>(m_plans.size()); }, std::move(columns));
}

void CrewCountDialog::start()
{
    m_deadline->interpretText();
    m_most->interpretText();
    CrewQuestion question{m_deadline->value() * oneSecond, m_most->value()};
    for (const CrewType& type : userCrewTypes())
        type.applyTo(question.types.emplace_back());
    run([question, chosen = parameters()](
            const auto& partition, const Task& task) { return findCrewsNeeded(*partition, question, chosen, task); },
        [this, deadline = question.deadline](CrewsNeeded needed) { showAnswer(std::move(needed), deadline); });
}

void CrewCountDialog::showAnswer(CrewsNeeded needed, Millis deadline)
{
    showText(m_verdict, verdict(needed, deadline).join(u'\n'));
    m_plans = std::move(needed.plans);
    std::vector<PointChart::Curve> curves{{tr("Time, in hours")}, {tr("Person-hours cut off")}};
    for (const CheckedPlan& plan : m_plans) {
        const auto crews = static_cast<double>(plan.routes.size());
        curves[0].points.append({crews, toHours(std::min(allReconnectedAt(plan), plan.figures.finish))});
        curves[1].points.append({crews, plan.figures.personHours});
    }
    m_plot.plot(tr("Crews"), curves, PointChart::Across::Counts);
    table().refresh();
    selectRecord(needed.enough != none ? needed.enough : needed.nearest);
}

QStringList CrewCountDialog::crewLines(const CheckedPlan& plan, int first)
{
    const Partition& partition = *plan.partition;
    std::map<std::pair<QString, QString>, int> counts;
    for (int crew = first; crew < std::ssize(partition.scenario().crews); ++crew)
        if (!partition.scenario().crews[crew].outOfService)
            ++counts[{Wording::baseName(partition, crew), crewTypeName(partition.scenario().crews[crew])}];
    QStringList lines;
    for (const auto& [where, count] : counts)
        lines << tr("%1 × %2, based at %3").arg(QString::number(count), where.second, where.first);
    return lines;
}

QStringList CrewCountDialog::verdict(const CrewsNeeded& needed, Millis deadline) const
{
    const int own = static_cast<int>(partition().scenario().crews.size());
    const CheckedPlan& plan = needed.plans[needed.enough != none ? needed.enough : needed.nearest];
    const int count = static_cast<int>(plan.routes.size());
    const QString by = Wording::by(partition().scenario(), deadline);
    QStringList lines;
    if (needed.enough == none) {
        lines << tr("No plan with up to %n crew(s) was found that reconnects everyone %1.", nullptr,
                    static_cast<int>(needed.plans.back().routes.size()))
                     .arg(by);
        if (count > own)
            lines << tr("You come nearest by adding %n crew(s):", nullptr, count - own) << crewLines(plan, own);
    } else if (count > own) {
        lines << tr("To be done %1, add %n crew(s):", nullptr, count - own).arg(by) << crewLines(plan, own);
    } else {
        lines << tr("To be done %1, %n of your crews will do:", nullptr,
                    static_cast<int>(std::ranges::count(plan.partition->scenario().crews, false, &Crew::outOfService)))
                     .arg(by)
              << crewLines(plan, 0);
    }
    if (const Objective aim = plan.partition->scenario().goal.objective; aim != partition().scenario().goal.objective)
        lines << tr("This needs the aim “%1”.").arg(Wording::objective(aim));
    if (plan.partition->people(Reach::OutOfReach) > 0)
        lines << tr("Out of reach all the same: %1.").arg(Wording::people(plan.partition->people(Reach::OutOfReach)));
    if (!plan.figures.leftCutOff.empty())
        lines << tr("The budget is too small to reconnect everyone.");
    else if (needed.enough == none)
        lines << Reasons(plan).finish();
    return lines;
}

void CrewCountDialog::forgetAnswer()
{
    m_plans.clear();
    showText(m_verdict, {});
}

Report CrewCountDialog::report() const
{
    return crewCountReport(m_plans);
}

void CrewCountDialog::showRecord(int record)
{
    say(tr("With %n crew(s): %1.", nullptr, static_cast<int>(m_plans[record].routes.size()))
            .arg(Wording::headline(m_plans[record])) +
        u' ' + Wording::caveats(m_plans[record]).join(u' '));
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
