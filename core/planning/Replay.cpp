#include "core/planning/Replay.h"

#include "core/network/DisjointSets.h"

#include <unordered_map>

namespace roadmend {
namespace {

void require(bool holds, const char* rule)
{
    if (!holds)
        throw BrokenRule(rule);
}

CrewFigures replayWalk(const Partition& partition, int crew, const Route& route, std::vector<Repair>& repairs)
{
    const Scenario& scenario = partition.scenario();
    CrewFigures figures;
    NodeId node = partition.startNode(crew);
    Millis clock = scenario.crews[crew].availableFrom;
    int repairCount = 0;
    for (int index = 0; index < std::ssize(route); ++index) {
        const Step& step = route[index];
        require(step.link >= 0 && step.link < partition.network().linkCount(), "a link is not in the network");
        const Link& link = partition.network().link(step.link);
        const Site* site = scenario.siteOn(step.link);
        require(step.from == node && (node == link.from || node == link.to), "a route is not a walk");
        require(!site || site->access != Access::Destroyed, "a destroyed link is driven");
        require(step.enter >= clock, "a link is entered before the crew arrives");
        require(!step.repair || site, "an open link is repaired");
        const Millis work = step.repair ? partition.repairTime(*site) : 0;
        require(step.leave == step.enter + link.travelTime + work, "a step takes the wrong time");
        if (step.repair) {
            require(site->pinnedCrew == none || site->pinnedCrew == crew, "a pinned repair changes crew");
            require(!site->underWay || repairCount == 0, "a repair under way is put off");
            repairs.push_back({step.link, crew, ++repairCount, index, step.enter, step.leave});
        }
        figures.waiting += step.enter - clock;
        figures.driving += link.travelTime;
        figures.repairing += work;
        figures.lengthMetres += link.lengthMetres;
        figures.finish = clock = step.leave;
        node = link.otherEnd(node);
    }
    require(node == partition.baseNode(crew) || !scenario.goal.returnToBase, "a crew does not return to its base");
    return figures;
}

void checkAccess(const Scenario& scenario, const Plan& plan, const std::vector<Repair>& repairs)
{
    std::unordered_map<LinkId, const Repair*> repairOf;
    for (const Repair& repair : repairs)
        require(repairOf.emplace(repair.link, &repair).second, "a link is repaired twice");
    for (const Route& route : plan.routes) {
        for (const Step& step : route) {
            const Site* site = scenario.siteOn(step.link);
            if (!site || step.repair)
                continue;
            const auto found = repairOf.find(step.link);
            require(found != repairOf.end(), "a blocked link is driven but never repaired");
            const bool waits = scenario.goal.countRepairTime && site->access == Access::Impassable;
            require(step.enter >= (waits ? found->second->end : found->second->begin),
                    "a blocked link is driven too early");
        }
    }
    for (const Site& site : scenario.sites)
        require(site.pinnedCrew == none || site.access == Access::Destroyed || repairOf.contains(site.link),
                "a pinned repair is left out");
}

/// Opens the repaired links in the order of their ends, and notes who gets a way to a base by each.
void reconnect(const Partition& partition, PlanFigures& figures)
{
    const std::vector<Part>& parts = partition.parts();
    const int homeCount = partition.partCount(Reach::Home);
    const int partCount = partition.reachablePartCount();
    DisjointSets joined(partCount);
    std::vector<std::vector<PartId>> waiting(partCount);
    for (PartId part = homeCount; part < partCount; ++part)
        waiting[part] = {part};

    figures.reconnectedBy.assign(parts.size(), none);
    for (int index = 0; index < std::ssize(figures.repairs); ++index) {
        Repair& repair = figures.repairs[index];
        const Link& link = partition.network().link(repair.link);
        require(std::max(partition.partOf(link.from), partition.partOf(link.to)) < partCount,
                "a repair is out of every base's reach");
        // Home parts have the lowest ids, and a set is named by its lowest member.
        const auto [kept, merged] =
            std::minmax({joined.find(partition.partOf(link.from)), joined.find(partition.partOf(link.to))});
        if (!joined.join(kept, merged))
            continue;
        std::vector<PartId>& destination = kept < homeCount ? repair.reconnects : waiting[kept];
        destination.insert(destination.end(), waiting[merged].begin(), waiting[merged].end());
        for (const PartId part : repair.reconnects) {
            figures.reconnectedBy[part] = index;
            repair.people += parts[part].people;
            if (parts[part].required)
                figures.personHours += parts[part].people * toHours(repair.end);
        }
        figures.peopleReconnected += repair.people;
    }

    std::unordered_map<int, int> setOfRegion;
    const bool mayLeaveParts = partition.scenario().goal.budget.has_value();
    for (PartId part = 0; part < partCount; ++part) {
        if (!parts[part].required)
            continue;
        const int regionsSet = setOfRegion.emplace(parts[part].region, joined.find(part)).first->second;
        require(mayLeaveParts || joined.find(part) == regionsSet, "a required part is not joined");
        if (joined.find(part) >= homeCount)
            figures.leftCutOff.push_back(part);
    }
}

void creditCrews(const Partition& partition, PlanFigures& figures)
{
    for (int index = 0; index < std::ssize(figures.repairs); ++index) {
        const Repair& repair = figures.repairs[index];
        CrewFigures& crew = figures.crews[repair.crew];
        crew.repairs.push_back(index);
        // Adding the running total once per part gives the k-th of n parts the weight n - k + 1.
        for (const PartId part : repair.reconnects) {
            crew.people += partition.parts()[part].people;
            crew.progress += crew.people;
        }
        figures.cost += partition.scenario().siteOn(repair.link)->cost;
    }
}

} // namespace

PlanFigures replay(const Partition& partition, const Plan& plan)
{
    const Scenario& scenario = partition.scenario();
    require(plan.routes.size() == scenario.crews.size(), "the plan does not list every crew");
    PlanFigures figures;
    for (int crew = 0; crew < std::ssize(plan.routes); ++crew) {
        figures.crews.push_back(replayWalk(partition, crew, plan.routes[crew], figures.repairs));
        figures.times.push_back(figures.crews.back().finish);
    }
    std::ranges::sort(figures.times, std::greater{});
    std::ranges::stable_sort(figures.repairs, {}, &Repair::end);
    checkAccess(scenario, plan, figures.repairs);
    reconnect(partition, figures);
    creditCrews(partition, figures);

    constexpr double summingError = 1e-9;
    require(!scenario.goal.budget || figures.cost <= *scenario.goal.budget * (1 + summingError),
            "the repairs cost more than the budget");
    require(plan.lowerBound <= figures.longest(), "the lower bound is above the plan's own time");
    return figures;
}

CheckedPlan checkPlan(Plan plan, std::shared_ptr<const Partition> partition)
{
    PlanFigures figures = replay(*partition, plan);
    return {std::move(plan), std::move(partition), std::move(figures)};
}

} // namespace roadmend
