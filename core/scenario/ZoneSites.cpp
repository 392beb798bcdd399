#include "core/scenario/ZoneSites.h"

#include "core/scenario/SiteEdits.h"

#include <map>
#include <set>

namespace roadmend {
namespace {

using StretchesByLink = std::map<LinkId, std::vector<LinkStretch>>;
using SitesByLink = std::map<LinkId, std::vector<Site>>;

template <typename From, typename To>
void copyDamage(const From& from, To& to)
{
    to.repairTime = from.repairTime;
    to.access = from.access;
    to.kind = from.kind;
    to.readyAt = from.readyAt;
    to.crewsMax = from.crewsMax;
}

StretchesByLink touchedBy(const RoadNetwork& network, const Zone& zone)
{
    StretchesByLink touched;
    for (const LinkStretch& stretch : stretchesInZone(network, zone))
        touched[stretch.link].push_back(stretch);
    return touched;
}

/// Takes the closed stretch out of the others, and with it any sliver that would be left beside it.
void leaveOut(const RoadNetwork& network, const LinkStretch& closed, std::vector<LinkStretch>& stretches)
{
    std::vector<LinkStretch> open;
    for (const LinkStretch& stretch : stretches) {
        if (!stretch.overlaps(closed)) {
            open.push_back(stretch);
            continue;
        }
        for (const LinkStretch rest :
             {LinkStretch{closed.link, stretch.from, closed.from}, {closed.link, closed.to, stretch.to}})
            if (rest.from < rest.to && metresOf(network, rest) >= pointSiteMetres / 2)
                open.push_back(rest);
    }
    stretches = std::move(open);
}

/// The zone's sites on one link. Where it had `earlier` ones there, each new one takes after the nearest of them.
std::vector<Site> sitesFor(const Zone& zone, std::span<const LinkStretch> stretches, std::span<const Site> earlier)
{
    const Site usual{.repairTime = zone.repairTime,
                     .access = zone.access,
                     .zone = zone.id,
                     .kind = zone.kind,
                     .readyAt = zone.readyAt,
                     .crewsMax = zone.crewsMax};
    std::vector<const Site*> models;
    std::map<const Site*, double> shareOfHeirs;
    for (const LinkStretch& stretch : stretches) {
        const auto away = [&](const Site& site) { return std::abs(site.stretch().middle() - stretch.middle()); };
        models.push_back(earlier.empty() ? &usual : &*std::ranges::min_element(earlier, {}, away));
        shareOfHeirs[models.back()] += stretch.to - stretch.from;
    }
    std::vector<Site> sites;
    std::set<const Site*> inherited;
    for (const LinkStretch& stretch : stretches) {
        const Site* model = models[sites.size()];
        Site& site = sites.emplace_back(*model);
        placeSite(site, stretch);
        const double share = (stretch.to - stretch.from) / shareOfHeirs[model];
        if (site.kind.empty() && share < 1)
            site.repairTime = oneSecond * std::llround(share * toSeconds(site.repairTime));
        site.cost *= share;
        site.underWay = site.underWay && inherited.insert(model).second;
    }
    return sites;
}

void closeOpenStretches(Scenario& scenario, const RoadNetwork& network, const Zone& zone, StretchesByLink touched,
                        SitesByLink earlier = {})
{
    for (const Site& site : scenario.sites)
        if (const auto found = touched.find(site.link); found != touched.end())
            leaveOut(network, site.stretch(), found->second);
    for (const auto& [link, stretches] : touched)
        std::ranges::move(sitesFor(zone, stretches, earlier[link]), std::back_inserter(scenario.sites));
}

/// Takes the zone's sites out of the scenario, except those on the links to `keep`.
SitesByLink takeSites(Scenario& scenario, int zone, const std::set<LinkId>& keep = {})
{
    SitesByLink taken;
    std::erase_if(scenario.sites, [&](const Site& site) {
        const bool goes = site.zone == zone && !keep.contains(site.link);
        if (goes)
            taken[site.link].push_back(site);
        return goes;
    });
    return taken;
}

/// Lets the other zones close what the `reopened` sites kept them from closing.
void handOver(Scenario& scenario, const RoadNetwork& network, int id, const SitesByLink& reopened)
{
    for (const Zone& other : scenario.zones) {
        if (other.id == id || reopened.empty())
            continue;
        StretchesByLink touched;
        for (const LinkStretch& stretch : stretchesInZone(network, other)) {
            const auto overlaps = [&](const Site& site) { return site.stretch().overlaps(stretch); };
            if (const auto found = reopened.find(stretch.link);
                found != reopened.end() && std::ranges::any_of(found->second, overlaps))
                touched[stretch.link].push_back(stretch);
        }
        closeOpenStretches(scenario, network, other, std::move(touched));
    }
}

} // namespace

int addZone(Scenario& scenario, const RoadNetwork& network, Zone zone)
{
    zone.id = scenario.zones.empty() ? 1 : std::ranges::max_element(scenario.zones, {}, &Zone::id)->id + 1;
    closeOpenStretches(scenario, network, zone, touchedBy(network, zone));
    scenario.zones.push_back(std::move(zone));
    return scenario.zones.back().id;
}

void reshapeZone(Scenario& scenario, const RoadNetwork& network, const Zone& zone)
{
    const auto old = std::ranges::find(scenario.zones, zone.id, &Zone::id);
    if (old == scenario.zones.end())
        return;
    StretchesByLink now = touchedBy(network, zone);
    std::set<LinkId> closedBefore;
    for (const Site& site : scenario.sites)
        closedBefore.insert(site.link);
    std::set<LinkId> unchanged;
    for (const auto& [link, before] : touchedBy(network, *old)) {
        if (const auto found = now.find(link);
            found != now.end() && (found->second == before || !closedBefore.contains(link))) {
            unchanged.insert(link);
            now.erase(found);
        }
    }
    *old = zone;
    const SitesByLink earlier = takeSites(scenario, zone.id, unchanged);
    closeOpenStretches(scenario, network, zone, std::move(now), earlier);
    handOver(scenario, network, zone.id, earlier);
}

void removeZone(Scenario& scenario, const RoadNetwork& network, int id)
{
    std::erase_if(scenario.zones, [id](const Zone& zone) { return zone.id == id; });
    handOver(scenario, network, id, takeSites(scenario, id));
}

int addZoneLike(Scenario& scenario, const RoadNetwork& network, Zone zone, const Site& usual)
{
    copyDamage(usual, zone);
    const int id = addZone(scenario, network, std::move(zone));
    for (Site& site : scenario.sites) {
        if (site.zone == id) {
            site.timeIsAssumed = usual.timeIsAssumed;
            site.accessIsAssumed = usual.accessIsAssumed;
        }
    }
    return id;
}

void changeZoneDamage(Scenario& scenario, int id, const std::function<void(Site&)>& change)
{
    Zone& zone = *std::ranges::find(scenario.zones, id, &Zone::id);
    Site usual{.timeIsAssumed = true, .accessIsAssumed = true};
    copyDamage(zone, usual);
    change(usual);
    const auto first = std::ranges::find(scenario.sites, id, &Site::zone);
    copyDamage(first == scenario.sites.end() || usual.kind.empty() ? usual : *first, zone);
}

} // namespace roadmend
