#include "ui/printing/response/OrderSettings.h"

#include "core/response/Orders.h"
#include "ui/cartography/ResponseWording.h"

namespace roadmend {

PrintSettings stampedSettings(const IssuedOrders& orders, const CheckedPlan& plan)
{
    PrintSettings settings;
    if (orders.plan && orders.plan->routes == plan.routes)
        for (int crew = 0; crew < std::ssize(orders.issues); ++crew)
            if (orders.issues[crew].revision > 0)
                settings.orderStamps[crew] = ResponseWording::stamp(plan.partition->scenario(), orders.issues[crew]);
    return settings;
}

PrintSettings changedOrderSettings(const IssuedOrders& orders, const std::shared_ptr<const CheckedPlan>& plan)
{
    const Millis until = nextShiftEnd(*plan->partition);
    IssuedOrders next = orders;
    issueOrders(next, plan, until);
    PrintSettings settings = stampedSettings(next, *plan);
    settings.crews = crewsNeedingOrders(orders, *plan, until);
    settings.overview = settings.summary = orders.issues.empty();
    if (until < never)
        settings.ordersUntil = until;
    if (orders.plan) {
        const std::vector<QStringList> changes = ResponseWording::changes(*orders.plan, *plan);
        for (const int crew : settings.crews)
            settings.orderNotes[crew] = changes[crew];
    }
    return settings;
}

} // namespace roadmend
