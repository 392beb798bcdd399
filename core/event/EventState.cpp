#include "core/event/EventState.h"

#include "core/event/Fields.h"
#include "core/scenario/SiteEdits.h"

namespace roadmend {
namespace {

template <typename State>
State* stateOf(std::map<int, State>& states, int id)
{
    const auto found = states.find(id);
    return found == states.end() ? nullptr : &found->second;
}

/// What a crew has driven through is road again, and the crew stands at the rest.
void shorten(Site& site, Crew& crew, double through, const RoadNetwork& network)
{
    const double share = through > 0 ? std::lerp(site.from, site.to, through) : std::lerp(site.to, site.from, -through);
    placeSite(site, {site.link, share, through > 0 ? site.to : site.from});
    crew.start = pointOn(network, site.link, through > 0 ? site.from : site.to);
}

} // namespace

void EventState::apply(const Fact& fact)
{
    std::visit([&](const auto& what) { take(what, fact); }, fact.what);
}

std::vector<const SiteState*> EventState::reopened() const
{
    std::vector<const SiteState*> open;
    for (const auto& [id, state] : m_sites)
        if (state.openedAt)
            open.push_back(&state);
    std::ranges::stable_sort(open, {}, &SiteState::openedAt);
    return open;
}

int EventState::crewAt(int site) const
{
    for (const auto& [id, state] : m_crews)
        if (state.site == site)
            return id;
    return none;
}

SiteReport EventState::asReport(int site, Millis moment) const
{
    using enum SiteReport::State;
    const SiteState& state = m_sites.at(site);
    if (state.openedAt)
        return {.site = site, .state = Open, .openedAt = state.openedAt};
    if (!state.site.needsCrew())
        return {site, NotStarted,
                state.site.access == Access::Clears ? std::optional(std::max<Millis>(0, state.site.readyAt - moment))
                                                    : std::nullopt};
    if (const int crew = crewAt(site); crew != none)
        return {site, UnderWay,
                std::llround(static_cast<double>(state.site.repairTime) / m_crews.at(crew).crew.workRate), crew};
    return {site, state.workDone > 0 ? Stopped : NotStarted, state.site.repairTime};
}

void EventState::setAtWork(int site, int crew)
{
    for (auto& [id, state] : m_crews) {
        if (const int now = id == crew ? site : state.site == site ? none : state.site; now != state.site) {
            state.site = now;
            state.through = 0;
        }
    }
}

void EventState::dropOrdersOf(int crew)
{
    setAtWork(none, crew);
    if (!m_orders)
        return;
    Orders left = *m_orders;
    for (CrewOrders& each : left.crews)
        if (each.crew == crew)
            each = {crew, {}, 0, each.revision, each.issuedAt};
    m_orders = std::make_shared<const Orders>(std::move(left));
}

void EventState::closeAgain(SiteState& state)
{
    const bool wasConfirmed = state.certainty != Certainty::Assumed;
    state.openedAt.reset();
    m_spent -= wasConfirmed || !state.site.needsCrew() ? 0 : state.site.cost;
    if (!wasConfirmed || !m_orders)
        return;
    // The papers that list the site meant its earlier damage.
    state.workDone = 0;
    Orders left = *m_orders;
    for (CrewOrders& crew : left.crews)
        for (Assignment& job : crew.jobs)
            job.site = job.site == state.site.id ? none : job.site;
    m_orders = std::make_shared<const Orders>(std::move(left));
}

void EventState::take(const Described<Site>& described, const Fact& fact)
{
    const auto& [thing, fields] = described;
    SiteState* state = fields.empty() ? &m_sites[thing.id] : stateOf(m_sites, thing.id);
    if (!state)
        return;
    if (fields.empty()) {
        state->certainty = Certainty::Reported;
        if (state->openedAt)
            closeAgain(*state);
        *state = {.reportedAt = fact.at};
    }
    const int pin = state->site.pinnedCrew;
    takeFields(state->site, thing, fields);
    if (fields.empty() || hasField(fields, "crew"))
        setAtWork(thing.id, thing.underWay ? thing.pinnedCrew : none);
    if (std::exchange(state->site.underWay, false) && !fields.empty())
        state->site.pinnedCrew = pin == thing.pinnedCrew ? pin : none;
    const bool clears = state->site.access == Access::Clears;
    if (fields.empty() || hasField(fields, clears ? "ready_s" : "repair_s")) {
        state->estimate = clears ? std::max<Millis>(0, thing.readyAt - fact.at) : thing.repairTime;
        state->certainty = state->openedAt ? state->certainty : Certainty::Reported;
    }
}

void EventState::take(const Described<Crew>& described, const Fact& /*fact*/)
{
    const auto& [thing, fields] = described;
    if (CrewState* state = fields.empty() ? &m_crews[thing.id] : stateOf(m_crews, thing.id))
        takeFields(state->crew, thing, fields);
    if (thing.outOfService && hasField(fields, "out_of_service"))
        dropOrdersOf(thing.id);
}

void EventState::take(const Described<Place>& described, const Fact& /*fact*/)
{
    const auto& [thing, fields] = described;
    if (Place* place = fields.empty() ? &m_places[thing.id] : stateOf(m_places, thing.id))
        takeFields(*place, thing, fields);
}

void EventState::take(const Described<Scenario>& described, const Fact& /*fact*/)
{
    takeFields(m_setting, described.thing, described.fields);
}

void EventState::take(const Removed& removed, const Fact& /*fact*/)
{
    setAtWork(removed.site, none);
    m_sites.erase(removed.site);
    m_crews.erase(removed.crew);
    m_places.erase(removed.place);
}

void EventState::open(SiteState& state, const SiteReport& report, const Fact& fact)
{
    setAtWork(report.site, none);
    const Certainty certainty = fact.source == Source::Assumed ? Certainty::Assumed
                                : report.openedAt              ? Certainty::Reported
                                                               : Certainty::TimeAssumed;
    if (!state.openedAt) {
        m_spent += state.site.needsCrew() ? state.site.cost : 0;
        state.site.repairTime = 0;
    } else if (certainty >= state.certainty) {
        return;
    }
    state.openedAt = certainty == Certainty::Reported ? fact.at : state.openedAt.value_or(fact.at);
    state.certainty = certainty;
    state.repairer = report.crew == none ? state.repairer : report.crew;
}

void EventState::take(const SiteReport& report, const Fact& fact)
{
    SiteState* state = stateOf(m_sites, report.site);
    if (!state)
        return;
    if (report.state == SiteReport::State::Open)
        return open(*state, report, fact);
    if (state->openedAt)
        closeAgain(*state);

    Site& site = state->site;
    const bool goesOn = report.state == SiteReport::State::UnderWay && site.needsCrew();
    if (const auto put = m_putToWork.extract(report.site); put && goesOn && m_crews.contains(put.mapped().crew)) {
        setAtWork(report.site, put.mapped().crew);
        m_crews[put.mapped().crew].crew.start = put.mapped().at;
        m_crews[put.mapped().crew].crew.availableFrom = 0;
    } else if (!goesOn || (report.crew != none && report.crew != crewAt(report.site))) {
        setAtWork(report.site, none);
    }
    if (CrewState* crew = stateOf(m_crews, crewAt(report.site)))
        crew->through = 0;
    if (site.access == Access::Clears) {
        if (report.remaining || site.readyAt <= fact.at)
            site.readyAt = fact.at + std::max(oneSecond, report.remaining.value_or(state->estimate));
    } else if (report.remaining) {
        const CrewState* crew =
            goesOn ? stateOf(m_crews, report.crew == none ? crewAt(site.id) : report.crew) : nullptr;
        site.repairTime = std::llround(static_cast<double>(*report.remaining) * (crew ? crew->crew.workRate : 1));
    } else if (site.repairTime == 0) {
        site.repairTime = state->estimate;
    }
    site.readyAt = goesOn ? 0 : site.readyAt;
    if (report.remaining || report.state == SiteReport::State::NotStarted)
        state->certainty = Certainty::Reported;
    if (report.remaining) {
        state->estimate = site.access == Access::Clears ? *report.remaining : site.repairTime;
        site.timeIsAssumed = false;
    }
}

void EventState::take(const CrewReport& report, const Fact& /*fact*/)
{
    CrewState* state = stateOf(m_crews, report.crew);
    if (!state)
        return;
    setAtWork(none, report.crew);
    state->crew.outOfService = report.outOfService && !report.until;
    state->crew.availableFrom = report.outOfService ? report.until.value_or(0) : 0;
    if (report.at || !report.outOfService)
        state->crew.start = report.at;
    if (report.outOfService)
        dropOrdersOf(report.crew);
}

void EventState::take(const CrewMoved& moved, const Fact& /*fact*/)
{
    if (CrewState* state = stateOf(m_crews, moved.crew)) {
        setAtWork(moved.site, moved.crew);
        state->through = moved.through;
        state->crew.start = moved.at;
        state->crew.availableFrom = moved.freeAt;
    }
}

void EventState::take(const Worked& worked, const Fact& /*fact*/)
{
    SiteState* state = stateOf(m_sites, worked.site);
    if (!state || state->openedAt)
        return;
    const Millis work = std::min(worked.work, state->site.repairTime);
    state->site.repairTime -= work;
    state->workDone += work;
    state->site.timeIsAssumed = state->site.timeIsAssumed && work == 0;
    state->certainty = Certainty::Assumed;
    state->repairer = worked.helped ? state->repairer : worked.crew;
}

void EventState::take(const CutOff& cutOff, const Fact& fact)
{
    m_personHours = personHoursBy(fact.at);
    m_countedAt = fact.at;
    m_cutOff = cutOff;
}

Scenario EventState::scenarioAt(Millis moment, const RoadNetwork& network, const EventClock& start) const
{
    Scenario scenario = m_setting;
    for (const auto& [id, state] : m_crews)
        scenario.crews.push_back(state.crew);
    std::ranges::stable_sort(scenario.crews, {},
                             [this](const Crew& crew) { return std::ranges::find(m_roster, crew.id); });
    for (const auto& [id, place] : m_places)
        scenario.places.push_back(place);
    for (const auto& [id, state] : m_sites) {
        if (state.openedAt || state.site.link == none)
            continue;
        Site& site = scenario.sites.emplace_back(state.site);
        site.pinnedCrew = indexOfId(scenario.crews, site.pinnedCrew);
        if (site.pinnedCrew != none && scenario.crews[site.pinnedCrew].outOfService)
            site.pinnedCrew = none;
    }
    const auto siteOf = [&scenario](int id) {
        const auto found = std::ranges::lower_bound(scenario.sites, id, {}, &Site::id);
        return found != scenario.sites.end() && found->id == id ? &*found : nullptr;
    };
    for (int index = 0; Crew & crew : scenario.crews) {
        // A plan must bring every crew home, and this one cannot drive.
        if (crew.outOfService)
            crew.start.reset();
        const CrewState& state = m_crews.at(crew.id);
        if (Site* site = siteOf(state.site); site && crew.canWorkOn(*site)) {
            site->pinnedCrew = index;
            site->underWay = true;
            if (state.through != 0)
                shorten(*site, crew, state.through, network);
        }
        const CrewOrders* orders = m_orders && m_orders->areSteady ? m_orders->of(crew.id) : nullptr;
        for (int turn = 0; const Assignment& job : orders ? orders->jobs : std::span<const Assignment>())
            if (Site* site = siteOf(job.site); job.kind == Assignment::Kind::Repair && ++turn > 0 && site)
                site->order = {index, turn};
        ++index;
    }
    if (std::optional<double>& budget = scenario.goal.budget)
        budget = std::max(0.0, *budget - m_spent);
    scenario.past = {moment, std::max(0.0, m_setting.past.personHours + personHoursBy(moment))};
    scenario.clock = start.after(moment);
    moveTimes(scenario, moment, start);
    return scenario;
}

EventState stateAt(const EventLog& log, Millis moment)
{
    EventState state;
    for (const int index : log.standing())
        if (log[index].at <= moment)
            state.apply(log[index]);
    return state;
}

void moveTimes(Scenario& scenario, Millis moment, const EventClock& clock)
{
    const auto move = [moment](Millis& time) { time = time == 0 ? 0 : std::max<Millis>(0, time - moment); };
    for (Site& site : scenario.sites)
        move(site.readyAt);
    for (Zone& zone : scenario.zones)
        move(zone.readyAt);
    for (Place& place : scenario.places)
        if (place.dueAt)
            move(*place.dueAt);
    const Millis onTheWall = clock.hasStart() ? clock.wallTime(moment) - clock.wallTime(0) : moment;
    for (Crew& crew : scenario.crews) {
        move(crew.availableFrom);
        if (crew.shift && moment != 0)
            crew.shift->start = (crew.shift->start - onTheWall) % oneDay;
    }
}

} // namespace roadmend
