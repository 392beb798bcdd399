#include "core/planning/graph/Problem.h"

#include "core/planning/Unplannable.h"
#include "core/planning/graph/ShortestTimes.h"

#include <set>

namespace roadmend {
namespace {

void checkCrewsAndPins(const Partition& partition)
{
    using enum Unplannable::Reason;
    const Scenario& scenario = partition.scenario();
    const auto regionAt = [&](NodeId node) { return partition.parts()[partition.partOf(node)].region; };
    if (scenario.crews.empty())
        throw Unplannable(NoCrew);
    if (std::ssize(scenario.crews) > maxCrews)
        throw Unplannable(TooLarge);
    for (int index = 0; index < std::ssize(scenario.sites); ++index) {
        const Site& site = scenario.sites[index];
        if (site.pinnedCrew != none && site.needsCrew() && partition.prospectOf(index) != Prospect::Opens)
            throw Unplannable(partition.prospectOf(index) == Prospect::NoCrewCan ? PinnedCrewCannot : PinOutOfReach,
                              site.pinnedCrew, index);
    }
    for (int crew = 0; scenario.goal.returnToBase && crew < std::ssize(scenario.crews); ++crew)
        if (regionAt(partition.startNode(crew)) != regionAt(partition.baseNode(crew)))
            throw Unplannable(CrewStranded, crew);
}

/// True when the home parts are just those of the bases.
bool basesAreHome(const Partition& partition)
{
    std::set<PartId> parts;
    for (int crew = 0; crew < std::ssize(partition.scenario().crews); ++crew)
        parts.insert(partition.partOf(partition.baseNode(crew)));
    return std::ssize(parts) == partition.partCount(Reach::Home) && *parts.rbegin() < std::ssize(parts);
}

} // namespace

Problem::Problem(const Partition& source, WorkerPool& pool, const Task& task)
    : partition(source), goal(source.scenario().goal), homeCount(source.partCount(Reach::Home))
{
    checkCrewsAndPins(partition);
    const Scenario& scenario = partition.scenario();
    const std::vector<PartId> ownPart = chooseParts();
    hasGateways = partition.hasGateways() && (!basesAreHome(partition) || homesNeedJoining());
    std::vector<int> sites;
    for (int site = 0; site < std::ssize(scenario.sites); ++site)
        if (partition.prospectOf(site) == Prospect::Opens &&
            ownPart[partition.partsAt(scenario.sites[site]).first] != none)
            sites.push_back(site);
    std::ranges::sort(sites, {},
                      [&](int site) { return std::pair(scenario.sites[site].link, scenario.sites[site].from); });
    numberTerminals(sites, ownPart);
    std::vector<Terminal> terminalAt(partition.cut().nodeCount(), none);
    for (Terminal terminal = 0; terminal < terminalCount(); ++terminal)
        terminalAt[nodeOf[terminal]] = terminal;

    for (int index = 0; const Crew& crew : scenario.crews) {
        const Terminal start = terminalAt[partition.startNode(index)];
        const Terminal base = terminalAt[partition.baseNode(index)];
        crews.push_back(
            {start, base, crew.availableFrom, Pace(partition.clockOf(index), crew.driveRate, crew.workRate)});
        ++index;
    }
    crossingOfSite.assign(scenario.sites.size(), none);
    for (const int site : sites)
        addCrossing(site, terminalAt);
    std::ranges::stable_sort(waters, {}, [this](int water) { return crossings[water].ready; });
    findExits();
    m_hasRestrictions = std::ranges::any_of(crossings, &Crossing::restricted);
    listOrders();
    m_passageIsFree = repairsAreInstant() && !hasRestrictions() && pacesArePlain() && !hasGateways && orders.empty() &&
                      !goal.budget && goal.objective != Objective::Importance;
    for (int place = 0; place < std::ssize(scenario.places); ++place)
        if (const std::optional<Millis> due = scenario.places[place].dueAt)
            if (const PartId id = partition.partOfPlace(place); partition.parts()[id].reach == Reach::CutOff)
                deadlines.push_back({ownPart[id], *due});

    openRoads = reduceOpenRoads(partition, nodeOf, task);
    travel = undamagedTimes(*this, pool, task);
}

/// Returns, for each of the partition's parts, its id here or `none`.
std::vector<PartId> Problem::chooseParts()
{
    const std::vector<Part>& all = partition.parts();
    std::vector<bool> regionMatters(all.size());
    for (PartId home = 0; home < homeCount; ++home)
        regionMatters[all[home].region] = true;
    for (int crew = 0; crew < std::ssize(partition.scenario().crews); ++crew)
        for (const NodeId node : {partition.startNode(crew), partition.baseNode(crew)})
            regionMatters[all[partition.partOf(node)].region] = true;
    std::vector<PartId> ownPart;
    for (const Part& each : all) {
        ownPart.push_back(regionMatters[each.region] ? partCount++ : none);
        if (!regionMatters[each.region])
            continue;
        parts.push_back(each);
        firstOfRegion.push_back(std::ranges::find(parts, each.region, &Part::region) - parts.begin());
    }
    return ownPart;
}

void Problem::numberTerminals(std::span<const int> sites, const std::vector<PartId>& ownPart)
{
    for (const int site : sites) {
        const CutNetwork::Edge edge = partition.cut().edge(partition.edgeOf(partition.scenario().sites[site]));
        nodeOf.insert(nodeOf.end(), {edge.from, edge.to});
    }
    for (int crew = 0; crew < std::ssize(partition.scenario().crews); ++crew)
        nodeOf.insert(nodeOf.end(), {partition.baseNode(crew), partition.startNode(crew)});
    std::ranges::sort(nodeOf, {}, [this](NodeId node) { return std::pair(partition.partOf(node), node); });
    nodeOf.erase(std::ranges::unique(nodeOf).begin(), nodeOf.end());
    if (terminalCount() > maxTerminals)
        throw Unplannable(Unplannable::Reason::TooLarge);

    for (const NodeId node : nodeOf)
        partOf.push_back(ownPart[partition.partOf(node)]);
    for (PartId id = 0; id <= partCount; ++id)
        firstTerminal.push_back(static_cast<Terminal>(std::ranges::lower_bound(partOf, id) - partOf.begin()));
}

void Problem::addCrossing(int site, const std::vector<Terminal>& terminalAt)
{
    const Site& damage = partition.scenario().sites[site];
    const CutNetwork::Edge edge = partition.cut().edge(partition.edgeOf(damage));
    const bool clears = damage.access == Access::Clears;
    int able = 0;
    for (const Crew& crew : partition.scenario().crews) {
        m_canWork.push_back(crew.canWorkOn(damage));
        able += m_canWork.back() ? 1 : 0;
    }
    const Millis repair = clears ? 0 : partition.repairTime(damage);
    const int pinnedCrew = clears ? none : damage.pinnedCrew;
    crossingOfSite[site] = crossingCount();
    if (clears)
        waters.push_back(crossingCount());
    const bool passableAtOnce = partition.isPassableAtOnce(damage) && pinnedCrew != none;
    if (passableAtOnce)
        begun.push_back(crossingCount());
    crossings.push_back({.site = site,
                         .edge = partition.edgeOf(damage),
                         .ends = {terminalAt[edge.from], terminalAt[edge.to]},
                         .travel = edge.travelTime,
                         .repair = repair,
                         .ready = damage.readyAt,
                         .clears = clears,
                         .impassable = goal.countRepairTime && damage.access == Access::Impassable,
                         .underWay = damage.underWay && pinnedCrew != none,
                         .passableAtOnce = passableAtOnce,
                         .restricted = !clears && (able < crewCount() || pinnedCrew != none),
                         .pinnedCrew = pinnedCrew,
                         .crewsMax = repair > 0 ? std::min(able, damage.crewsMax) : 1,
                         .cost = clears ? 0 : damage.cost,
                         .importance = clears ? 0 : partition.importance(damage)});
}

void Problem::findExits()
{
    boundary.resize(partCount);
    exits.resize(partCount);
    std::vector<bool> onBoundary(terminalCount());
    for (ArcId arc = 0; arc < 2 * crossingCount(); ++arc) {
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
}

void Problem::listOrders()
{
    const auto orderOf = [this](int index) { return partition.scenario().sites[crossings[index].site].order; };
    for (int index = 0; index < crossingCount(); ++index) {
        if (const std::optional<Order> order = orderOf(index);
            order && !crossings[index].clears && mayRepair(order->crew, index)) {
            orders.resize(crewCount());
            orders[order->crew].push_back(index);
        }
    }
    for (std::vector<int>& ordered : orders)
        std::ranges::stable_sort(
            ordered, {}, [&](int index) { return std::pair(!crossings[index].underWay, orderOf(index)->turn); });
}

std::vector<std::pair<Terminal, Millis>> Problem::starts() const
{
    std::vector<std::pair<Terminal, Millis>> all;
    all.reserve(crews.size());
    for (const CrewStart& crew : crews)
        all.emplace_back(crew.start, crew.available);
    return all;
}

LinkStretch Problem::stretchOf(ArcId arc) const
{
    const LinkStretch site = partition.cut().edge(crossing(arc).edge).stretch;
    const auto [entry, exit] = (arc & 1) == 0 ? std::pair(site.from, site.to) : std::pair(site.to, site.from);
    return {site.link, entry, isHelp(arc) ? entry : exit};
}

bool Problem::repairsAreInstant() const
{
    return std::ranges::all_of(
        crossings, [](const Crossing& c) { return c.repair == 0 && !c.impassable && c.ready == 0 && !c.clears; });
}

bool Problem::hasPins() const
{
    return std::ranges::any_of(crossings, [](const Crossing& c) { return c.pinnedCrew != none; });
}

bool Problem::allowsHelp() const
{
    return std::ranges::any_of(crossings, [](const Crossing& c) { return c.crewsMax > 1; });
}

bool Problem::pacesArePlain() const
{
    return std::ranges::all_of(crews, &Pace::isPlain, &CrewStart::pace);
}

bool Problem::crewsStartAtBase() const
{
    return std::ranges::all_of(crews, [](const CrewStart& c) { return c.start == c.base && c.available == 0; });
}

bool Problem::homesNeedJoining() const
{
    for (PartId home = 0; !hasGateways && home < homeCount; ++home)
        if (firstOfRegion[home] != home)
            return true;
    return false;
}

bool Problem::crewsShareClock() const
{
    const Pace shared(crews.front().pace.clock(), 1, 1);
    return std::ranges::all_of(crews, [&shared](const CrewStart& crew) { return crew.pace == shared; });
}

Problem Problem::inWorkingTime() const
{
    const CrewClock& clock = crews.front().pace.clock();
    Problem tireless = *this;
    for (CrewStart& crew : tireless.crews)
        crew = {crew.start, crew.base, clock.workedBy(crew.available), Pace()};
    for (Crossing& crossing : tireless.crossings)
        crossing.ready = clock.workedBy(crossing.ready);
    return tireless;
}

} // namespace roadmend
