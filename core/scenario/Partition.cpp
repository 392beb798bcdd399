#include "core/scenario/Partition.h"

#include "core/network/Components.h"
#include "core/network/DisjointSets.h"
#include "core/network/SpatialIndex.h"

namespace roadmend {
namespace {

int largestOfMainPiece(const RoadNetwork& network, const Components& components)
{
    std::vector<int> sizes(components.count);
    for (NodeId node = 0; node < network.nodeCount(); ++node)
        sizes[components.ofNode[node]] += network.pieceOf(node) == 0 ? 1 : 0;
    return static_cast<int>(std::ranges::max_element(sizes) - sizes.begin());
}

} // namespace

NodeId nodeOfPlace(const RoadNetwork& network, Point at)
{
    // Wide enough for coordinates that were rounded when saved.
    constexpr double onNodeMetres = 0.02;
    const NodeId node = network.index().nearestNode(at);
    if (distance(network.node(node), at) <= onNodeMetres)
        return node;
    const NearestLink nearest = network.index().nearestLink(at);
    const Link& link = network.link(nearest.link);
    return 2 * nearest.position.metresAlong <= polylineLength(network.line(nearest.link)) ? link.from : link.to;
}

Partition::Partition(std::shared_ptr<const RoadNetwork> network, Scenario scenario, const Partition* previous)
    : m_network(std::move(network)), m_scenario(std::move(scenario))
{
    attachMarkers(previous && previous->m_network == m_network ? previous : nullptr);
    findParts();
    countPeople();
}

void Partition::attachMarkers(const Partition* previous)
{
    for (const Crew& crew : m_scenario.crews) {
        m_baseNodes.push_back(m_network->index().nearestNode(crew.base));
        m_startNodes.push_back(crew.start ? m_network->index().nearestNode(*crew.start) : m_baseNodes.back());
    }
    for (std::size_t place = 0; place < m_scenario.places.size(); ++place) {
        const Point at = m_scenario.places[place].at;
        const bool unmoved =
            previous && place < previous->m_placeNodes.size() && previous->m_scenario.places[place].at == at;
        m_placeNodes.push_back(unmoved ? previous->m_placeNodes[place] : nodeOfPlace(*m_network, at));
    }
}

void Partition::findParts()
{
    std::vector<LinkId> blocked;
    blocked.reserve(m_scenario.sites.size());
    for (const Site& site : m_scenario.sites)
        blocked.push_back(site.link);
    Components components = findComponents(*m_network, blocked);

    DisjointSets regions(components.count);
    for (const Site& site : m_scenario.sites)
        if (const Link& link = m_network->link(site.link); site.access != Access::Destroyed)
            regions.join(components.ofNode[link.from], components.ofNode[link.to]);

    std::vector<Part> parts(components.count);
    for (NodeId node = m_network->nodeCount() - 1; node >= 0; --node)
        parts[components.ofNode[node]].firstNode = node;

    std::vector<int> homes;
    homes.reserve(m_baseNodes.size());
    for (const NodeId base : m_baseNodes)
        homes.push_back(components.ofNode[base]);
    if (homes.empty() && components.count > 0)
        homes.push_back(largestOfMainPiece(*m_network, components));
    std::vector<bool> regionHasBase(components.count);
    std::vector<bool> pieceHasBase(m_network->pieces().size());
    for (const int home : homes) {
        parts[home].reach = Reach::Home;
        regionHasBase[regions.find(home)] = true;
        pieceHasBase[m_network->pieceOf(parts[home].firstNode)] = true;
    }
    for (int component = 0; component < components.count; ++component) {
        Part& part = parts[component];
        part.region = regions.find(component);
        if (!regionHasBase[part.region])
            part.reach = pieceHasBase[m_network->pieceOf(part.firstNode)] ? Reach::OutOfReach : Reach::NeverConnected;
    }

    std::ranges::stable_sort(parts, {}, &Part::reach);
    std::vector<PartId> partOfComponent(components.count);
    for (PartId part = 0; part < components.count; ++part)
        partOfComponent[components.ofNode[parts[part].firstNode]] = part;
    m_partOfNode = std::move(components.ofNode);
    for (PartId& part : m_partOfNode)
        part = partOfComponent[part];
    m_parts = std::move(parts);
}

void Partition::countPeople()
{
    const std::vector<Place>& places = m_scenario.places;
    for (int place = 0; place < std::ssize(places); ++place) {
        Part& part = m_parts[partOfPlace(place)];
        part.people += places[place].people;
        if (part.mainPlace == none || places[place].people > places[part.mainPlace].people)
            part.mainPlace = place;
    }
    for (Part& part : m_parts)
        part.required =
            part.reach == Reach::Home || (part.reach == Reach::CutOff && part.people >= m_scenario.goal.minPeople);
}

int Partition::partCount(Reach reach) const
{
    return static_cast<int>(std::ranges::equal_range(m_parts, reach, {}, &Part::reach).size());
}

double Partition::people(Reach reach) const
{
    double people = 0;
    for (const Part& part : std::ranges::equal_range(m_parts, reach, {}, &Part::reach))
        people += part.people;
    return people;
}

} // namespace roadmend
