#include "core/response/OrderChanges.h"

#include "core/response/Matching.h"

namespace roadmend {
namespace {

Millis timeBetween(const CheckedPlan& ordered, const CheckedPlan& plan)
{
    return plan.partition->scenario().past.elapsed - ordered.partition->scenario().past.elapsed;
}

struct Jobs {
    std::vector<int> repairs;
    std::vector<int> helps;
    std::vector<LinkId> links;
};

/// Those of `source` that are left to do in `plan`'s scenario, and numbered as there.
Jobs jobsOf(const CheckedPlan& source, int crew, const CheckedPlan& plan)
{
    Jobs jobs;
    for (const Step& step : source.routes[crew]) {
        const bool helps = step.helps != none;
        if (!helps && (jobs.links.empty() || jobs.links.back() != step.link))
            jobs.links.push_back(step.link);
        if (!step.repair && (!helps || step.leave <= timeBetween(source, plan)))
            continue;
        const int site = plan.partition->siteWithin(helps ? source.partition->scenario().sites[step.helps].stretch()
                                                          : LinkStretch(step));
        if (site != none && plan.partition->scenario().sites[site].access != Access::Clears)
            (helps ? jobs.helps : jobs.repairs).push_back(site);
    }
    return jobs;
}

std::vector<int> filtered(std::vector<int> sites, const std::vector<int>& others, bool shared)
{
    std::erase_if(sites, [&](int site) { return (std::ranges::count(others, site) > 0) != shared; });
    return sites;
}

} // namespace

std::vector<CrewChanges> crewChanges(const CheckedPlan& ordered, const CheckedPlan& plan)
{
    const std::vector<int> earlierCrew = matchCrews(plan.partition->scenario(), ordered.partition->scenario());
    std::vector<Jobs> held(plan.routes.size());
    std::vector<int> heldBy(plan.figures.repairOfSite.size(), none);
    for (int crew = 0; crew < std::ssize(held); ++crew) {
        if (earlierCrew[crew] != none)
            held[crew] = jobsOf(ordered, earlierCrew[crew], plan);
        for (const int site : held[crew].repairs)
            heldBy[site] = crew;
    }
    std::vector<CrewChanges> all(held.size());
    for (int crew = 0; crew < std::ssize(held); ++crew) {
        const Jobs& before = held[crew];
        const Jobs now = jobsOf(plan, crew, plan);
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
        changes.rerouted = !changes.any() && (now.links.size() > before.links.size() ||
                                              !std::equal(now.links.rbegin(), now.links.rend(), before.links.rbegin()));
    }
    return all;
}

std::optional<Millis> lastReconnection(const CheckedPlan& plan)
{
    const bool countsPeople = plan.partition->peopleCutOff() > 0;
    std::optional<Millis> last;
    for (PartId id = 0; id < plan.partition->reachablePartCount(); ++id)
        if (const Reconnection& joined = plan.figures.reconnections[id];
            joined.happens() && (!countsPeople || plan.partition->parts()[id].people > 0))
            last = std::max(last.value_or(0), joined.at);
    return last;
}

std::optional<Millis> slipOf(const CheckedPlan& ordered, const CheckedPlan& plan)
{
    const std::optional<Millis> before = lastReconnection(ordered);
    const std::optional<Millis> now = lastReconnection(plan);
    return before && now ? std::optional(*now + timeBetween(ordered, plan) - *before) : std::nullopt;
}

std::vector<LongerWait> longerWaits(const CheckedPlan& ordered, const CheckedPlan& plan)
{
    constexpr Millis noticeable = 10 * oneMinute;
    const Partition& partition = *plan.partition;
    std::vector<LongerWait> waits;
    for (PartId id = 0; id < std::ssize(partition.parts()); ++id) {
        const Part& part = partition.parts()[id];
        if (part.mainPlace == none || (part.reach != Reach::CutOff && part.reach != Reach::OutOfReach))
            continue;
        const PartId earlier = ordered.partition->partAt(partition.placeSpot(part.mainPlace));
        const bool isNew = ordered.partition->parts()[earlier].reach == Reach::Home;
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
