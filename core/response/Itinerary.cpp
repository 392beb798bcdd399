#include "core/response/Itinerary.h"

#include "core/planning/Replay.h"
#include "core/scenario/QuickestWay.h"

#include <utility>

namespace roadmend {
namespace {

class Itinerary {
public:
    Itinerary(const Partition& partition, int crew, const std::vector<bool>& mayPass)
        : m_partition(partition),
          m_network(partition.network()),
          m_scenario(partition.scenario()),
          m_crew(crew),
          m_mayPass(mayPass)
    {
    }

    Route follow(std::span<const Assignment> jobs)
    {
        const auto atWork = std::ranges::find_if(
            m_scenario.sites, [this](const Site& site) { return site.underWay && site.pinnedCrew == m_crew; });
        if (atWork != m_scenario.sites.end() && atWork->needsCrew()) {
            const auto listed = std::ranges::find_if(jobs, [&](const Assignment& job) {
                return job.kind == Assignment::Kind::Repair && job.site == atWork->id;
            });
            if (!take(listed == jobs.end() ? Assignment{.way = std::make_shared<Way>()} : *listed,
                      static_cast<int>(atWork - m_scenario.sites.begin())))
                return {};
            jobs = listed == jobs.end() ? jobs : std::span(listed + 1, jobs.end());
        }
        for (const Assignment& job : jobs) {
            const int site = siteToWorkOn(m_scenario, m_crew, job);
            if (site == none && job.kind != Assignment::Kind::Return)
                extendPath(*job.way);
            else if (!take(job, site))
                break;
        }
        snapToCuts(m_route, m_partition);
        return std::move(m_route);
    }

private:
    Spot position() const
    {
        return m_route.empty() ? m_partition.cut().spotOf(m_partition.startNode(m_crew))
                               : spotOn(m_network, m_route.back().link, m_route.back().to);
    }
    bool standsAt(NodeId node) const { return isNear(position(), m_partition.cut().spotOf(node)); }
    double slackOn(LinkId link) const
    {
        return std::max(sameShare, sameSpotMetres / m_network.link(link).lengthMetres);
    }
    bool isNear(const Spot& a, const Spot& b) const
    {
        return a.node == b.node && a.link == b.link &&
               (a.node != none || std::abs(a.share - b.share) <= slackOn(a.link));
    }

    /// Only the part after the last gap is of use: the roads may have changed since the way was planned.
    void extendPath(const Way& way)
    {
        for (const Drive& drive : way) {
            const LinkId link = m_network.findLink(drive.link);
            if (link == none || (!m_path.empty() && !isNear(spotOn(m_network, m_path.back().link, m_path.back().to),
                                                            spotOn(m_network, link, drive.from))))
                m_path.clear();
            if (link != none)
                m_path.push_back({link, drive.from, drive.to});
        }
    }

    /// From the last place where it passes the crew, which leaves out the errands that are done.
    std::vector<LinkStretch> restOfPath() const
    {
        const Spot at = position();
        for (auto stretch = m_path.rbegin(); stretch != m_path.rend(); ++stretch) {
            const bool isAlong = at.link == stretch->link && at.share > stretch->low() && at.share < stretch->high() &&
                                 std::abs(at.share - stretch->to) > slackOn(at.link);
            if (isAlong || isNear(at, spotOn(m_network, stretch->link, stretch->from))) {
                std::vector rest(stretch.base() - 1, m_path.end());
                rest.front().from = at.node == none ? at.share : rest.front().from;
                return rest;
            }
        }
        return {};
    }

    /// Makes a step of each site and each open piece, and stops before the site `last`.
    void drive(std::span<const LinkStretch> way, int last)
    {
        for (const LinkStretch& stretch : way) {
            const double sign = stretch.from < stretch.to ? 1 : -1;
            const double slack = stretch.isWholeLink() ? 0 : std::min(slackOn(stretch.link), 0.25);
            if (stretch.high() - stretch.low() <= 2 * slack)
                continue;
            double at = stretch.from;
            const auto goTo = [&](double share, double least) {
                if (sign * (share - at) > least)
                    m_route.push_back({{stretch.link, std::exchange(at, share), share}});
            };
            const std::span<const int> sites = m_partition.sitesOn(stretch.link);
            for (std::size_t count = 0; count < sites.size(); ++count) {
                const int index = sites[sign > 0 ? count : sites.size() - 1 - count];
                const Site& site = m_scenario.sites[index];
                if (!site.stretch().overlaps({stretch.link, stretch.low() + slack, stretch.high() - slack}))
                    continue;
                goTo(sign > 0 ? site.from : site.to, sameShare);
                if (index == last)
                    return;
                goTo(sign > 0 ? site.to : site.from, sameShare);
            }
            goTo(stretch.to, std::max(sameShare, slack));
        }
    }

