#include "core/response/OrderChanges.h"

#include "core/event/EventState.h"
#include "core/response/Itinerary.h"
#include "core/response/Recovery.h"

namespace roadmend {
namespace {

Millis timeBetween(const Promise& ordered, const CheckedPlan& plan)
{
    return plan.partition->scenario().past.elapsed - ordered.partition.scenario().past.elapsed;
}

struct Jobs {
    std::vector<int> repairs;
    std::vector<int> helps;
};

std::vector<int> filtered(std::vector<int> sites, const std::vector<int>& others, bool shared)
{
    std::erase_if(sites, [&](int site) { return (std::ranges::count(others, site) > 0) != shared; });
    return sites;
}

} // namespace

std::vector<CrewChanges> crewChanges(const Orders& ordered, const CheckedPlan& plan)
{
    const Scenario& scenario = plan.partition->scenario();
    std::vector<Jobs> held(plan.routes.size());
    std::vector<int> heldBy(scenario.sites.size(), none);
    for (int crew = 0; crew < std::ssize(held); ++crew) {
        const CrewOrders* own = ordered.of(scenario.crews[crew].id);
        for (const Assignment& job : own ? own->jobs : std::span<const Assignment>()) {
            const int site = indexOfId(scenario.sites, job.site);
            if (job.kind == Assignment::Kind::Help && siteToWorkOn(scenario, crew, job) != none) {
                held[crew].helps.push_back(site);
            } else if (job.kind == Assignment::Kind::Repair && site != none) {
                held[crew].repairs.push_back(site);
                heldBy[site] = crew;
            }
        }
    }
    std::vector<CrewChanges> all(held.size());
    for (int crew = 0; crew < std::ssize(held); ++crew) {
        const Jobs& before = held[crew];
        Jobs now;
        for (const Step& step : plan.routes[crew])
            if (isJob(step))
                (step.repair ? now.repairs : now.helps)
                    .push_back(step.repair ? plan.partition->siteWithin(step) : step.helps);
        CrewChanges& changes = all[crew];
        for (const int site : filtered(now.repairs, before.repairs, false))
            changes.gained.push_back({site, heldBy[site]});
        for (const int site : filtered(before.repairs, now.repairs, false)) {
            const int repair = plan.figures.repairOfSite[site];
            changes.lost.push_back({site, repair == none ? none : plan.figures.repairs[repair].crew});
        }
        changes.helpsGained = filtered(now.helps, before.helps, false);
        changes.helpsLost = filtered(before.helps, now.helps, false);
        changes.reordered = filtered(now.repairs, before.repairs, true) != filtered(before.repairs, now.repairs, true);
    }
    return all;
}

Promise::Promise(const EventLog& log, int orders, const std::shared_ptr<const RoadNetwork>& network,
                 const EventClock& start)
    : partition(network,
                stateAt(log.firstFacts(orders + 1), log[orders].at).scenarioAt(log[orders].at, *network, start))
{
    const Scenario& scenario = partition.scenario();
    std::vector<Millis> opens;
    opens.reserve(scenario.sites.size());
    for (const Site& site : scenario.sites)
        opens.push_back(site.access == Access::Clears ? site.readyAt : never);
    for (const CrewOrders& crew : log[orders].as<Orders>()->crews)
        for (const Assignment& job : crew.jobs)
            if (const int site = indexOfId(scenario.sites, job.site);
                site != none && job.kind == Assignment::Kind::Repair)
                opens[site] = std::max<Millis>(0, job.end - scenario.past.elapsed);
    figures = reconnectionsBy(partition, std::move(opens));
}

std::optional<Millis> slipOf(const Promise& ordered, const CheckedPlan& plan)
{
    const std::optional<Millis> before = lastReconnection(ordered.partition, ordered.figures);
    const std::optional<Millis> now = lastReconnection(*plan.partition, plan.figures);
    return before && now ? std::optional(*now + timeBetween(ordered, plan) - *before) : std::nullopt;
}

std::vector<LongerWait> longerWaits(const Promise& ordered, const CheckedPlan& plan)
{
    constexpr Millis noticeable = 10 * oneMinute;
    const Partition& partition = *plan.partition;
    std::vector<LongerWait> waits;
    for (PartId id = 0; id < std::ssize(partition.parts()); ++id) {
        const Part& part = partition.parts()[id];
        if (part.mainPlace == none || (part.reach != Reach::CutOff && part.reach != Reach::OutOfReach))
            continue;
        const PartId earlier = ordered.partition.partAt(partition.placeSpot(part.mainPlace));
        const bool isNew = ordered.partition.parts()[earlier].reach == Reach::Home;
        const Millis before = isNew ? 0 : ordered.figures.reconnections[earlier].at - timeBetween(ordered, plan);
        const Millis now = plan.figures.reconnections[id].at;
        if (isNew || (ordered.figures.reconnections[earlier].happens() && now - before >= noticeable))
            waits.push_back({id, now < never ? now - before : never, isNew});
    }
    std::ranges::stable_sort(waits, std::greater(), [&](const LongerWait& wait) {
        return std::max(1.0, partition.parts()[wait.part].people) * toHours(wait.by);
    });
    return waits;
}

} // namespace roadmend
