#include "ui/document/ResponseEdits.h"

#include "core/response/Orders.h"
#include "core/response/SteadyPlanning.h"
#include "core/response/Updating.h"

namespace roadmend {

std::shared_ptr<const CheckedPlan> ResponseEdits::heldPlan() const
{
    if (m_document.isEditable())
        for (const auto& plan : {m_document.log().orders.plan, m_document.plan()})
            if (plan && plan->partition->scenario().past.elapsed == m_document.scenario().past.elapsed)
                return plan;
    return nullptr;
}

void ResponseEdits::issue(Millis until)
{
    ScenarioFile file = m_document.scenarioFile();
    issueOrders(file.log.orders, m_document.plan(), until);
    markOrders(file.scenario, *m_document.plan());
    m_document.applyFile(tr("Issue orders"), std::move(file));
}

void ResponseEdits::record(Update update)
{
    ScenarioFile file = m_document.scenarioFile();
    const std::shared_ptr<const CheckedPlan> held = update.held;
    const bool wentToPlan =
        update.sites.empty() && update.crews.empty() && havePlansInCommon(update.before(), file.scenario);
    recordUpdate(file.log, file.scenario, std::move(update));
    std::shared_ptr<const CheckedPlan> rest;
    if (wentToPlan) {
        if (auto plan = continuationOf(*held, std::make_shared<const Partition>(file.roads.network, file.scenario))) {
            rest = std::make_shared<const CheckedPlan>(std::move(*plan));
            holdPlan(file.log.orders, rest);
        }
    }
    m_document.applyWithPlan(tr("Update"), std::move(file), rest);
}

void ResponseEdits::correct(int index, Update corrected)
{
    ScenarioFile file = m_document.scenarioFile();
    if (corrected == file.log.updates[index])
        return;
    const Scenario before = file.scenario;
    correctUpdate(file.log, file.scenario, index, std::move(corrected));
    if (havePlansInCommon(before, file.scenario))
        return m_document.applyFile(tr("Correct an update"), std::move(file));
    // A plan for the state that was wrongly entered must not fill in the next checklist.
    const auto isIssuedSince = [&](const OrderIssue& issue) {
        return issue.revision > 0 && issue.at >= before.past.elapsed;
    };
    if (before.past.elapsed != file.scenario.past.elapsed ||
        std::ranges::none_of(file.log.orders.issues, isIssuedSince))
        holdPlan(file.log.orders, file.log.updates[index].held);
    m_document.applyWithPlan(tr("Correct an update"), std::move(file), nullptr);
}

void ResponseEdits::takeBack()
{
    ScenarioFile file = m_document.scenarioFile();
    takeBackUpdate(file.log, file.scenario);
    const std::shared_ptr<const CheckedPlan> held = file.log.orders.plan;
    m_document.applyWithPlan(tr("Take back an update"), std::move(file), held);
}

} // namespace roadmend
