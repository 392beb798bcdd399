#include "core/scenario/SiteEdits.h"

#include <iterator>
#include <set>
#include <tuple>
#include <utility>

namespace roadmend {
namespace {

constexpr double stepsPerLink = 1e7;
/// Ends this far apart are never taken for the same position.
constexpr double shortestShare = 4 * sameShare;

double roundedShare(double share)
{
    const double rounded = std::round(std::clamp(share, 0.0, 1.0) * stepsPerLink) / stepsPerLink;
    return rounded < shortestShare ? 0 : rounded > 1 - shortestShare ? 1 : rounded;
}

/// A repair under water is still needed once the water has gone.
int severityOf(Access access)
{
    return access == Access::Clears ? -1 : static_cast<int>(access);
}

int olderId(int first, int second)
{
    return first == none || second == none ? std::max(first, second) : std::min(first, second);
}

std::pair<LinkId, double> positionOf(const Site& site)
{
    return {site.link, site.from};
}

} // namespace

LinkStretch stretchAround(const RoadNetwork& network, LinkId link, double share, double metres)
{
    const double half = std::min(0.5, metres / 2 / std::max(network.link(link).lengthMetres, sameSpotMetres));
    const double middle = std::clamp(share, half, 1 - half);
    return {link, middle - half, middle + half};
}

void placeSite(Site& site, const LinkStretch& stretch)
{
    site.link = stretch.link;
    site.from = roundedShare(std::min(stretch.low(), 1 - 2 * shortestShare));
    site.to = roundedShare(std::max(stretch.high(), site.from + 2 * shortestShare));
}

Site combinedSite(const Site& first, const Site& second)
{
    const auto weight = [](const Site& site) { return std::pair(site.access != Access::Clears, site.repairTime); };
    const bool firstLeads = weight(first) >= weight(second);
    Site both = firstLeads ? first : second;
    const Site& other = firstLeads ? second : first;
    both.from = std::min(both.from, other.from);
    both.to = std::max(both.to, other.to);
    both.repairTime += other.access == Access::Clears ? 0 : other.repairTime;
    both.id = olderId(both.id, other.id);
    both.cost += other.cost;
    both.volume += other.volume;
    both.readyAt = std::max(both.readyAt, other.readyAt);
    both.crewsMax = std::max(both.crewsMax, other.crewsMax);
    both.importance = std::max(both.importance, other.importance);
    both.timeIsAssumed = both.timeIsAssumed && other.timeIsAssumed;
    if (severityOf(other.access) > severityOf(both.access)) {
        both.access = other.access;
        both.accessIsAssumed = other.accessIsAssumed;
    }
    if (both.pinnedCrew == none || (other.underWay && !both.underWay)) {
        both.pinnedCrew = other.pinnedCrew;
        both.underWay = other.underWay;
    }
    if (both.kind.empty() && other.access != Access::Clears)
        both.kind = other.kind;
    if (both.note.find(other.note) == std::string::npos)
        both.note += (both.note.empty() ? "" : "; ") + other.note;
    return both;
}

std::vector<Site> mergeSites(const RoadNetwork& network, std::vector<Site> sites, double gapMetres)
{
    std::ranges::stable_sort(sites, {}, positionOf);
    std::vector<Site> merged;
    for (Site& site : sites) {
        const auto belongsTo = [&](const Site& last) {
            const bool isAlike = last.kind == site.kind && last.needsCrew() == site.needsCrew();
            return last.link == site.link &&
                   (site.from < last.to - sameShare ||
                    (isAlike && std::max(0.0, site.from - last.to) * network.link(site.link).lengthMetres < gapMetres));
        };
        if (!merged.empty() && belongsTo(merged.back()))
            merged.back() = combinedSite(merged.back(), site);
        else
            merged.push_back(std::move(site));
    }
    return merged;
}

void addSites(Scenario& scenario, const RoadNetwork& network, std::vector<Site> added)
{
    added = mergeSites(network, std::move(added), 0);
    std::vector<Site> grown = added;
    std::erase_if(scenario.sites, [&](const Site& known) {
        bool replaced = false;
        for (const Site& site : std::ranges::equal_range(added, known.link, {}, &Site::link)) {
            if (site.stretch().overlaps(known.stretch())) {
                Site& wider = grown[&site - added.data()];
                wider.from = std::min(wider.from, known.from);
                wider.to = std::max(wider.to, known.to);
                wider.id = olderId(wider.id, known.id);
                replaced = true;
            }
        }
        return replaced;
    });
    std::ranges::move(mergeSites(network, std::move(grown), 0), std::back_inserter(scenario.sites));
}

void removeSites(Scenario& scenario, std::span<const int> sites)
{
    for (const int site : sites)
        scenario.sites[site].link = none;
    std::erase_if(scenario.sites, [](const Site& site) { return site.link == none; });
}

void resizeSite(Scenario& scenario, int site, double from, double to)
{
    Site& resized = scenario.sites[site];
    double low = roundedShare(std::min(from, to));
    double high = roundedShare(std::max(from, to));
    for (const Site& other : scenario.sites) {
        if (other.link != resized.link || &other == &resized)
            continue;
        if (other.from < resized.from)
            low = std::max(low, other.to);
        else
            high = std::min(high, other.from);
    }
    if (high - low >= shortestShare)
        std::tie(resized.from, resized.to) = std::pair(low, high);
}

int closeWholeLink(Scenario& scenario, int site)
{
    Site& whole = scenario.sites[site];
    std::vector<int> absorbed;
    for (int other = 0; other < std::ssize(scenario.sites); ++other) {
        if (other != site && scenario.sites[other].link == whole.link) {
            whole = combinedSite(whole, scenario.sites[other]);
            absorbed.push_back(other);
        }
    }
    placeSite(whole, {whole.link});
    removeSites(scenario, absorbed);
    return site - static_cast<int>(std::ranges::lower_bound(absorbed, site) - absorbed.begin());
}

void closeWholeLinks(Scenario& scenario, std::span<const int> sites)
{
    std::set<LinkId> links;
    for (const int site : sites)
        links.insert(scenario.sites[site].link);
    for (const LinkId link : links)
        closeWholeLink(scenario,
                       static_cast<int>(std::ranges::find(scenario.sites, link, &Site::link) - scenario.sites.begin()));
}

void giveTime(Site& site, Millis time)
{
    (site.access == Access::Clears ? site.readyAt : site.repairTime) = time;
    site.timeIsAssumed = false;
}

void giveAccess(Site& site, Access access)
{
    // Water that turns out to need a crew still has to fall first.
    if (access == Access::Clears && site.access != access && site.readyAt == 0)
        site.readyAt = std::exchange(site.repairTime, 0);
    else if (site.access == Access::Clears && access != site.access && site.kind != "water" && site.repairTime == 0)
        site.repairTime = std::exchange(site.readyAt, 0);
    site.access = access;
    site.accessIsAssumed = false;
}

void giveKind(Site& site, const std::string& kind, const SiteCatalogue& catalogue)
{
    if (kind.empty() && site.accessIsAssumed && site.access == Access::Clears) {
        giveAccess(site, Access::Impassable);
        site.repairTime = std::max(site.repairTime, std::exchange(site.readyAt, 0));
        site.accessIsAssumed = true;
    }
    site.kind = kind;
    catalogue.resolve(site);
}

} // namespace roadmend
