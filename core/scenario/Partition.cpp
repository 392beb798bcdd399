#include "core/scenario/Partition.h"

#include "core/network/DisjointSets.h"

namespace roadmend {

Partition::Partition(std::shared_ptr<const RoadNetwork> network, Scenario scenario, const Partition* previous)
    : m_network(std::move(network)), m_scenario(std::move(scenario)), m_cut(*m_network, {})
{
    if (previous && previous->m_network != m_network)
        previous = nullptr;
    m_scenario.giveIds();
    locate(previous);
    findParts(previous);
    countPeople();
    findRegions();
    settleReach();

    const bool anyShift =
        std::ranges::any_of(m_scenario.crews, [](const Crew& crew) { return crew.shift.has_value(); });
    const auto changes = anyShift ? m_scenario.clock.changes() : std::vector<EventClock::Change>();
    for (const Crew& crew : m_scenario.crews)
        m_clocks.emplace_back(crew.shift, changes);
}

void Partition::locate(const Partition* previous)
{
    const std::vector<Site>& sites = m_scenario.sites;
    m_sitesInOrder.resize(sites.size());
    std::iota(m_sitesInOrder.begin(), m_sitesInOrder.end(), 0);
    std::ranges::sort(m_sitesInOrder, {}, [&](int site) { return std::pair(sites[site].link, sites[site].from); });

    std::vector<Spot> cuts;
    for (const Site& site : sites)
        if (!site.stretch().isWholeLink())
            cuts.insert(cuts.end(), {spotOn(*m_network, site.link, site.from), spotOn(*m_network, site.link, site.to)});
    for (const Crew& crew : m_scenario.crews) {
        m_baseSpots.push_back(crewSpot(crew.base));
        m_startSpots.push_back(crew.start ? crewSpot(*crew.start) : m_baseSpots.back());
        cuts.insert(cuts.end(), {m_baseSpots.back(), m_startSpots.back()});
    }
    m_cut = CutNetwork(*m_network, std::move(cuts));

    for (const Gateway& gateway : m_scenario.gateways)
        m_gatewaySpots.push_back(nearestSpot(*m_network, gateway.at));
    for (std::size_t place = 0; place < m_scenario.places.size(); ++place) {
        const Point at = m_scenario.places[place].at;
        const bool unmoved =
            previous && place < previous->m_placeSpots.size() && previous->m_scenario.places[place].at == at;
        m_placeSpots.push_back(unmoved ? previous->m_placeSpots[place] : nearestSpot(*m_network, at));
    }
}

/// Never inside a site, which must stay one edge.
Spot Partition::crewSpot(Point at) const
{
    const Spot spot = nearestSpot(*m_network, at);
    if (spot.node != none)
        return spot;
    const double slack = std::max(2 * sameShare, sameSpotMetres / m_network->link(spot.link).lengthMetres);
    for (const int index : sitesOn(spot.link))
        if (const Site& site = m_scenario.sites[index]; spot.share > site.from - slack && spot.share < site.to + slack)
            return spotOn(*m_network, spot.link, spot.share <= site.stretch().middle() ? site.from : site.to);
    return spot;
}

void Partition::findParts(const Partition* previous)
{
    std::vector<LinkId> blocked;
    blocked.reserve(m_scenario.sites.size());
    for (const int site : m_sitesInOrder)
        blocked.push_back(m_scenario.sites[site].link);
    m_components = findComponents(*m_network, std::move(blocked), previous ? &previous->m_components : nullptr);

    const int groupCount = m_components.count + m_cut.cutCount();
    DisjointSets joined(groupCount);
    for (EdgeId id = m_network->linkCount(); id < m_cut.edgeCount(); ++id) {
        const CutNetwork::Edge later = m_cut.edge(id);
        for (const CutNetwork::Edge& piece : {m_cut.edge(later.stretch.link), later})
            if (siteWithin(piece.stretch) == none)
                joined.join(groupOf(piece.from), groupOf(piece.to));
    }

    // A set is named by its lowest group, so only those with no node of the network are named by a cut.
    m_partOfGroup.resize(groupCount);
    for (int group = 0; group < groupCount; ++group) {
        if (const int lowest = joined.find(group); lowest != group) {
            m_partOfGroup[group] = m_partOfGroup[lowest];
            continue;
        }
        m_partOfGroup[group] = static_cast<PartId>(m_parts.size());
        if (group < m_components.count)
            m_parts.push_back({.firstNode = m_components.lowestNode[group]});
        else
            m_parts.push_back(
                {.reach = Reach::BetweenSites, .firstNode = m_network->nodeCount() + group - m_components.count});
    }
    for (const std::vector<Spot>* spots : {&m_baseSpots, &m_placeSpots, &m_gatewaySpots})
        for (const Spot& spot : *spots)
            if (m_cut.cutCount() > 0)
                m_parts[partAt(spot)].reach = Reach::CutOff;
}

void Partition::countPeople()
{
    const std::vector<Place>& places = m_scenario.places;
    for (int place = 0; place < std::ssize(places); ++place) {
        Part& part = m_parts[partOfPlace(place)];
        part.people += places[place].people;
        part.required = part.required || places[place].dueAt.has_value();
        if (part.mainPlace == none || places[place].people > places[part.mainPlace].people)
            part.mainPlace = place;
    }
}

std::span<const int> Partition::sitesOn(LinkId link) const
{
    const auto found =
        std::ranges::equal_range(m_sitesInOrder, link, {}, [this](int site) { return m_scenario.sites[site].link; });
    return {found.begin(), found.end()};
}

int Partition::siteWithin(const LinkStretch& stretch) const
{
    for (const int site : sitesOn(stretch.link))
        if (m_scenario.sites[site].stretch().overlaps(stretch))
            return site;
    return none;
}

std::pair<PartId, PartId> Partition::partsAt(const Site& site) const
{
    const CutNetwork::Edge edge = m_cut.edge(edgeOf(site));
    return {partOf(edge.from), partOf(edge.to)};
}

bool Partition::mayRepair(int crew, const Site& site) const
{
    return (site.pinnedCrew == none || site.pinnedCrew == crew) && m_scenario.crews[crew].canWorkOn(site);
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
