#include "core/response/SteadyPlanning.h"

#include "core/response/Following.h"
#include "core/response/Papers.h"

#include <numeric>
#include <utility>

namespace roadmend {
namespace {

double aimOf(const CheckedPlan& plan)
{
    const Partition& partition = *plan.partition;
    if (partition.scenario().goal.objective == Objective::People && plan.figures.personHours > 0)
        return plan.figures.personHours;
    if (partition.scenario().goal.objective != Objective::Importance)
        return toHours(plan.figures.finish);
    double delay = 0;
    for (const Repair& repair : plan.figures.repairs)
        delay += partition.importance(partition.scenario().sites[repair.site]) * toHours(repair.end);
    return delay;
}

bool repairsSameSites(const PlanFigures& a, const PlanFigures& b)
{
    const auto isRepaired = [](int repair) { return repair != none; };
    return std::ranges::equal(a.repairOfSite, b.repairOfSite, {}, isRepaired, isRepaired);
}

bool isGoodEnough(const CheckedPlan& kept, const CheckedPlan& found, bool isIssued)
{
    // Times are rounded whenever they are carried over.
    constexpr double rounding = 1e-6;
    const Goal& goal = found.partition->scenario().goal;
    const auto isWithin = [](double value, double best, double share) {
        return value <= best + std::abs(best) * (share + rounding);
    };
    if (kept.figures.leftCutOff != found.figures.leftCutOff || kept.figures.late > found.figures.late + oneSecond ||
        ((goal.objective == Objective::Importance || goal.budget) && !repairsSameSites(kept.figures, found.figures)))
        return false;
    if (isIssued)
        return isWithin(aimOf(kept), aimOf(found), goal.changeThreshold);
    const auto crewHours = [](const CheckedPlan& plan) {
        return toHours(std::reduce(plan.figures.times.begin(), plan.figures.times.end()));
    };
    return isWithin(aimOf(kept), aimOf(found), 0) &&
           isWithin(crewHours(kept), crewHours(found), goal.changeThreshold) &&
           isWithin(toHours(kept.figures.finish), toHours(found.figures.finish), goal.changeThreshold);
}

bool areAlike(const Scenario& scenario, int first, int second)
{
    const auto plain = [&](int index) {
        Crew crew = scenario.crews[index];
        crew.name = crew.colour = crew.type = crew.baseName = crew.unknownKeys = {};
        crew.id = none;
        return crew;
    };
    return plain(first) == plain(second) && std::ranges::none_of(scenario.sites, [&](const Site& site) {
               return site.pinnedCrew == first || site.pinnedCrew == second;
           });
}

CheckedPlan withFamiliarRoutes(const CheckedPlan& found, const CheckedPlan& earlier)
{
    const Scenario& scenario = found.partition->scenario();
    const Scenario& before = earlier.partition->scenario();
    // For each route of the new plan and each crew: how many of its repairs the crew had.
    std::vector shared(found.routes.size(), std::vector<int>(found.routes.size()));
    for (const Repair& repair : earlier.figures.repairs) {
        const int site = indexOfId(scenario.sites, before.sites[repair.site].id);
        const int crew = indexOfId(scenario.crews, before.crews[repair.crew].id);
        if (site != none && found.figures.repairOfSite[site] != none && crew != none)
            ++shared[found.figures.repairs[found.figures.repairOfSite[site]].crew][crew];
    }
    Plan plan = found;
    for (bool improved = true; std::exchange(improved, false);) {
        for (int a = 0; a < std::ssize(shared); ++a) {
            for (int b = 0; b < a; ++b) {
                if (shared[a][b] + shared[b][a] > shared[a][a] + shared[b][b] && areAlike(scenario, a, b)) {
                    std::swap(shared[a], shared[b]);
                    std::swap(plan.routes[a], plan.routes[b]);
                    improved = true;
                }
            }
        }
    }
    return checkPlan(std::move(plan), found.partition);
}

/// What is left of the orders, if it is good enough, with what the search for `found` has proven.
std::optional<CheckedPlan> keptInstead(const CheckedPlan& found, const Orders& orders, bool isIssued)
{
    const std::optional<CheckedPlan> kept = continuationOf(orders, found.partition);
    if (!kept || !isGoodEnough(*kept, found, isIssued))
        return std::nullopt;
    Plan plan = found;
    plan.routes = kept->routes;
    plan.optimal = found.optimal && kept->figures.times == found.figures.times && aimOf(*kept) <= aimOf(found);
    plan.lowerBound = std::min(found.lowerBound, kept->figures.finish);
    plan.personHoursBound = std::min(found.personHoursBound, kept->figures.personHours);
    return checkPlan(std::move(plan), found.partition);
}

} // namespace

CheckedPlan steadied(const CheckedPlan& found, const Orders* issued, const CheckedPlan* earlier)
{
    if (found.method != Method::Best)
        return found;
    if (issued) {
        const auto isOrdered = [](const Site& site) { return site.order.has_value(); };
        const bool areKept = std::ranges::any_of(found.partition->scenario().sites, isOrdered);
        return areKept ? keptInstead(found, *issued, true).value_or(found) : found;
    }
    if (!earlier || &earlier->partition->network() != &found.partition->network())
        return found;
    const std::optional<CheckedPlan> kept = keptInstead(found, ordersOf(*earlier->partition, earlier->routes), false);
    return kept ? *kept : withFamiliarRoutes(found, *earlier);
}

} // namespace roadmend
