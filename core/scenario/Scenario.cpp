#include "core/scenario/Scenario.h"

#include <unordered_set>

namespace roadmend {
namespace {

/// The scenario without what has no bearing on a plan.
Scenario essenceOf(Scenario scenario)
{
    scenario.title = scenario.dataCredit = {};
    // Shifts follow the clock across summer time.
    if (std::ranges::none_of(scenario.crews, [](const Crew& crew) { return crew.shift.has_value(); }))
        scenario.clock = {};
    for (Gateway& gateway : scenario.gateways)
        gateway.name = {};
    scenario.zones.clear();
    scenario.past.personHours = 0;
    scenario.lastIds = {};
    for (Crew& crew : scenario.crews) {
        crew.name = crew.colour = crew.type = crew.baseName = {};
        crew.id = none;
    }
    for (Place& place : scenario.places) {
        place.name = {};
        place.id = none;
    }
    for (Site& site : scenario.sites) {
        site.zone = site.id = none;
        site.order.reset();
        site.note = {};
        site.volume = 0;
        site.timeIsAssumed = site.accessIsAssumed = false;
    }
    return scenario;
}

template <typename Thing>
void number(std::vector<Thing>& things, int& last)
{
    for (const Thing& thing : things)
        last = std::max(last, thing.id);
    const bool mayRepeat = std::ranges::adjacent_find(things, std::greater_equal(), &Thing::id) != things.end();
    std::unordered_set<int> seen;
    for (Thing& thing : things)
        if (thing.id == none || (mayRepeat && !seen.insert(thing.id).second))
            thing.id = ++last;
}

} // namespace

void Scenario::giveIds()
{
    number(sites, lastIds.site);
    number(crews, lastIds.crew);
    number(places, lastIds.place);
}

bool Crew::canWorkOn(const Site& site) const
{
    return site.needsCrew() && !outOfService && (!can || site.kind.empty() || std::ranges::count(*can, site.kind) > 0);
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

bool havePlansInCommon(const Scenario& first, const Scenario& second)
{
    return first.sites.size() == second.sites.size() && essenceOf(first) == essenceOf(second);
}

} // namespace roadmend
