#include "core/response/Response.h"

#include "core/event/Differences.h"
#include "core/response/Following.h"

#include <set>

namespace roadmend {
namespace {

/// Takes the orders of the sites with the same ids.
void takeOrders(Scenario& scenario, const Scenario& from)
{
    for (Site& site : scenario.sites) {
        const int same = indexOfId(from.sites, site.id);
        const std::optional<Order> order = same == none ? std::nullopt : from.sites[same].order;
        const int crew = order ? indexOfId(scenario.crews, from.crews[order->crew].id) : none;
        site.order = crew == none ? std::nullopt : std::optional(Order{crew, order->turn});
    }
}

/// The same jobs end at the same times.
bool saysNoMore(const Orders& next, const Orders& held, const Partition& partition)
{
    for (int crew = 0; crew < std::ssize(next.crews); ++crew) {
        const CrewOrders* before = held.of(next.crews[crew].crew);
        const auto isSame = [](const Assignment& a, const Assignment& b) {
            return a.kind == b.kind && a.site == b.site && std::abs(a.end - b.end) < oneSecond;
        };
        if (!std::ranges::equal(next.crews[crew].jobs,
                                before ? jobsLeft(partition, crew, before->jobs) : std::vector<Assignment>(), isSame))
            return false;
    }
    return true;
}

std::set<int> overruledIn(const EventLog& log)
{
    std::set<int> overruled;
    auto standing = log.standing().begin();
    for (const int index : log.kept()) {
        if (standing != log.standing().end() && *standing == index)
            ++standing;
        else
            overruled.insert(index);
    }
    return overruled;
}

Fact moved(Fact fact, Millis time, Millis update)
{
    if (auto* report = std::get_if<SiteReport>(&fact.what); report && report->openedAt)
        report->openedAt = time;
    return {time, fact.source, std::move(fact.what), update};
}

} // namespace

Response::Response(std::shared_ptr<const RoadNetwork> network, Scenario scenario, EventLog log, Task task)
    : m_network(std::move(network)), m_scenario(std::move(scenario)), m_log(std::move(log)), m_task(std::move(task))
{
    identify(m_scenario, m_log);
    if (present() > m_log.present())
        m_log.append({{present(), Source::Report, Updated()}});
    m_state = stateAt(m_log);
    std::vector<Fact> edits = factsInEdits(m_state, m_scenario, *m_network);
    for (const Fact& fact : edits)
        m_state.apply(fact);
    m_log.append(std::move(edits));
}

std::vector<int> Response::find(const std::function<bool(const Fact&)>& matches) const
{
    std::vector<int> found;
    for (const int index : m_log.kept())
        if (m_log[index].source != Source::Assumed && matches(m_log[index]))
            found.push_back(index);
    return found;
}

void Response::refresh()
{
    m_state = stateAt(m_log);
    const LastIds lastIds = m_scenario.lastIds;
    m_scenario = m_state.scenarioAt(m_log.present(), *m_network, startOf(m_scenario));
    m_scenario.lastIds = lastIds;
}

void Response::change(std::vector<int> takenBack, std::vector<Fact> entered)
{
    Millis from = never;
    for (const int index : takenBack)
        from = std::min(from, reachOf(m_log, m_log[index], true));
    for (const Fact& fact : entered)
        from = std::min(from, reachOf(m_log, fact, false));
    if (!takenBack.empty())
        entered.insert(entered.begin(), {0, Source::Planner, TakenBack{std::move(takenBack)}});
    // They are entered at the present that they themselves bring about.
    EventLog trial = m_log;
    trial.append(entered);
    std::vector<int> countsAnew;
    std::ranges::set_symmetric_difference(overruledIn(m_log), overruledIn(trial), std::back_inserter(countsAnew));
    for (const int index : countsAnew)
        from = std::min(from, reachOf(m_log, trial[index], true));
    for (Fact& fact : entered)
        fact = fact.as<TakenBack>() ? Fact{trial.present(), fact.source, fact.what}
                                    : Fact{fact.at, fact.source, fact.what, fact.update, trial.present()};
    m_log.append(std::move(entered));
    m_corrections = deriveAssumed(m_log, from, m_network, startOf(m_scenario), m_task);
    m_log.check();
    refresh();
}

void Response::issue(const CheckedPlan& plan, Millis until, std::optional<std::vector<int>> given, bool areSteady)
{
    const Orders* held = m_state.orders().get();
    if (!given) {
        given.emplace();
        for (const PaperNeed& need : crewsNeedingPapers(held, plan, until))
            given->push_back(need.crew);
    }
    Orders orders = ordersAfterIssue(held, plan, until, *given);
    orders.areSteady = areSteady;
    // No revision is used twice, even where its orders were taken back.
    for (const int crew : *given) {
        CrewOrders& own = orders.crews[crew];
        for (int index = 0; index < m_log.size(); ++index)
            if (const auto* earlier = m_log[index].as<Orders>(); earlier && earlier->of(own.crew))
                own.revision = std::max(own.revision, earlier->of(own.crew)->revision);
        ++own.revision;
    }
    if (!given->empty() || !held || held->areSteady != areSteady || !saysNoMore(orders, *held, *plan.partition)) {
        m_log.append({{present(), Source::Planner, std::move(orders)}});
        m_state.apply(m_log[m_log.size() - 1]);
    }
    takeOrders(m_scenario, m_state.scenarioAt(present(), *m_network, {}));
}

void Response::brief(const CheckedPlan& plan)
{
    const std::optional<CheckedPlan> held = planInHand();
    Briefed briefed{ordersOf(*plan.partition, plan.routes)};
    if (held && ordersOf(*held->partition, held->routes) == briefed.plan)
        briefed = {};
    const Fact fact{present(), Source::Planner, std::move(briefed)};
    if (m_log.isEmpty() || m_log[m_log.size() - 1] != fact)
        m_log.append({fact});
}

std::vector<Fact> Response::factsIn(const Update& update) const
{
    const std::vector<Millis> updates = m_log.updates();
    const auto next = std::ranges::lower_bound(updates, update.time);
    const Millis owner = next == updates.end() ? update.time : *next;
    std::vector<Fact> facts;
    facts.reserve(update.sites.size() + update.crews.size());
    for (const SiteReport& report : update.sites) {
        // Of two on one site, the later counts.
        std::erase_if(facts, [&](const Fact& other) { return other.site() == report.site; });
        facts.push_back({report.openedAt.value_or(update.time), Source::Report, report, owner});
    }
    for (const CrewReport& report : update.crews)
        facts.push_back({update.time, Source::Report, report, owner});
    return facts;
}

void Response::report(const Update& update, int corrected)
{
    std::vector<Fact> facts = factsIn(update);
    std::vector<int> replaced = find([&](const Fact& old) {
        return old.source == Source::Report && std::ranges::any_of(facts, [&](const Fact& fact) {
                   return old.at == fact.at && old.what.index() == fact.what.index() && old.site() == fact.site() &&
                          (fact.site() != none || old.crew() == fact.crew());
               });
    });
    if (corrected != none)
        replaced.push_back(corrected);
    if (update.time > present() || m_log.updates().empty())
        facts.insert(facts.begin(), {update.time, Source::Report, Updated()});
    change(replaced, std::move(facts));
}

Update Response::updateAt(Millis time) const
{
    Update update{time};
    for (const int index :
         find([time](const Fact& fact) { return fact.source == Source::Report && fact.update == time; })) {
        const Fact& fact = m_log[index];
        if (const auto* site = fact.as<SiteReport>(); site && (fact.at == time || site->openedAt))
            update.sites.push_back(*site);
        else if (const auto* crew = fact.as<CrewReport>(); crew && fact.at == time)
            update.crews.push_back(*crew);
    }
    return update;
}

void Response::correct(Millis time, const Update& corrected)
{
    const std::vector<Fact> before = factsIn(updateAt(time));
    std::vector<Fact> after = factsIn(corrected);
    for (Fact& fact : after)
        fact.update = corrected.time;
    const auto isSame = [](const Fact& first) {
        return [&first](const Fact& second) { return first.at == second.at && first.what == second.what; };
    };
    std::vector<int> takenBack;
    std::vector<Fact> entered;
    for (const int index : find([time](const Fact& fact) { return fact.update == time; })) {
        const Fact& fact = m_log[index];
        const bool isListed = fact.source == Source::Report && std::ranges::any_of(before, isSame(fact));
        if (corrected.time == time && (!isListed || std::erase_if(after, isSame(fact)) > 0))
            continue;
        takenBack.push_back(index);
        // What was decided at the update moves with it, and what the event began with stays.
        if (!isListed)
            entered.push_back(moved(fact,
                                    fact.at == time && (time > 0 || fact.as<Updated>()) ? corrected.time : fact.at,
                                    time > 0 || fact.as<Updated>() ? corrected.time : 0));
    }
    // A report cannot come before the damage that it is about, and an edit still overrules it.
    const auto edits = std::ranges::stable_partition(entered, [](const Fact& fact) {
        return fact.as<Described<Site>>() && fact.as<Described<Site>>()->fields.empty();
    });
    entered.insert(edits.begin(), after.begin(), after.end());
    if (!takenBack.empty() || !entered.empty())
        change(std::move(takenBack), std::move(entered));
}

void Response::takeBack(int fact)
{
    if (!m_log[fact].as<Updated>())
        return change({fact}, {});
    const Millis time = m_log[fact].at;
    const std::vector<Millis> updates = m_log.updates();
    const Millis earlier = updates.size() > 1 ? updates[updates.size() - 2] : 0;
    const bool isLast = time == present();
    const std::vector<int> takenBack = find([&](const Fact& each) {
        return (each.source == Source::Report && each.update == time) || (isLast && each.at > earlier);
    });
    // The planner's edits stay, but nothing can lie beyond the present.
    std::vector<Fact> entered;
    for (const int index : takenBack)
        if (const Fact& each = m_log[index];
            each.source == Source::Planner && !each.as<Orders>() && !each.as<Briefed>())
            entered.push_back(moved(each, earlier, earlier));
    change(takenBack, std::move(entered));
}

void Response::redate(int fact, Millis time)
{
    change({fact}, {moved(m_log[fact], time, std::max(time, m_log[fact].update))});
}

Response Response::asOf(Millis time) const
{
    Response then = *this;
    then.m_log = m_log.knownAt(time);
    const Millis present = then.m_log.present();
    // What was entered after that day's report is no part of it.
    if (const auto reports =
            then.find([present](const Fact& fact) { return fact.as<Briefed>() && fact.at == present; });
        !reports.empty())
        then.m_log = m_log.firstFacts(reports.back() + 1);
    then.refresh();
    return then;
}

Response Response::until(Millis time) const
{
    TakenBack later;
    std::ranges::copy_if(m_log.kept(), std::back_inserter(later.facts),
                         [&](int index) { return m_log[index].update > time; });
    Response then = *this;
    then.m_log.append({{time, Source::Planner, std::move(later)}});
    then.refresh();
    return then;
}

std::optional<CheckedPlan> Response::planInHand(bool asBriefed) const
{
    const Briefed* briefed = asBriefed && !m_log.isEmpty() ? m_log[m_log.size() - 1].as<Briefed>() : nullptr;
    const Orders* orders = briefed && !briefed->plan.crews.empty() ? &briefed->plan : m_state.orders().get();
    return orders ? continuationOf(*orders, std::make_shared<const Partition>(m_network, m_scenario)) : std::nullopt;
}

std::optional<Millis> liveMoment(const Scenario& scenario, Millis instant)
{
    constexpr Millis longestSilence = 14 * oneDay;
    const Millis since = scenario.clock.hasStart() ? instant - scenario.clock.instant(0) : -1;
    if (since < 0 || since > longestSilence)
        return std::nullopt;
    return scenario.past.elapsed + std::max<Millis>(0, since - instant % oneMinute);
}

Scenario adopted(const Scenario& own, Scenario planned)
{
    planned.past = own.past;
    planned.lastIds = {std::max(own.lastIds.site, planned.lastIds.site),
                       std::max(own.lastIds.crew, planned.lastIds.crew),
                       std::max(own.lastIds.place, planned.lastIds.place)};
    takeOrders(planned, own);
    return planned;
}

} // namespace roadmend
