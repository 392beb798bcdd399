#include "core/planning/Outcome.h"

#include "core/network/DisjointSets.h"

#include <unordered_map>

namespace roadmend {
namespace {

void require(bool holds, const char* rule)
{
    if (!holds)
        throw BrokenRule(rule);
}

CrewOutcome replayWalk(const Situation& situation, int crew, const Route& route, std::vector<Repair>& repairs)
{
    const Scenario& scenario = situation.scenario();
    CrewOutcome outcome;
    NodeId node = situation.startNode(crew);
    Millis clock = scenario.crews[crew].availableFrom;
    int repairCount = 0;
    for (int index = 0; index < std::ssize(route); ++index) {
        const Step& step = route[index];
        require(step.link >= 0 && step.link < situation.network().linkCount(), "a link is not in the network");
        const Link& link = situation.network().link(step.link);
        const Blockage* blockage = scenario.blockageOn(step.link);
        require(step.from == node && (node == link.from || node == link.to), "a route is not a walk");
        require(!blockage || blockage->access != Access::Destroyed, "a destroyed link is driven");
        require(step.enter >= clock, "a link is entered before the crew arrives");
        require(!step.repair || blockage, "an open link is repaired");
        const Millis work = step.repair ? situation.repairTime(*blockage) : 0;
        require(step.leave == step.enter + link.travelTime + work, "a step takes the wrong time");
        if (step.repair) {
            require(blockage->pinnedCrew == none || blockage->pinnedCrew == crew, "a pinned repair changes crew");
            require(!blockage->underWay || repairCount == 0, "a repair under way is put off");
            repairs.push_back({step.link, crew, ++repairCount, index, step.enter, step.leave});
        }
        outcome.waiting += step.enter - clock;
        outcome.driving += link.travelTime;
        outcome.repairing += work;
        outcome.lengthMetres += link.lengthMetres;
        outcome.finish = clock = step.leave;
        node = link.otherEnd(node);
    }
    require(node == situation.baseNode(crew) || !scenario.goal.returnToBase, "a crew does not return to its base");
    return outcome;
}

void checkAccess(const Scenario& scenario, const Plan& plan, const std::vector<Repair>& repairs)
{
    std::unordered_map<LinkId, const Repair*> repairOf;
    for (const Repair& repair : repairs)
        require(repairOf.emplace(repair.link, &repair).second, "a link is repaired twice");
    for (const Route& route : plan.routes) {
        for (const Step& step : route) {
            const Blockage* blockage = scenario.blockageOn(step.link);
            if (!blockage || step.repair)
                continue;
            const auto found = repairOf.find(step.link);
            require(found != repairOf.end(), "a blocked link is driven but never repaired");
            const bool waits = scenario.goal.countRepairTime && blockage->access == Access::Impassable;
            require(step.enter >= (waits ? found->second->end : found->second->begin),
                    "a blocked link is driven too early");
        }
    }
    for (const Blockage& blockage : scenario.blockages)
        require(blockage.pinnedCrew == none || blockage.access == Access::Destroyed || repairOf.contains(blockage.link),
                "a pinned repair is left out");
}

/// Opens the repaired links in the order of their ends, and notes who gets a way to a base by each.
void reconnect(const Situation& situation, Outcome& outcome)
{
    const std::vector<Part>& parts = situation.parts();
    const int homeCount = situation.partCount(Reach::Home);
    const int partCount = situation.reachablePartCount();
    DisjointSets joined(partCount);
    std::vector<std::vector<PartId>> waiting(partCount);
    for (PartId part = homeCount; part < partCount; ++part)
        waiting[part] = {part};

    outcome.reconnectedBy.assign(parts.size(), none);
    for (int index = 0; index < std::ssize(outcome.repairs); ++index) {
        Repair& repair = outcome.repairs[index];
        const Link& link = situation.network().link(repair.link);
        require(std::max(situation.partOf(link.from), situation.partOf(link.to)) < partCount,
                "a repair is out of every base's reach");
        // Home parts have the lowest ids, and a set is named by its lowest member.
        const auto [kept, merged] =
            std::minmax({joined.find(situation.partOf(link.from)), joined.find(situation.partOf(link.to))});
        if (!joined.join(kept, merged))
            continue;
        std::vector<PartId>& destination = kept < homeCount ? repair.reconnects : waiting[kept];
        destination.insert(destination.end(), waiting[merged].begin(), waiting[merged].end());
        for (const PartId part : repair.reconnects) {
            outcome.reconnectedBy[part] = index;
            repair.people += parts[part].people;
            if (parts[part].required)
                outcome.personHours += parts[part].people * toHours(repair.end);
        }
        outcome.peopleReconnected += repair.people;
    }

    std::unordered_map<int, int> setOfRegion;
    const bool mayLeaveParts = situation.scenario().goal.budget.has_value();
    for (PartId part = 0; part < partCount; ++part) {
        if (!parts[part].required)
            continue;
        const int regionsSet = setOfRegion.emplace(parts[part].region, joined.find(part)).first->second;
        require(mayLeaveParts || joined.find(part) == regionsSet, "a required part is not joined");
        if (joined.find(part) >= homeCount)
            outcome.leftCutOff.push_back(part);
    }
}

void creditCrews(const Situation& situation, Outcome& outcome)
{
    for (int index = 0; index < std::ssize(outcome.repairs); ++index) {
        const Repair& repair = outcome.repairs[index];
        CrewOutcome& crew = outcome.crews[repair.crew];
        crew.repairs.push_back(index);
        // Adding the running total once per part gives the k-th of n parts the weight n - k + 1.
        for (const PartId part : repair.reconnects) {
            crew.people += situation.parts()[part].people;
            crew.progress += crew.people;
        }
        outcome.cost += situation.scenario().blockageOn(repair.link)->cost;
    }
}

} // namespace

Outcome replay(const Situation& situation, const Plan& plan)
{
    const Scenario& scenario = situation.scenario();
    require(plan.routes.size() == scenario.crews.size(), "the plan does not list every crew");
    Outcome outcome;
    for (int crew = 0; crew < std::ssize(plan.routes); ++crew) {
        outcome.crews.push_back(replayWalk(situation, crew, plan.routes[crew], outcome.repairs));
        outcome.times.push_back(outcome.crews.back().finish);
    }
    std::ranges::sort(outcome.times, std::greater{});
    std::ranges::stable_sort(outcome.repairs, {}, &Repair::end);
    checkAccess(scenario, plan, outcome.repairs);
    reconnect(situation, outcome);
    creditCrews(situation, outcome);

    constexpr double summingError = 1e-9;
    require(!scenario.goal.budget || outcome.cost <= *scenario.goal.budget * (1 + summingError),
            "the repairs cost more than the budget");
    require(plan.lowerBound <= outcome.longest(), "the lower bound is above the plan's own time");
    return outcome;
}

} // namespace roadmend
