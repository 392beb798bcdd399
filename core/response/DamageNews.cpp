#include "core/response/DamageNews.h"

#include "core/event/EventState.h"
#include "core/scenario/SiteEdits.h"

#include <map>
#include <set>

namespace roadmend {
namespace {

using Kind = SiteNews::Kind;

Millis timeOf(const Site& site)
{
    return site.access == Access::Clears ? site.readyAt : site.repairTime;
}

/// Negative where they overlap.
double metresBetween(const RoadNetwork& network, const LinkStretch& a, const LinkStretch& b)
{
    return (std::max(a.low(), b.low()) - std::min(a.high(), b.high())) * network.link(a.link).lengthMetres;
}

class NewsReader {
public:
    NewsReader(const Scenario& scenario, const EventLog& log, const RoadNetwork& network)
        : m_scenario(scenario), m_network(network), m_rows(scenario.sites.size())
    {
        for (int site = 0; site < std::ssize(scenario.sites); ++site)
            m_known[scenario.sites[site].link].push_back(site);
        for (const EventState state = stateAt(log); const auto& [id, known] : state.sites())
            if (known.openedAt)
                m_reopened.push_back(known.site.stretch());
        for (const int index : log.standing()) {
            if (const auto* described = log[index].as<Described<Site>>()) {
                Site site = described->thing;
                site.readyAt -= log[index].at;
                m_statedTimes.emplace(site.id, timeOf(site));
            }
        }
    }

    std::vector<SiteNews> run(const std::vector<Site>& closed, const std::vector<LinkStretch>& open)
    {
        std::vector<SiteNews> news;
        std::vector<bool> covered(m_rows.size());
        for (const Site& row : closed) {
            const std::vector<int> near = knownNear(row.stretch(), row.kind);
            for (const int site : near)
                covered[site] = covered[site] || row.stretch().overlaps(m_scenario.sites[site].stretch());
            if (near.empty())
                news.push_back({hasReopened(row) ? Kind::ClosedAgain : Kind::New, none, row});
            else
                m_rows[near.front()].push_back(row);
        }
        std::vector<bool> reopened(m_rows.size());
        for (const LinkStretch& stretch : open) {
            const std::vector<int> near = knownNear(stretch, {});
            for (const int site : near)
                reopened[site] =
                    reopened[site] || site == near.front() || stretch.overlaps(m_scenario.sites[site].stretch());
        }
        for (int site = 0; site < std::ssize(m_rows); ++site) {
            const Site& known = m_scenario.sites[site];
            if (m_rows[site].empty())
                news.push_back({covered[site]    ? Kind::Same
                                : reopened[site] ? Kind::Reopened
                                                 : Kind::NotListed,
                                site, known});
            else if (const Site now = renewed(known, m_rows[site]); now != known)
                news.push_back({Kind::Changed, site, now});
            else
                news.push_back({Kind::Same, site, known});
        }
        std::ranges::stable_sort(news, {}, &SiteNews::kind);
        return news;
    }

private:
    /// The nearest first. Damage of another kind is the same site only where it overlaps.
    std::vector<int> knownNear(const LinkStretch& stretch, const std::string& kind)
    {
        std::vector<int> sites = m_known[stretch.link];
        const auto gap = [&](int site) { return metresBetween(m_network, stretch, m_scenario.sites[site].stretch()); };
        std::erase_if(sites, [&](int site) {
            const Site& known = m_scenario.sites[site];
            const bool isAlike = kind.empty() || known.kind.empty() || kind == known.kind;
            return !stretch.overlaps(known.stretch()) && (!isAlike || gap(site) >= sameSiteMetres);
        });
        std::ranges::stable_sort(sites, {}, gap);
        return sites;
    }

    bool hasReopened(const Site& row) const
    {
        return std::ranges::any_of(m_reopened, [&](const LinkStretch& known) { return known.overlaps(row.stretch()); });
    }

    Site renewed(const Site& known, const std::vector<Site>& rows) const
    {
        Site row = rows.front();
        for (const Site& other : std::span(rows).subspan(1))
            row = combinedSite(row, other);
        Site site = known;
        // A point that is reported a little to one side is no news, but no reported stretch may stay open.
        const double metres = m_network.link(known.link).lengthMetres;
        if ((row.to - row.from) * metres > pointSiteMetres + 1) {
            site.from = std::min(known.from, row.from);
            site.to = std::max(known.to, row.to);
        }
        const bool isOtherKind = !row.kind.empty() && row.kind != known.kind;
        const bool isOtherSize = row.volume > 0 && row.volume != known.volume;
        const bool isOtherTime = row.timeIsAssumed
                                     ? (isOtherKind || isOtherSize) && known.timeIsAssumed
                                     : timeOf(known) != timeOf(row) && !m_statedTimes.contains({known.id, timeOf(row)});
        if (row.access != known.access && (!row.accessIsAssumed || (isOtherKind && known.accessIsAssumed))) {
            site.access = row.access;
            site.accessIsAssumed = row.accessIsAssumed;
        }
        if (site.needsCrew() == row.needsCrew() && (isOtherTime || site.needsCrew() != known.needsCrew())) {
            site.repairTime = row.repairTime;
            site.readyAt = row.readyAt;
            site.timeIsAssumed = row.timeIsAssumed;
            site.crewsMax = std::max(known.crewsMax, row.crewsMax);
        }
        site.kind = isOtherKind ? row.kind : known.kind;
        site.volume = isOtherSize ? row.volume : known.volume;
        site.cost = row.cost > 0 ? row.cost : known.cost;
        site.note = row.note.empty() ? known.note : row.note;
        if (site.pinnedCrew != none && site != known && !m_scenario.crews[site.pinnedCrew].canWorkOn(site)) {
            site.pinnedCrew = none;
            site.underWay = false;
        }
        return site;
    }

    const Scenario& m_scenario;
    const RoadNetwork& m_network;
    std::map<LinkId, std::vector<int>> m_known;
    std::vector<LinkStretch> m_reopened;
    /// The times that sites, by id, were ever given.
    std::set<std::pair<int, Millis>> m_statedTimes;
    /// For each known site, the rows that are nearest to it.
    std::vector<std::vector<Site>> m_rows;
};

} // namespace

std::vector<SiteNews> damageNews(const Scenario& scenario, const EventLog& log, const RoadNetwork& network,
                                 const std::vector<Site>& closed, const std::vector<LinkStretch>& open)
{
    return NewsReader(scenario, log, network).run(closed, open);
}

void applyNews(Scenario& scenario, const RoadNetwork& network, std::span<const SiteNews> accepted)
{
    std::vector<int> opened;
    bool anyGrown = false;
    for (const SiteNews& news : accepted) {
        if (news.known == none) {
            scenario.sites.push_back(news.site);
        } else if (news.kind == Kind::Changed) {
            anyGrown = anyGrown || news.site.stretch() != scenario.sites[news.known].stretch();
            scenario.sites[news.known] = news.site;
        } else if (news.kind != Kind::Same) {
            opened.push_back(news.known);
        }
    }
    removeSites(scenario, opened);
    if (anyGrown)
        scenario.sites = mergeSites(network, std::move(scenario.sites), 0);
}

} // namespace roadmend
