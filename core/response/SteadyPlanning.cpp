#include "core/response/SteadyPlanning.h"

#include "core/response/Matching.h"

#include <numeric>
#include <utility>

namespace roadmend {
namespace {

Route restOfRoute(const CheckedPlan& earlier, int earlierCrew, const Partition& partition, int crew)
{
    const Scenario& before = earlier.partition->scenario();
    const Millis passed = partition.scenario().past.elapsed - before.past.elapsed;
    const Millis available = partition.scenario().crews[crew].availableFrom;
    Route route;
    for (Step step : earlier.routes[earlierCrew]) {
        if (step.enter < passed && step.leave <= passed + available)
            continue;
        step.enter = step.enter < passed ? partition.clockOf(crew).onShiftFrom(available) : step.enter - passed;
        step.leave -= passed;
        const bool helps = step.helps != none;
        step.helps = helps ? partition.siteWithin(before.sites[step.helps].stretch()) : none;
        if (!helps || step.helps != none)
            route.push_back(step);
    }
    snapToCuts(route, partition);
    return route;
}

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
        return crew;
    };
    return plain(first) == plain(second) && std::ranges::none_of(scenario.sites, [&](const Site& site) {
               return site.pinnedCrew == first || site.pinnedCrew == second;
           });
}

CheckedPlan withFamiliarRoutes(CheckedPlan found, const CheckedPlan& earlier)
{
    const Scenario& scenario = found.partition->scenario();
    const std::vector<int> crewNow = matchCrews(earlier.partition->scenario(), scenario);
    // For each route of the new plan and each crew: how many of its repairs the crew had.
    std::vector shared(found.routes.size(), std::vector<int>(found.routes.size()));
    for (const Repair& repair : earlier.figures.repairs) {
        const int site = found.partition->siteWithin(earlier.partition->scenario().sites[repair.site].stretch());
        if (site != none && found.figures.repairOfSite[site] != none && crewNow[repair.crew] != none)
            ++shared[found.figures.repairs[found.figures.repairOfSite[site]].crew][crewNow[repair.crew]];
    }
    for (bool improved = true; std::exchange(improved, false);) {
        for (int a = 0; a < std::ssize(shared); ++a) {
            for (int b = 0; b < a; ++b) {
                if (shared[a][b] + shared[b][a] > shared[a][a] + shared[b][b] && areAlike(scenario, a, b)) {
                    std::swap(shared[a], shared[b]);
                    std::swap(found.routes[a], found.routes[b]);
                    improved = true;
                }
            }
        }
    }
    return checkPlan(found, found.partition);
}

} // namespace

std::optional<CheckedPlan> continuationOf(const CheckedPlan& earlier, const std::shared_ptr<const Partition>& partition)
{
    const Scenario& before = earlier.partition->scenario();
    if (&earlier.partition->network() != &partition->network() ||
        before.past.elapsed > partition->scenario().past.elapsed)
        return std::nullopt;
    Plan plan{.method = earlier.method, .seed = earlier.seed, .iterations = earlier.iterations};
    for (int crew = 0; const int earlierCrew : matchCrews(partition->scenario(), before)) {
        plan.routes.push_back(earlierCrew == none ? Route() : restOfRoute(earlier, earlierCrew, *partition, crew));
        ++crew;
    }
    try {
        return checkPlan(std::move(plan), partition);
    } catch (const BrokenRule&) {
        return std::nullopt;
    }
}

CheckedPlan steadied(CheckedPlan found, const CheckedPlan& earlier, bool isIssued)
{
    if (&earlier.partition->network() != &found.partition->network())
        return found;
    std::optional<CheckedPlan> kept = continuationOf(earlier, found.partition);
    if (!kept || !isGoodEnough(*kept, found, isIssued))
        return isIssued ? found : withFamiliarRoutes(std::move(found), earlier);
    kept->optimal = found.optimal && kept->figures.times == found.figures.times && aimOf(*kept) <= aimOf(found);
    kept->lowerBound = std::min(found.lowerBound, kept->figures.finish);
    kept->personHoursBound = std::min(found.personHoursBound, kept->figures.personHours);
    kept->fullCost = found.fullCost;
    kept->method = found.method;
    return std::move(*kept);
}

} // namespace roadmend
