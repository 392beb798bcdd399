#include "core/scenario/CrewEdits.h"

#include "core/network/SpatialIndex.h"
#include "core/scenario/WorkingHours.h"

#include <map>

namespace roadmend {
namespace {

int addCrewAt(Scenario& scenario, Point base, std::string baseName, const NewCrews& added)
{
    const int crew = static_cast<int>(scenario.crews.size());
    if (crew >= added.most)
        return none;
    int number = crew + 1;
    while (std::ranges::count(scenario.crews, added.nameOf(number), &Crew::name) > 0)
        ++number;
    const WorkingHours hours = WorkingHours::usual(scenario);
    scenario.crews.push_back({.name = added.nameOf(number), .base = base, .baseName = std::move(baseName)});
    hours.applyTo(scenario, crew);
    return crew;
}

} // namespace

Point basePointNear(const Partition& partition, Point at)
{
    const RoadNetwork& network = partition.network();
    const NodeId node = network.index().nearestNode(at);
    const Spot spot = nearestSpot(network, at);
    // The nearest junction may lie beyond a site.
    return partition.partAt(spot) == partition.partOf(node) ? network.node(node) : pointOf(network, spot);
}

std::vector<std::vector<int>> crewsByBase(const Partition& partition)
{
    std::vector<std::vector<int>> bases;
    std::map<NodeId, std::size_t> baseOfNode;
    for (int crew = 0; crew < std::ssize(partition.scenario().crews); ++crew) {
        const auto [entry, isNew] = baseOfNode.emplace(partition.baseNode(crew), bases.size());
        if (isNew)
            bases.emplace_back();
        bases[entry->second].push_back(crew);
    }
    return bases;
}

std::vector<int> crewsAtBaseOf(const Partition& partition, int crew)
{
    const std::vector<std::vector<int>> bases = crewsByBase(partition);
    return *std::ranges::find_if(bases, [crew](const auto& there) { return std::ranges::count(there, crew) > 0; });
}

int addBase(Scenario& scenario, const Partition& partition, Point at, const NewCrews& added)
{
    const Point base = basePointNear(partition, at);
    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew)
        if (distance(partition.basePoint(crew), base) < sameSpotMetres)
            return crew;
    return addCrewAt(scenario, base, {}, added);
}

void moveBase(Scenario& scenario, const Partition& partition, Point at, const std::vector<int>& crews)
{
    const Point base = basePointNear(partition, at);
    const auto isMoved = [&crews](int crew) { return std::ranges::count(crews, crew) > 0; };
    for (const int crew : crews) {
        scenario.crews[crew].base = base;
        // The name stays with the crews that are left behind.
        if (!std::ranges::all_of(crewsAtBaseOf(partition, crew), isMoved))
            scenario.crews[crew].baseName.clear();
    }
}

void nameBase(Scenario& scenario, const std::vector<int>& crews, const std::string& name)
{
    for (const int crew : crews)
        scenario.crews[crew].baseName = name;
}

void setCrewCount(Scenario& scenario, std::vector<int> there, int count, const NewCrews& added)
{
    for (; std::ssize(there) > std::max(1, count); there.pop_back())
        scenario.removeCrew(there.back());
    for (auto has = std::ssize(there); has < count; ++has)
        addCrewAt(scenario, scenario.crews[there.front()].base, scenario.crews[there.front()].baseName, added);
}

void removeCrews(Scenario& scenario, std::vector<int> crews)
{
    std::ranges::sort(crews, std::greater());
    for (const int crew : crews)
        scenario.removeCrew(crew);
}

} // namespace roadmend
