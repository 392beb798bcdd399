#include "core/response/Orders.h"

#include "core/response/Matching.h"
#include "core/response/OrderChanges.h"

namespace roadmend {
namespace {

std::vector<OrderIssue> issuesFor(const IssuedOrders& orders, const CheckedPlan& plan)
{
    std::vector<OrderIssue> issues = orders.issues;
    issues.resize(plan.routes.size());
    if (orders.plan)
        for (std::size_t crew = 0;
             const int before : matchCrews(plan.partition->scenario(), orders.plan->partition->scenario()))
            issues[crew++] = before == none ? OrderIssue() : orders.issues[before];
    return issues;
}

} // namespace

void markOrders(Scenario& scenario, const CheckedPlan& plan)
{
    const Scenario& planned = plan.partition->scenario();
    const std::vector<int> crews = matchCrews(planned, scenario);
    const SitesByGround sites(scenario);
    for (Site& site : scenario.sites)
        site.order.reset();
    for (const Repair& repair : plan.figures.repairs)
        if (const int site = sites.at(planned.sites[repair.site].stretch()); site != none && crews[repair.crew] != none)
            scenario.sites[site].order = {crews[repair.crew], repair.number};
}

void holdPlan(IssuedOrders& orders, std::shared_ptr<const CheckedPlan> plan)
{
    orders.issues = issuesFor(orders, *plan);
    orders.plan = std::move(plan);
}

Millis nextShiftEnd(const Partition& partition)
{
    Millis end = 0;
    for (int crew = 0; crew < std::ssize(partition.scenario().crews); ++crew) {
        const CrewClock& clock = partition.clockOf(crew);
        if (!clock.rests())
            continue;
        const Millis first = clock.shiftEndAfter(0);
        const bool isWhole = clock.workedBy(first) >= partition.scenario().crews[crew].shift->work;
        end = std::max(end, isWhole ? first : clock.shiftEndAfter(clock.onShiftFrom(first)));
    }
    return end == 0 ? never : end;
}

std::vector<int> crewsNeedingOrders(const IssuedOrders& orders, const CheckedPlan& plan, Millis until)
{
    const std::vector<OrderIssue> issues = issuesFor(orders, plan);
    const std::vector<CrewChanges> changes = orders.plan ? crewChanges(*orders.plan, plan) : std::vector<CrewChanges>();
    const Scenario& scenario = plan.partition->scenario();
    std::vector<int> crews;
    for (int crew = 0; crew < std::ssize(plan.routes); ++crew) {
        const auto isUnlisted = [&](const Step& step) {
            return (step.repair || step.helps != none) && step.enter < until &&
                   step.enter + scenario.past.elapsed >= issues[crew].until;
        };
        const Route& route = plan.routes[crew];
        if (!scenario.crews[crew].outOfService &&
            (issues[crew].revision == 0
                 ? !route.empty()
                 : changes.empty() || changes[crew].any() || std::ranges::any_of(route, isUnlisted)))
            crews.push_back(crew);
    }
    return crews;
}

void issueOrders(IssuedOrders& orders, const std::shared_ptr<const CheckedPlan>& plan, Millis until)
{
    const std::vector<int> crews = crewsNeedingOrders(orders, *plan, until);
    holdPlan(orders, plan);
    const Millis now = plan->partition->scenario().past.elapsed;
    for (const int crew : crews)
        orders.issues[crew] = {orders.issues[crew].revision + 1, now, std::min(never, now + until)};
}

} // namespace roadmend
