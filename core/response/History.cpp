#include "core/response/History.h"

#include "core/planning/Reconnecting.h"

namespace roadmend {
namespace {

/// Only the sites' times are known, so the drives between them are moved to fit.
void recordRoute(const Update& update, const Replanning& outcome, int crew, CheckedPlan& record)
{
    const Route& planned = update.held->routes[crew];
    const Millis moment = update.moment();
    Route& route = record.routes[crew];
    int repairs = 0;
    for (int index = 0; index < std::ssize(planned) && index <= outcome.stepsBegun[crew]; ++index) {
        Step step = planned[index];
        const int site = step.repair ? record.partition->siteWithin(step) : none;
        const SiteReport* state = site == none ? nullptr : &outcome.states[site];
        const bool goesOn = state && state->state == SiteReport::State::UnderWay && state->crew == crew;
        if (index == outcome.stepsBegun[crew] && !goesOn)
            break;
        step.leave = state ? state->openedAt.value_or(moment) : std::min(step.leave, moment);
        step.enter = std::max(route.empty() ? 0 : route.back().leave, std::min(step.enter, step.leave));
        step.leave = std::max(step.enter, step.leave);
        if (state && state->openedAt) {
            record.figures.repairOfSite[site] = static_cast<int>(record.figures.repairs.size());
            record.figures.repairs.push_back({site, crew, ++repairs, index, step.enter, *state->openedAt});
        } else if (state) {
            // The crew is not through.
            step.to = std::lerp(step.from, step.to, 0.5);
        }
        route.push_back(step);
    }
}

double cutOffIn(const Partition& partition, bool countsPeople)
{
    return countsPeople ? partition.peopleCutOff()
                        : partition.partCount(Reach::CutOff) + partition.partCount(Reach::OutOfReach);
}

} // namespace

CheckedPlan asItWas(const Update& update, const Replanning& outcome)
{
    CheckedPlan record{{.routes = std::vector<Route>(update.held->routes.size())}, update.held->partition};
    record.figures.crews.resize(record.routes.size());
    record.figures.repairOfSite.assign(outcome.states.size(), none);
    for (const SiteReport& state : outcome.states)
        record.figures.siteOpens.push_back(state.openedAt.value_or(never));
    for (int crew = 0; crew < std::ssize(record.routes); ++crew)
        recordRoute(update, outcome, crew, record);
    findReconnections(*record.partition, record.figures);
    record.figures.finish = update.moment();
    return record;
}

double personHoursUntil(const CheckedPlan& record, Millis time)
{
    double hours = 0;
    for (PartId id = 0; id < record.partition->reachablePartCount(); ++id)
        if (const Part& part = record.partition->parts()[id]; part.reach == Reach::CutOff && part.required)
            hours += part.people * toHours(std::min(time, record.figures.reconnections[id].at));
    return hours;
}

History historyOf(const EventLog& log, const Scenario& scenario)
{
    History history;
    const Millis now = scenario.past.elapsed;
    for (const Update& update : log.updates) {
        if (update.time > now)
            break;
        const Replanning outcome = replanAt(*update.held, update.moment(), update.sites, false);
        history.push_back({std::make_shared<const CheckedPlan>(asItWas(update, outcome)),
                           update.before().past.elapsed - now, update.time - now});
    }
    return history;
}

const Stage* stageAt(const History& history, Millis time)
{
    const auto stage = std::ranges::upper_bound(history, time, {}, &Stage::end);
    return stage != history.end() && stage->begin <= time ? &*stage : nullptr;
}

std::vector<Reopening> reopeningsIn(const History& history, const Partition& now)
{
    std::vector<Reopening> reopenings;
    for (const Stage& stage : history) {
        const std::vector<Site>& sites = stage.record->partition->scenario().sites;
        for (int site = 0; site < std::ssize(sites); ++site)
            if (const Millis opens = stage.record->figures.siteOpens[site];
                opens < never && now.siteWithin(sites[site].stretch()) == none)
                reopenings.push_back({&stage, site, stage.begin + opens});
    }
    std::ranges::stable_sort(reopenings, {}, &Reopening::at);
    return reopenings;
}

std::vector<RecoveryStep> recoveryOf(const History& history, const CheckedPlan& plan, bool countsPeople)
{
    std::vector<RecoveryStep> steps;
    double waiting = 0;
    const auto add = [&](const CheckedPlan& stage, Millis begin) {
        const double more = cutOffIn(*stage.partition, countsPeople) - waiting;
        steps.push_back({begin, std::max(0.0, -more), std::max(0.0, more)});
        waiting += more;
        for (PartId part = 0; part < stage.partition->reachablePartCount(); ++part) {
            if (const Reconnection& joined = stage.figures.reconnections[part]; joined.happens()) {
                steps.push_back({begin + joined.at, countsPeople ? stage.partition->parts()[part].people : 1});
                waiting -= steps.back().reconnected;
            }
        }
    };
    for (const Stage& stage : history)
        add(*stage.record, stage.begin);
    add(plan, 0);
    std::ranges::stable_sort(steps, {}, &RecoveryStep::at);
    return steps;
}

} // namespace roadmend
