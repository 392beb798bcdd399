#include "core/planning/graph/Problem.h"

#include "core/planning/Planner.h"
#include "core/planning/graph/ShortestTimes.h"

#include <set>

namespace roadmend {
namespace {

bool isRepairable(const Situation& situation, const Blockage& blockage, int partCount)
{
    return blockage.access != Access::Destroyed &&
           situation.partOf(situation.network().link(blockage.link).from) < partCount;
}

void checkCrewsAndPins(const Situation& situation)
{
    const Scenario& scenario = situation.scenario();
    const auto regionAt = [&](NodeId node) { return situation.parts()[situation.partOf(node)].region; };
    if (scenario.crews.empty())
        throw Unplannable(Unplannable::Reason::NoCrew);
    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew)
        if (regionAt(situation.startNode(crew)) != regionAt(situation.baseNode(crew)))
            throw Unplannable(Unplannable::Reason::CrewStranded, crew);
    for (const Blockage& blockage : scenario.blockages) {
        const int crew = blockage.pinnedCrew;
        if (crew != none && blockage.access != Access::Destroyed &&
            regionAt(situation.network().link(blockage.link).from) != regionAt(situation.baseNode(crew)))
            throw Unplannable(Unplannable::Reason::PinOutOfReach, crew, blockage.link);
    }
}

} // namespace

Problem::Problem(const Situation& source, WorkerPool& pool, const Task& task)
    : situation(source),
      goal(source.scenario().goal),
      partCount(source.reachablePartCount()),
      homeCount(source.partCount(Reach::Home)),
      boundary(partCount),
      exits(partCount)
{
    checkCrewsAndPins(situation);
    numberTerminals();
    std::vector<Terminal> terminalAt(situation.network().nodeCount(), none);
    for (Terminal terminal = 0; terminal < terminalCount(); ++terminal)
        terminalAt[nodeOf[terminal]] = terminal;

    const Scenario& scenario = situation.scenario();
    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew)
        crews.push_back({terminalAt[situation.startNode(crew)], terminalAt[situation.baseNode(crew)],
                         scenario.crews[crew].availableFrom});
    for (const Blockage& blockage : scenario.blockages) {
        if (!isRepairable(situation, blockage, partCount))
            continue;
        const Link& link = situation.network().link(blockage.link);
        crossings.push_back({.link = blockage.link,
                             .ends = {terminalAt[link.from], terminalAt[link.to]},
                             .travel = link.travelTime,
                             .repair = situation.repairTime(blockage),
                             .impassable = goal.countRepairTime && blockage.access == Access::Impassable,
                             .cost = blockage.cost,
                             .importance = situation.importance(blockage),
                             .pinnedCrew = blockage.pinnedCrew,
                             .underWay = blockage.underWay});
    }

    std::vector<bool> onBoundary(terminalCount());
    for (ArcId arc = 0; arc < 2 * std::ssize(crossings); ++arc) {
        if (partOf[tail(arc)] != partOf[head(arc)]) {
            exits[partOf[tail(arc)]].push_back(arc);
            onBoundary[tail(arc)] = true;
        }
    }
    for (Terminal terminal = 0; terminal < terminalCount(); ++terminal)
        if (onBoundary[terminal])
            boundary[partOf[terminal]].push_back(terminal);
    for (PartId id = homeCount; id < partCount; ++id)
        if (part(id).required)
            targets.push_back(id);

    openRoads = reduceOpenRoads(situation, nodeOf, task);
    travel = undamagedTimes(*this, pool, task);
}

void Problem::numberTerminals()
{
    const RoadNetwork& network = situation.network();
    std::vector<bool> isTerminal(network.nodeCount());
    for (const Blockage& blockage : situation.scenario().blockages)
        if (const Link& link = network.link(blockage.link); isRepairable(situation, blockage, partCount))
            isTerminal[link.from] = isTerminal[link.to] = true;
    for (int crew = 0; crew < std::ssize(situation.scenario().crews); ++crew)
        isTerminal[situation.baseNode(crew)] = isTerminal[situation.startNode(crew)] = true;
    for (NodeId node = 0; node < network.nodeCount(); ++node)
        if (isTerminal[node])
            nodeOf.push_back(node);
    if (terminalCount() > maxTerminals || std::ssize(situation.scenario().crews) > maxCrews)
        throw Unplannable(Unplannable::Reason::TooLarge);

    std::ranges::stable_sort(nodeOf, {}, [this](NodeId node) { return situation.partOf(node); });
    for (const NodeId node : nodeOf)
        partOf.push_back(situation.partOf(node));
    for (PartId id = 0; id <= partCount; ++id)
        firstTerminal.push_back(static_cast<Terminal>(std::ranges::lower_bound(partOf, id) - partOf.begin()));
}

bool Problem::repairsAreInstant() const
{
    return std::ranges::all_of(crossings, [](const Crossing& c) { return c.repair == 0 && !c.impassable; });
}

bool Problem::hasPins() const
{
    return std::ranges::any_of(crossings, [](const Crossing& c) { return c.pinnedCrew != none; });
}

bool Problem::passageIsFree() const
{
    return repairsAreInstant() && !hasPins() && !goal.budget && goal.objective != Objective::Importance;
}

bool Problem::crewsStartAtBase() const
{
    return std::ranges::all_of(crews, [](const CrewStart& c) { return c.start == c.base && c.available == 0; });
}

bool Problem::homesNeedJoining() const
{
    std::set<int> regions;
    for (PartId home = 0; home < homeCount; ++home)
        regions.insert(part(home).region);
    return std::ssize(regions) < homeCount;
}

} // namespace roadmend
