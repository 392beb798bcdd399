#include "ui/printing/response/OrderSettings.h"

#include "ui/cartography/ResponseWording.h"

namespace roadmend {

PrintSettings stampedSettings(const Orders* held, const CheckedPlan& plan)
{
    const Scenario& scenario = plan.partition->scenario();
    const Millis until = held && held->until < never ? held->until - scenario.past.elapsed : never;
    PrintSettings settings;
    if (!held || until <= 0 || !crewsNeedingPapers(held, plan, until).empty())
        return settings;
    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew)
        if (const CrewOrders* own = held->of(scenario.crews[crew].id); own && own->revision > 0)
            settings.orderStamps[crew] = ResponseWording::stamp(scenario, *own);
    if (until < never)
        settings.ordersUntil = until;
    return settings;
}

PrintSettings changedOrderSettings(Response response, const CheckedPlan& plan)
{
    const Millis until = nextShiftEnd(*plan.partition);
    const std::shared_ptr<const Orders> before = response.state().orders();
    response.issue(plan, until);
    PrintSettings settings{.overview = !before, .summary = !before};
    if (until < never)
        settings.ordersUntil = until;
    const Scenario& scenario = plan.partition->scenario();
    const std::vector<QStringList> changes =
        before ? ResponseWording::changes(*before, plan) : std::vector<QStringList>(plan.routes.size());
    for (const auto& [crew, runsOutAt] : crewsNeedingPapers(before.get(), plan, until)) {
        settings.crews.push_back(crew);
        settings.orderStamps[crew] =
            ResponseWording::stamp(scenario, *response.state().orders()->of(scenario.crews[crew].id));
        // What changes beyond a paper's end is no news to its crew.
        settings.orderNotes[crew] = runsOutAt ? QStringList() : changes[crew];
    }
    return settings;
}

} // namespace roadmend
