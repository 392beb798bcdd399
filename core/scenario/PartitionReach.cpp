#include "core/scenario/CrewAccess.h"
#include "core/scenario/Partition.h"

namespace roadmend {

// The half of Partition that decides which sites can be opened, and so which parts a plan can reach.

void Partition::findRegions()
{
    const std::vector<Site>& sites = m_scenario.sites;
    const int crewCount = static_cast<int>(m_scenario.crews.size());
    std::vector<PartId> crewParts(crewCount);
    for (int crew = 0; crew < crewCount; ++crew)
        crewParts[crew] = partOf(startNode(crew));

    // A site that any crew may repair holds nobody back, so only the others need to be tried in turn.
    DisjointSets joined(static_cast<int>(m_parts.size()));
    std::vector<std::pair<PartId, PartId>> ends;
    std::vector<int> pending;
    for (const Site& site : sites) {
        ends.push_back(partsAt(site));
        int able = 0;
        for (int crew = 0; crew < crewCount; ++crew)
            able += mayRepair(crew, site) ? 1 : 0;
        if (site.access == Access::Destroyed) {
            m_prospects.push_back(Prospect::Destroyed);
        } else if (site.access == Access::Clears || able == crewCount) {
            m_prospects.push_back(Prospect::Opens);
            joined.join(ends.back().first, ends.back().second);
        } else {
            pending.push_back(static_cast<int>(m_prospects.size()));
            m_prospects.push_back(able == 0 ? Prospect::NoCrewCan : Prospect::NoCrewReaches);
        }
    }
    openWhatCrewsReach(
        joined, crewParts, pending, [&](int site) { return ends[site]; },
        [&](int crew, int site) { return mayRepair(crew, sites[site]); },
        [this](int site) { m_prospects[site] = Prospect::Opens; });

    std::vector<bool> hasCrew(m_parts.size(), crewCount == 0);
    for (const PartId part : crewParts)
        hasCrew[joined.find(part)] = true;
    DisjointSets regions(static_cast<int>(m_parts.size()));
    for (std::size_t site = 0; site < sites.size(); ++site) {
        if (m_prospects[site] == Prospect::Opens && sites[site].needsCrew() && !hasCrew[joined.find(ends[site].first)])
            m_prospects[site] = Prospect::NoCrewReaches;
        if (m_prospects[site] == Prospect::Opens)
            regions.join(ends[site].first, ends[site].second);
    }
    for (PartId part = 0; part < std::ssize(m_parts); ++part)
        m_parts[part].region = regions.find(part);
}

std::vector<double> Partition::metresOfParts() const
{
    std::vector<double> metres(m_parts.size());
    for (NodeId node = 0; node < m_network->nodeCount(); ++node)
        metres[partOf(node)] += m_network->metresAround(node);
    for (const LinkId id : m_components.removed) {
        const Link& link = m_network->link(id);
        for (const NodeId end : {link.from, link.to})
            metres[partOf(end)] -= link.lengthMetres / 2;
        double open = 0;
        for (const int index : sitesOn(id)) {
            const Site& site = m_scenario.sites[index];
            metres[partsAt(site).first] += (site.from - std::exchange(open, site.to)) * link.lengthMetres;
        }
        metres[partOf(link.to)] += (1 - open) * link.lengthMetres;
    }
    return metres;
}

int Partition::pieceOf(const Part& part) const
{
    const Spot spot = m_cut.spotOf(part.firstNode);
    return m_network->pieceOf(spot.node != none ? spot.node : m_network->link(spot.link).from);
}

std::vector<PartId> Partition::homeParts() const
{
    std::vector<PartId> homes;
    for (const Spot& spot : hasGateways() ? m_gatewaySpots : m_baseSpots)
        homes.push_back(partAt(spot));
    const bool wantsMain = m_scenario.goal.reconnectTo == ReconnectTo::Main;
    if (!wantsMain && !homes.empty())
        return homes;

    // The main part is one that a base can get to: a larger town that no plan can reach would leave nothing to plan.
    std::vector<bool> regionHasBase(m_parts.size());
    for (const Spot& base : m_baseSpots)
        regionHasBase[m_parts[partAt(base)].region] = true;
    std::vector<PartId> candidates;
    for (PartId id = 0; id < std::ssize(m_parts); ++id) {
        if (m_parts[id].reach != Reach::BetweenSites &&
            (m_baseSpots.empty() ? pieceOf(m_parts[id]) == 0 : regionHasBase[m_parts[id].region]))
            candidates.push_back(id);
    }
    if (candidates.empty())
        return homes;
    PartId main = std::ranges::max(candidates, {}, [this](PartId id) { return m_parts[id].people; });
    if (!wantsMain || m_parts[main].people == 0) {
        const std::vector<double> metres = metresOfParts();
        main = std::ranges::max(candidates, {}, [&metres](PartId id) { return metres[id]; });
    }
    homes.push_back(main);
    return homes;
}

void Partition::settleReach()
{
    std::vector<bool> regionHasHome(m_parts.size());
    std::vector<bool> pieceHasHome(m_network->pieces().size());
    for (const PartId home : homeParts()) {
        m_parts[home].reach = Reach::Home;
        regionHasHome[m_parts[home].region] = true;
        pieceHasHome[pieceOf(m_parts[home])] = true;
    }
    for (const Spot& base : m_baseSpots)
        m_parts[partAt(base)].required = true;
    for (Part& part : m_parts) {
        if (part.reach == Reach::CutOff && !regionHasHome[part.region])
            part.reach = pieceHasHome[pieceOf(part)] ? Reach::OutOfReach : Reach::NeverConnected;
        part.required = part.reach == Reach::Home ||
                        (part.reach == Reach::CutOff && (part.required || part.people >= m_scenario.goal.minPeople));
    }

    std::vector<PartId> renumbered(m_parts.size());
    std::ranges::stable_sort(m_parts, {}, &Part::reach);
    for (PartId id = 0; id < std::ssize(m_parts); ++id)
        renumbered[partOf(m_parts[id].firstNode)] = id;
    for (PartId& part : m_partOfGroup)
        part = renumbered[part];
}

} // namespace roadmend
