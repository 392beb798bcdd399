#include "core/analysis/Explanation.h"

#include "core/network/DisjointSets.h"

#include <array>
#include <numeric>

namespace roadmend {
namespace {

DisjointSets withHomesJoined(const Partition& partition)
{
    DisjointSets joined(static_cast<int>(partition.parts().size()));
    for (PartId home = 1; home < partition.partCount(Reach::Home); ++home)
        joined.join(0, home);
    return joined;
}

} // namespace

Explanation::Explanation(const CheckedPlan& plan)
    : m_plan(plan), m_partition(*plan.partition), m_wayIn(m_partition.parts().size(), {none, none})
{
    const PlanFigures& figures = plan.figures;
    std::vector<int> sites(figures.siteOpens.size());
    std::iota(sites.begin(), sites.end(), 0);
    std::ranges::stable_sort(sites, {},
                             [&](int site) { return std::pair(figures.siteOpens[site], figures.repairOfSite[site]); });
    DisjointSets joined = withHomesJoined(m_partition);
    std::vector<std::vector<std::pair<int, PartId>>> ways(m_wayIn.size());
    for (const int site : sites) {
        if (const auto [a, b] = m_partition.partsAt(m_partition.scenario().sites[site]);
            figures.siteOpens[site] < never && joined.join(a, b)) {
            ways[a].emplace_back(site, b);
            ways[b].emplace_back(site, a);
        }
    }
    m_outwards.resize(m_partition.partCount(Reach::Home));
    std::iota(m_outwards.begin(), m_outwards.end(), 0);
    for (std::size_t next = 0; next < m_outwards.size(); ++next) {
        const PartId part = m_outwards[next];
        for (const auto& [site, beyond] : ways[part]) {
            if (site != m_wayIn[part].first) {
                m_wayIn[beyond] = {site, part};
                m_outwards.push_back(beyond);
            }
        }
    }
}

std::vector<int> Explanation::chainTo(PartId part) const
{
    std::vector<int> chain;
    for (; m_wayIn[part].first != none; part = m_wayIn[part].second)
        chain.push_back(m_wayIn[part].first);
    std::ranges::reverse(chain);
    return chain;
}

std::vector<PartId> Explanation::waitingFor(int site) const
{
    std::vector<bool> waits(m_wayIn.size());
    std::vector<PartId> parts;
    for (const PartId part : m_outwards) {
        const auto [last, before] = m_wayIn[part];
        waits[part] = last != none && (last == site || waits[before]);
        if (waits[part] && m_partition.parts()[part].reach == Reach::CutOff)
            parts.push_back(part);
    }
    return parts;
}

WhyClosed Explanation::whyClosed(int site) const
{
    switch (m_partition.prospectOf(site)) {
    case Prospect::Destroyed: return WhyClosed::Destroyed;
    case Prospect::NoCrewCan: return WhyClosed::NoCrewCan;
    case Prospect::NoCrewReaches: return WhyClosed::NoCrewReaches;
    case Prospect::Opens: break;
    }
    // All that stays cut off around the site.
    const auto staysCutOff = [&](PartId part) {
        return m_partition.parts()[part].reach != Reach::Home && m_wayIn[part].first == none;
    };
    DisjointSets around(static_cast<int>(m_wayIn.size()));
    const std::vector<Site>& sites = m_partition.scenario().sites;
    for (int other = 0; other < std::ssize(sites); ++other)
        if (const auto [a, b] = m_partition.partsAt(sites[other]);
            m_partition.prospectOf(other) == Prospect::Opens && staysCutOff(a) && staysCutOff(b))
            around.join(a, b);
    const auto [a, b] = m_partition.partsAt(sites[site]);
    const auto isBehind = [&, ends = std::array{around.find(a), around.find(b)}](PartId part) {
        return staysCutOff(part) && std::ranges::count(ends, around.find(part)) > 0;
    };
    if (std::ranges::any_of(m_plan.figures.leftCutOff, isBehind))
        return WhyClosed::Budget;
    for (PartId part = 0; part < std::ssize(m_wayIn); ++part)
        if (m_partition.parts()[part].reach != Reach::BetweenSites && isBehind(part))
            return WhyClosed::NobodyRequired;
    return WhyClosed::OtherWay;
}

WhyRepaired Explanation::whyRepaired(int site) const
{
    const std::vector<Site>& sites = m_partition.scenario().sites;
    if (std::ranges::any_of(waitingFor(site), [this](PartId part) { return m_partition.parts()[part].required; }))
        return WhyRepaired::Reconnects;
    if (sites[site].pinnedCrew != none)
        return WhyRepaired::Pinned;
    // A set is named by its lowest part, and home parts come first.
    DisjointSets joined(static_cast<int>(m_wayIn.size()));
    for (int other = 0; other < std::ssize(sites); ++other)
        if (const auto [a, b] = m_partition.partsAt(sites[other]);
            other != site && m_plan.figures.siteOpens[other] < never)
            joined.join(a, b);
    const auto [a, b] = m_partition.partsAt(sites[site]);
    if (!m_partition.hasGateways() && joined.find(a) != joined.find(b) &&
        std::max(joined.find(a), joined.find(b)) < m_partition.partCount(Reach::Home))
        return WhyRepaired::JoinsBases;
    return sites[site].order ? WhyRepaired::Ordered : WhyRepaired::OnACrewsWay;
}

WhyIdle Explanation::whyIdle(int crew) const
{
    const Scenario& scenario = m_partition.scenario();
    const PlanFigures& figures = m_plan.figures;
    if (figures.repairs.empty())
        return WhyIdle::NotNeeded;
    if (m_partition.clockOf(crew).onShiftFrom(scenario.crews[crew].availableFrom) >= figures.repairs.back().end)
        return WhyIdle::TooLate;
    DisjointSets joined(static_cast<int>(m_wayIn.size()));
    for (int site = 0; site < std::ssize(scenario.sites); ++site)
        if (const auto [a, b] = m_partition.partsAt(scenario.sites[site]); figures.siteOpens[site] < never)
            joined.join(a, b);
    WhyIdle why = WhyIdle::NoWorkOfItsKind;
    for (const Repair& repair : figures.repairs) {
        const Site& site = scenario.sites[repair.site];
        if (!scenario.crews[crew].canWorkOn(site))
            continue;
        if (joined.find(m_partition.partsAt(site).first) ==
            joined.find(m_partition.partOf(m_partition.startNode(crew))))
            return WhyIdle::NotNeeded;
        why = WhyIdle::CannotGetThere;
    }
    return why;
}

bool Explanation::isOnlyWay(int site, PartId part) const
{
    DisjointSets joined = withHomesJoined(m_partition);
    const std::vector<Site>& sites = m_partition.scenario().sites;
    for (int other = 0; other < std::ssize(sites); ++other)
        if (const auto [a, b] = m_partition.partsAt(sites[other]);
            other != site && sites[other].access != Access::Destroyed)
            joined.join(a, b);
    return joined.find(part) != joined.find(0);
}

bool Explanation::isFullyManned(int site) const
{
    const Repair& repair = m_plan.figures.repairs[m_plan.figures.repairOfSite[site]];
    Millis helped = 0;
    for (const Help& help : m_plan.figures.helps)
        helped += help.site == site ? help.end - help.begin : 0;
    return 10 * helped >= 9 * (repair.end - repair.begin) * (m_partition.scenario().sites[site].crewsMax - 1);
}

Bottleneck Explanation::bottleneck() const
{
    const PlanFigures& figures = m_plan.figures;
    const std::vector<Site>& sites = m_partition.scenario().sites;
    Bottleneck found;
    std::pair<Millis, double> last{0, 0};
    for (const PartId part : m_outwards) {
        const std::pair when(figures.reconnections[part].at, m_partition.parts()[part].people);
        if (m_partition.parts()[part].required && when.first < never && when > last) {
            last = when;
            found.part = part;
        }
    }
    if (found.part == none)
        return found;
    const int closing = figures.reconnections[found.part].site;
    if (figures.repairOfSite[closing] == none)
        return {Bottleneck::Kind::NotReady, found.part, {closing}};
    found.crew = figures.repairs[figures.repairOfSite[closing]].crew;
    const CrewClock& clock = m_partition.clockOf(found.crew);
    const Millis available = clock.workedBy(last.first);
    const std::vector<int> chain = chainTo(found.part);
    const int latest = std::ranges::max(chain, {}, [&](int site) { return sites[site].readyAt; });
    if (2 * clock.workedBy(sites[latest].readyAt) > available)
        return {Bottleneck::Kind::NotReady, found.part, {latest}};

    // Only the repairs that follow each other count, and not those made side by side.
    Millis busy = 0;
    Millis free = 0;
    for (const Repair& repair : figures.repairs) {
        if (repair.begin >= free && std::ranges::count(chain, repair.site) > 0) {
            found.sites.push_back(repair.site);
            busy += clock.workedBy(repair.end) - clock.workedBy(repair.begin);
            free = repair.end;
        }
    }
    const bool hasOtherWork = std::ranges::any_of(figures.repairs, [&](const Repair& repair) {
        return repair.crew == found.crew && repair.end < last.first && std::ranges::count(chain, repair.site) == 0;
    });
    found.kind = 3 * busy < 2 * available && hasOtherWork ? Bottleneck::Kind::Workload : Bottleneck::Kind::Chain;
    // A crew behind the damage could work towards the others.
    bool allStartAtHome = true;
    for (int crew = 0; crew < std::ssize(m_plan.routes); ++crew)
        allStartAtHome =
            allStartAtHome && m_partition.parts()[m_partition.partOf(m_partition.startNode(crew))].reach == Reach::Home;
    found.moreCrewsGainLittle =
        10 * busy >= 9 * available && allStartAtHome && std::ranges::all_of(found.sites, [&](int site) {
            return (sites[site].access == Access::Impassable || site == found.sites.back()) && isFullyManned(site) &&
                   isOnlyWay(site, found.part);
        });
    return found;
}

} // namespace roadmend
