#include "core/scenario/SiteCatalogue.h"

#include <utility>

namespace roadmend {

Millis SiteKind::timeFor(double volume) const
{
    if (volume <= 0 || cubicMetresPerHour <= 0)
        return usualTime;
    constexpr double longestHours = 10 * 365 * 24;
    return oneMinute * std::llround(60 * std::min(longestHours, toHours(setUpTime) + volume / cubicMetresPerHour));
}

SiteCatalogue SiteCatalogue::standard()
{
    using enum Access;
    constexpr Millis h = oneHour;
    return {{{"trees", 2 * h, h / 2, 8 * h},
             {"mud", 3 * h, h, 12 * h, Impassable, h / 2, 100},
             {"landslide", 10 * h, 3 * h, 50 * h, Impassable, 2 * h, 50, 2},
             {"rockfall", 16 * h, 4 * h, 100 * h, Impassable, 4 * h, 30},
             {"washout", 24 * h, 8 * h, 100 * h, Impassable, 4 * h, 25, 2},
             {"bridge", 16 * h, 14 * h, 36 * h},
             {"water", 36 * h, 12 * h, 96 * h, Clears}}};
}

const SiteKind* SiteCatalogue::find(std::string_view name) const
{
    const auto found = std::ranges::find(kinds, name, &SiteKind::name);
    return found == kinds.end() ? nullptr : &*found;
}

void SiteCatalogue::resolve(Site& site) const
{
    const SiteKind* kind = find(site.kind);
    if (!kind)
        return;
    const bool wasClearing = site.access == Access::Clears;
    if (site.accessIsAssumed)
        site.access = kind->access;
    const bool clears = site.access == Access::Clears;
    // A site's one time is that of its repair, or that until it clears.
    if (clears != wasClearing)
        (clears ? site.readyAt : site.repairTime) = std::exchange(clears ? site.repairTime : site.readyAt, 0);
    if (!site.timeIsAssumed)
        return;
    const Millis time = kind->timeFor(site.volume);
    if (clears) {
        site.readyAt = time;
        site.repairTime = 0;
    } else if (kind->access == Access::Clears) {
        // Water that the planner says needs a crew is no work itself, but nobody can begin before it has gone.
        site.readyAt = time;
    } else {
        site.repairTime = time;
    }
    // More than one day's shift.
    constexpr Millis largeRepair = 12 * oneHour;
    site.crewsMax = site.repairTime > largeRepair ? kind->crewsWhenLarge : 1;
}

} // namespace roadmend
