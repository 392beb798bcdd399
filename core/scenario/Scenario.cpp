#include "core/scenario/Scenario.h"

namespace roadmend {

bool Crew::canWorkOn(const Site& site) const
{
    return site.needsCrew() && (!can || site.kind.empty() || std::ranges::count(*can, site.kind) > 0);
}

void Scenario::removeCrew(int crew)
{
    crews.erase(crews.begin() + crew);
    for (Site& site : sites) {
        if (site.order && site.order->crew == crew)
            site.order.reset();
        else if (site.order && site.order->crew > crew)
            --site.order->crew;
        if (site.pinnedCrew == crew) {
            site.pinnedCrew = none;
            site.underWay = false;
        } else if (site.pinnedCrew > crew) {
            --site.pinnedCrew;
        }
    }
}

} // namespace roadmend
