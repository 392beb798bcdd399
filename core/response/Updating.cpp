#include "core/response/Updating.h"

#include "core/response/History.h"
#include "core/response/Matching.h"
#include "core/response/Orders.h"
#include "core/response/Rebase.h"

namespace roadmend {
namespace {

void applyCrewReport(const CrewReport& report, Replanning& now)
{
    Crew& crew = now.scenario.crews[report.crew];
    crew.outOfService = report.outOfService;
    crew.start = report.outOfService ? std::nullopt : report.at;
    crew.availableFrom = 0;
    for (Site& site : now.scenario.sites) {
        if (site.pinnedCrew == report.crew && (site.underWay || report.outOfService)) {
            site.pinnedCrew = none;
            site.underWay = false;
        }
        if (report.outOfService && site.order && site.order->crew == report.crew)
            site.order.reset();
    }
    for (SiteReport& state : now.states)
        if (state.crew == report.crew)
            state = {state.site, SiteReport::State::NotStarted,
                     std::llround(static_cast<double>(state.remaining.value_or(0)) * crew.workRate)};
}

std::optional<SiteReport> reportInEdit(const Site& held, const Site& edited, const SiteReport& assumed, Millis moment)
{
    using enum SiteReport::State;
    if (edited.access == Access::Destroyed || held.access == Access::Destroyed ||
        edited.needsCrew() != held.needsCrew())
        return edited.access == held.access ? std::nullopt : std::optional(SiteReport{assumed.site, NotStarted});
    if (edited.readyAt != held.readyAt && edited.readyAt > moment)
        return SiteReport{assumed.site, NotStarted, held.needsCrew() ? edited.repairTime : edited.readyAt - moment};
    const Millis left = assumed.remaining.value_or(0) + edited.repairTime - held.repairTime;
    if (!held.needsCrew() || edited.repairTime == held.repairTime || left <= 0)
        return std::nullopt;
    return SiteReport{assumed.site, assumed.state == NotStarted ? NotStarted : UnderWay, left};
}

} // namespace

Replanning outcomeOf(const Update& update)
{
    Replanning now = replanAt(*update.held, update.moment(), update.sites, true);
    now.scenario.past = {update.time,
                         update.before().past.personHours + personHoursUntil(asItWas(update, now), update.moment())};
    for (const CrewReport& report : update.crews)
        applyCrewReport(report, now);
    return now;
}

std::vector<SiteReport> reportsInEdits(const CheckedPlan& held, Millis moment, const Scenario& edited)
{
    const SitesByGround sites(edited);
    std::vector<SiteReport> reports;
    for (const SiteReport& assumed : replanAt(held, moment, {}, false).states) {
        const Site& site = held.partition->scenario().sites[assumed.site];
        const int same = sites.at(site.stretch());
        if (same == none && assumed.state != SiteReport::State::Open)
            reports.push_back({assumed.site, SiteReport::State::Open});
        else if (const auto report =
                     same == none ? std::nullopt : reportInEdit(site, edited.sites[same], assumed, moment))
            reports.push_back(*report);
    }
    return reports;
}

void recordUpdate(EventLog& log, Scenario& scenario, Update update)
{
    scenario = rebased(update.before(), scenario, outcomeOf(update).scenario);
    if (log.orders.issues.empty())
        log.orders.issues.assign(update.held->routes.size(), {1, update.before().past.elapsed});
    holdPlan(log.orders, update.held);
    log.updates.push_back(std::move(update));
}

void correctUpdate(EventLog& log, Scenario& scenario, int index, Update corrected)
{
    const Scenario before = outcomeOf(log.updates[index]).scenario;
    const Scenario after = outcomeOf(corrected).scenario;
    if (log.updates[index].time == scenario.past.elapsed && index + 1 == std::ssize(log.updates))
        scenario = rebased(before, scenario, after);
    else
        scenario.past.personHours += after.past.personHours - before.past.personHours;
    log.updates[index] = std::move(corrected);
}

bool canTakeBack(const EventLog& log, const Scenario& scenario)
{
    return !log.updates.empty() && log.updates.back().time == scenario.past.elapsed;
}

void takeBackUpdate(EventLog& log, Scenario& scenario)
{
    const Update update = log.updates.back();
    log.updates.pop_back();
    scenario = rebased(outcomeOf(update).scenario, scenario, update.before());
    holdPlan(log.orders, update.held);
    markOrders(scenario, *update.held);
}

} // namespace roadmend
