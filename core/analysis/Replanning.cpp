#include "core/analysis/Replanning.h"

namespace roadmend {
namespace {

/// Moves the crew on to the moment, and notes what it has done to the sites by then.
void advanceCrew(const CheckedPlan& plan, int index, Millis moment, Scenario& scenario, std::vector<double>& workDone)
{
    const Partition& partition = *plan.partition;
    const RoadNetwork& network = partition.network();
    const CrewClock& clock = partition.clockOf(index);
    Crew& crew = scenario.crews[index];
    Spot at = partition.cut().spotOf(partition.startNode(index));
    Millis free = crew.availableFrom;
    for (const Step& step : plan.routes[index]) {
        if (step.enter >= moment)
            break;
        const auto workBy = [&](Millis time) {
            return static_cast<double>(clock.workedBy(time) - clock.workedBy(step.enter));
        };
        if (step.helps != none) {
            workDone[step.helps] += workBy(std::min(moment, step.leave)) * crew.workRate;
            continue;
        }
        if (step.repair) {
            // A crew repairs first and then drives through, so its work is over a while before the step.
            const int site = partition.siteWithin(step);
            const double work = workBy(step.leave) - static_cast<double>(travelTimeOf(network, step)) / crew.driveRate;
            const bool isHelped = std::ranges::any_of(
                plan.figures.helps, [&](const Help& help) { return help.site == site && help.end > moment; });
            if (workBy(moment) < work || isHelped) {
                workDone[site] += std::min(work, workBy(moment)) * crew.workRate;
                scenario.sites[site].pinnedCrew = index;
                scenario.sites[site].underWay = true;
                break;
            }
            Site& repaired = scenario.sites[site];
            const bool othersWait = repaired.access == Access::Impassable && scenario.goal.countRepairTime;
            if (scenario.goal.budget)
                scenario.goal.budget = std::max(0.0, *scenario.goal.budget - repaired.cost);
            // Nothing is left to do, but it stays closed until its crew is through.
            repaired = {.link = repaired.link,
                        .access = Access::Clears,
                        .from = repaired.from,
                        .to = repaired.to,
                        .readyAt = othersWait ? step.leave : 0,
                        .note = repaired.note};
        }
        at = spotOn(network, step.link, step.to);
        free = step.leave;
    }
    crew.availableFrom = std::max<Millis>(0, free - moment);
    crew.start =
        at == partition.cut().spotOf(partition.baseNode(index)) ? std::nullopt : std::optional(pointOf(network, at));
    // A base inside a site stands for the site's end, and must stay there once the site is gone.
    if (partition.cut().spotOf(partition.baseNode(index)) != nearestSpot(network, crew.base))
        crew.base = partition.basePoint(index);
}

} // namespace

Scenario scenarioAt(const CheckedPlan& plan, Millis moment, bool keepOrders)
{
    Scenario scenario = plan.partition->scenario();
    for (Site& site : scenario.sites)
        site.order.reset();
    for (const Repair& repair : plan.figures.repairs)
        if (keepOrders)
            scenario.sites[repair.site].order = {repair.crew, repair.number};
    std::vector<double> workDone(scenario.sites.size());
    for (int crew = 0; crew < std::ssize(scenario.crews); ++crew)
        advanceCrew(plan, crew, moment, scenario, workDone);

    const auto fromNow = [moment](Millis time) { return std::max<Millis>(0, time - moment); };
    for (std::size_t index = 0; index < scenario.sites.size(); ++index) {
        Site& site = scenario.sites[index];
        site.repairTime = std::max<Millis>(0, site.repairTime - std::llround(workDone[index]));
        site.timeIsAssumed = site.timeIsAssumed && workDone[index] == 0 && site.readyAt == 0;
        site.readyAt = fromNow(site.readyAt);
    }
    std::erase_if(scenario.sites, [](const Site& site) { return site.access == Access::Clears && site.readyAt == 0; });
    for (Zone& zone : scenario.zones)
        zone.readyAt = fromNow(zone.readyAt);
    for (Place& place : scenario.places)
        if (place.dueAt)
            place.dueAt = fromNow(*place.dueAt);

    const EventClock clock(scenario.startsAt);
    const Millis onTheWall = clock.hasStart() ? clock.wallTime(moment) - clock.wallTime(0) : moment;
    for (Crew& crew : scenario.crews)
        if (crew.shift)
            crew.shift->start = (crew.shift->start - onTheWall) % oneDay;
    if (clock.hasStart())
        scenario.startsAt = clock.isoTime(moment);
    return scenario;
}

} // namespace roadmend
