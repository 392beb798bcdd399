#include "core/scenario/Scenario.h"

namespace roadmend {

const Site* Scenario::siteOn(LinkId link) const
{
    const auto found = std::ranges::lower_bound(sites, link, {}, &Site::link);
    return found != sites.end() && found->link == link ? &*found : nullptr;
}

void Scenario::block(std::vector<Site> added)
{
    // The newest come first, so that they are the ones that `unique` keeps.
    std::ranges::reverse(added);
    added.insert(added.end(), sites.begin(), sites.end());
    std::ranges::stable_sort(added, {}, &Site::link);
    added.erase(std::ranges::unique(added, {}, &Site::link).begin(), added.end());
    sites = std::move(added);
}

void Scenario::unblock(std::span<const LinkId> links)
{
    std::vector<LinkId> sorted(links.begin(), links.end());
    std::ranges::sort(sorted);
    std::erase_if(sites, [&](const Site& site) { return std::ranges::binary_search(sorted, site.link); });
}

void Scenario::removeCrew(int crew)
{
    crews.erase(crews.begin() + crew);
    for (Site& site : sites) {
        if (site.pinnedCrew == crew) {
            site.pinnedCrew = none;
            site.underWay = false;
        } else if (site.pinnedCrew > crew) {
            --site.pinnedCrew;
        }
    }
}

} // namespace roadmend