    bool take(const Assignment& job, int site)
    {
        CutNetwork::Edge edge{.from = m_partition.baseNode(m_crew), .to = m_partition.baseNode(m_crew)};
        if (site != none)
            edge = m_partition.cut().edge(m_partition.edgeOf(m_scenario.sites[site]));
        extendPath(*job.way);
        const std::size_t before = m_route.size();
        // It may be at work already, or at home.
        if (job.kind == Assignment::Kind::Repair ? !m_scenario.sites[site].underWay
                                                 : site != none || !standsAt(edge.to))
            drive(restOfPath(), job.kind == Assignment::Kind::Repair ? site : none);
        m_path.clear();
        if (!standsAt(edge.from) && !standsAt(edge.to)) {
            m_route.resize(before);
            const auto way =
                quickestWay(m_partition, m_partition.cut().nodeNear(position()), {edge.from, edge.to}, m_mayPass);
            if (!way)
                return false;
            drive(*way, none);
        }
        if (site == none)
            return true;
        const bool goesBack = !job.way->empty() && job.way->back().from > job.way->back().to;
        if (!standsAt(edge.from) || (goesBack && standsAt(edge.to)))
            std::swap(edge.stretch.from, edge.stretch.to);
        const bool helps = job.kind == Assignment::Kind::Help;
        const Millis now = m_scenario.past.elapsed;
        m_route.push_back({{edge.stretch.link, edge.stretch.from, helps ? edge.stretch.from : edge.stretch.to},
                           job.begin - now,
                           job.end - now,
                           !helps,
                           helps ? site : none});
        return true;
    }

    const Partition& m_partition;
    const RoadNetwork& m_network;
    const Scenario& m_scenario;
    int m_crew;
    const std::vector<bool>& m_mayPass;
    Route m_route;
    /// The ways of the jobs since the last that was taken.
    std::vector<LinkStretch> m_path;
};

} // namespace

int siteToWorkOn(const Scenario& scenario, int crew, const Assignment& job)
{
    const int index = indexOfId(scenario.sites, job.site);
    if (index == none || !scenario.crews[crew].canWorkOn(scenario.sites[index]))
        return none;
    const Site& site = scenario.sites[index];
    const bool isDue = job.kind == Assignment::Kind::Help
                           ? job.end > scenario.past.elapsed + scenario.crews[crew].availableFrom
                           : !site.underWay || site.pinnedCrew == crew;
    return isDue ? index : none;
}

std::vector<Route> itinerariesOf(const Partition& partition, const Orders& orders, Extent extent)
{
    const Scenario& scenario = partition.scenario();
    std::vector<bool> mayPass;
    mayPass.reserve(scenario.sites.size());
    for (const Site& site : scenario.sites)
        mayPass.push_back(site.access == Access::Clears || site.underWay);
    std::vector<std::span<const Assignment>> jobs(scenario.crews.size());
    for (int crew = 0; crew < std::ssize(jobs); ++crew) {
        if (const CrewOrders* own = orders.of(scenario.crews[crew].id); own && !scenario.crews[crew].outOfService)
            jobs[crew] = std::span(own->jobs).first(extent == Extent::Whole ? own->jobs.size() : own->onPaper);
        for (const Assignment& job : jobs[crew])
            if (const int site = siteToWorkOn(scenario, crew, job);
                site != none && job.kind == Assignment::Kind::Repair)
                mayPass[site] = true;
    }
    std::vector<Route> routes;
    routes.reserve(jobs.size());
    for (int crew = 0; crew < std::ssize(jobs); ++crew)
        routes.push_back(Itinerary(partition, crew, mayPass).follow(jobs[crew]));
    return routes;
}

} // namespace roadmend
