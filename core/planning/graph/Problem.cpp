#include "core/planning/graph/Problem.h"

#include "core/planning/Unplannable.h"
#include "core/planning/graph/ShortestTimes.h"

#include <set>

namespace roadmend {
namespace {

bool isRepairable(const Partition& partition, const Site& site, int partCount)
{
    return site.access != Access::Destroyed && partition.partOf(partition.network().link(site.link).from) < partCount;
}

void checkCrewsAndPins(const Partition& partition)
{
    const Scenario& scenario = partition.scenario();
    const auto regionAt = [&](NodeId node) { return partition.parts()[partition.partOf(node)].region; };
    if (scenario.crews.empty())
        throw Unplannable(Unplannable::Reason::NoCrew);
    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew)
        if (regionAt(partition.startNode(crew)) != regionAt(partition.baseNode(crew)))
            throw Unplannable(Unplannable::Reason::CrewStranded, crew);
    for (const Site& site : scenario.sites) {
        const int crew = site.pinnedCrew;
        if (crew != none && site.access != Access::Destroyed &&
            regionAt(partition.network().link(site.link).from) != regionAt(partition.baseNode(crew)))
            throw Unplannable(Unplannable::Reason::PinOutOfReach, crew, site.link);
    }
}

} // namespace

Problem::Problem(const Partition& source, WorkerPool& pool, const Task& task)
    : partition(source),
      goal(source.scenario().goal),
      partCount(source.reachablePartCount()),
      homeCount(source.partCount(Reach::Home)),
      boundary(partCount),
      exits(partCount)
{
    checkCrewsAndPins(partition);
    numberTerminals();
    std::vector<Terminal> terminalAt(partition.network().nodeCount(), none);
    for (Terminal terminal = 0; terminal < terminalCount(); ++terminal)
        terminalAt[nodeOf[terminal]] = terminal;

    const Scenario& scenario = partition.scenario();
    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew)
        crews.push_back({terminalAt[partition.startNode(crew)], terminalAt[partition.baseNode(crew)],
                         scenario.crews[crew].availableFrom});
    for (const Site& site : scenario.sites) {
        if (!isRepairable(partition, site, partCount))
            continue;
        const Link& link = partition.network().link(site.link);
        crossings.push_back({.link = site.link,
                             .ends = {terminalAt[link.from], terminalAt[link.to]},
                             .travel = link.travelTime,
                             .repair = partition.repairTime(site),
                             .impassable = goal.countRepairTime && site.access == Access::Impassable,
                             .cost = site.cost,
                             .importance = partition.importance(site),
                             .pinnedCrew = site.pinnedCrew,
                             .underWay = site.underWay});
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

    openRoads = reduceOpenRoads(partition, nodeOf, task);
    travel = undamagedTimes(*this, pool, task);
}

void Problem::numberTerminals()
{
    const RoadNetwork& network = partition.network();
    std::vector<bool> isTerminal(network.nodeCount());
    for (const Site& site : partition.scenario().sites)
        if (const Link& link = network.link(site.link); isRepairable(partition, site, partCount))
            isTerminal[link.from] = isTerminal[link.to] = true;
    for (int crew = 0; crew < std::ssize(partition.scenario().crews); ++crew)
        isTerminal[partition.baseNode(crew)] = isTerminal[partition.startNode(crew)] = true;
    for (NodeId node = 0; node < network.nodeCount(); ++node)
        if (isTerminal[node])
            nodeOf.push_back(node);
    if (terminalCount() > maxTerminals || std::ssize(partition.scenario().crews) > maxCrews)
        throw Unplannable(Unplannable::Reason::TooLarge);

    std::ranges::stable_sort(nodeOf, {}, [this](NodeId node) { return partition.partOf(node); });
    for (const NodeId node : nodeOf)
        partOf.push_back(partition.partOf(node));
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
