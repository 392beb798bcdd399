#include "core/response/Assuming.h"

#include "core/event/Fields.h"
#include "core/network/DisjointSets.h"
#include "core/response/Headway.h"

#include <deque>
#include <set>

namespace roadmend {
namespace {

using State = SiteReport::State;

bool isReportedOpening(const Fact& fact)
{
    return fact.source == Source::Report && fact.as<SiteReport>() && fact.as<SiteReport>()->state == State::Open;
}

/// Whoever changes a site's time or extent takes it to be closed.
std::optional<Hold> holdIn(const Fact& fact)
{
    if (const auto* report = fact.as<SiteReport>())
        return fact.source == Source::Report ? Hold{report->state, fact.at, report->openedAt.has_value()} : Hold();
    const auto* changed = fact.as<Described<Site>>();
    if (!changed || changed->fields.empty())
        return fact.site() == none ? std::nullopt : std::optional(Hold());
    for (const char* field : {"link", "repair_s", "ready_s", "access"})
        if (hasField(changed->fields, field))
            return Hold{State::UnderWay, fact.at};
    return std::nullopt;
}

const Assignment* repairIn(const CrewOrders& orders, int site)
{
    const auto found = std::ranges::find_if(orders.jobs, [site](const Assignment& job) {
        return job.site == site && job.kind == Assignment::Kind::Repair;
    });
    return found == orders.jobs.end() ? nullptr : &*found;
}

class Derivation {
public:
    /// All is known up to and including the time `settled`.
    Derivation(const EventLog& log, Millis settled, std::shared_ptr<const RoadNetwork> network, EventClock start)
        : m_network(std::move(network)), m_start(std::move(start)), m_now(std::max<Millis>(0, settled))
    {
        for (const int index : log.standing()) {
            const Fact& fact = log[index];
            if ((fact.source == Source::Assumed ? fact.update : fact.at) <= settled) {
                m_state.apply(fact);
            } else if (fact.source != Source::Assumed) {
                m_toCome.push_back(&fact);
                if (holdIn(fact))
                    m_holds[fact.site()].push_back(&fact);
            }
        }
    }

    std::vector<Fact> assumeUntil(Millis update)
    {
        while (m_now < update || (!m_toCome.empty() && m_toCome.front()->at <= update)) {
            // An opening needs no new start, since the crews' times allow for it.
            const auto news =
                std::ranges::find_if_not(m_toCome, [](const Fact* fact) { return isReportedOpening(*fact); });
            const Millis until = news == m_toCome.end() ? update : std::min(update, (*news)->at);
            for (const Fact& fact : until > m_now ? followUntil(until) : std::vector<Fact>()) {
                takeNewsBefore(fact.at);
                assume(fact);
            }
            takeNewsBefore(until);
            m_now = until;
            settleReports();
            takeNewsBefore(until + 1);
        }
        return std::exchange(m_assumed, {});
    }

    std::vector<Correction> corrections;

private:
    void assume(const Fact& fact) { m_state.apply(m_assumed.emplace_back(fact)); }

    void takeNewsBefore(Millis time)
    {
        for (; !m_toCome.empty() && m_toCome.front()->at < time; m_toCome.pop_front()) {
            m_state.apply(*m_toCome.front());
            if (holdIn(*m_toCome.front()))
                m_holds[m_toCome.front()->site()].pop_front();
        }
    }

    const Partition& partitionOf(const EventState& state)
    {
        m_partition =
            std::make_unique<Partition>(m_network, state.scenarioAt(m_now, *m_network, m_start), m_partition.get());
        return *m_partition;
    }

    std::vector<Fact> followUntil(Millis until)
    {
        const Partition& partition = partitionOf(m_state);
        const Scenario& scenario = partition.scenario();
        std::vector<Hold> holds(scenario.sites.size());
        for (std::size_t site = 0; site < holds.size(); ++site) {
            if (const auto next = m_holds.find(scenario.sites[site].id);
                next != m_holds.end() && !next->second.empty()) {
                holds[site] = *holdIn(*next->second.front());
                holds[site].at -= m_now;
            }
        }
        const Orders noOrders;
        const Orders& orders = m_state.orders() ? *m_state.orders() : noOrders;
        const Followed followed = follow(partition, orders, Extent::Papers, holds);
        for (int crew = 0; crew < std::ssize(followed.stops); ++crew) {
            const int site = followed.stops[crew].site;
            const CrewOrders* own = orders.of(scenario.crews[crew].id);
            // An overrun is no news, unless the paper had the crew at another repair by now.
            const auto isPutOff = [&](const Assignment& job) {
                const int other = siteToWorkOn(scenario, crew, job);
                return other != none && other != site && job.begin < until && followed.sites[other].ends >= never &&
                       job.kind == Assignment::Kind::Repair;
            };
            if (site != none && own && std::ranges::any_of(std::span(own->jobs).first(own->onPaper), isPutOff))
                corrections.push_back({Correction::Kind::CrewHeldUp, until, scenario.sites[site].id, own->crew});
        }
        std::vector<Fact> facts = headwayOf(followed, partition, m_state, until - m_now);
        std::erase_if(facts, [&](const Fact& fact) {
            return fact.as<SiteReport>() && holds[indexOfId(scenario.sites, fact.site())].isTimed;
        });
        return facts;
    }

    int crewOf(const SiteReport& report) const
    {
        const int crew = report.crew != none ? report.crew : m_state.crewAt(report.site);
        if (crew == none && m_state.orders())
            for (const CrewOrders& orders : m_state.orders()->crews)
                if (repairIn(orders, report.site))
                    return orders.crew;
        return crew;
    }

    /// Puts to work the crews that the reports of this moment have at a site.
    void settleReports()
    {
        std::map<int, int> toPut;
        std::set<int> busy;
        std::vector<const Fact*> news(m_toCome.begin(), std::ranges::upper_bound(m_toCome, m_now, {}, &Fact::at));
        // What the planner did after the reports has no bearing on them.
        while (!news.empty() && news.back()->source != Source::Report)
            news.pop_back();
        for (const Fact* fact : news) {
            const auto* report = fact->as<SiteReport>();
            if (!report || report->state == State::Open)
                continue;
            if (const auto known = m_state.sites().find(report->site);
                known != m_state.sites().end() && !report->remaining) {
                const Site& site = known->second.site;
                if (known->second.estimate > 0 &&
                    (site.needsCrew() ? site.repairTime == 0 : site.access == Access::Clears && site.readyAt <= m_now))
                    corrections.push_back({Correction::Kind::NoTimeGiven, m_now, report->site});
            }
            const int crew = report->state == State::UnderWay ? crewOf(*report) : none;
            if (crew != none && crew == m_state.crewAt(report->site))
                busy.insert(crew);
            else if (crew != none)
                toPut[report->site] = crew;
        }
        if (toPut.empty())
            return;
        EventState after = m_state;
        for (const Fact* fact : news)
            after.apply(*fact);
        const Partition& partition = partitionOf(after);
        for (const auto& [site, crew] : toPut) {
            const std::optional<PutToWork> put =
                busy.contains(crew) ? std::nullopt : wayToWork(partition, site, crew, toPut);
            if (!put) {
                corrections.push_back({Correction::Kind::CrewShutOut, m_now, site, crew});
                continue;
            }
            busy.insert(crew);
            assume({m_now, Source::Assumed, *put});
        }
    }

    /// At the end of the site that the crew can have got to: the ordered one if it can.
    std::optional<PutToWork> wayToWork(const Partition& partition, int siteId, int crewId,
                                       const std::map<int, int>& begun) const
    {
        const Scenario& scenario = partition.scenario();
        const int site = indexOfId(scenario.sites, siteId);
        const int crew = indexOfId(scenario.crews, crewId);
        if (site == none || crew == none || !scenario.crews[crew].canWorkOn(scenario.sites[site]))
            return std::nullopt;
        DisjointSets joined(static_cast<int>(partition.parts().size()));
        for (const Site& other : scenario.sites)
            if (other.id != siteId && other.needsCrew() && !partition.othersWaitFor(other) &&
                (other.underWay || begun.contains(other.id)))
                joined.join(partition.partsAt(other).first, partition.partsAt(other).second);
        CutNetwork::Edge edge = partition.cut().edge(partition.edgeOf(scenario.sites[site]));
        const CrewOrders* orders = m_state.orders() ? m_state.orders()->of(crewId) : nullptr;
        if (const Assignment* job = orders ? repairIn(*orders, siteId) : nullptr;
            job && !job->way->empty() && job->way->back().from > job->way->back().to)
            std::swap(edge.from, edge.to);
        for (const NodeId end : {edge.from, edge.to})
            if (joined.find(partition.partOf(end)) == joined.find(partition.partOf(partition.startNode(crew))))
                return PutToWork{siteId, crewId, crewPointAt(partition, crew, partition.cut().spotOf(end))};
        return std::nullopt;
    }

    std::shared_ptr<const RoadNetwork> m_network;
    EventClock m_start;
    Millis m_now;
    EventState m_state;
    std::unique_ptr<Partition> m_partition;
    /// The facts that are not assumed and have not yet been applied, and by site those of them that hold it.
    std::deque<const Fact*> m_toCome;
    std::map<int, std::deque<const Fact*>> m_holds;
    std::vector<Fact> m_assumed;
};

} // namespace

std::vector<Correction> deriveAssumed(EventLog& log, Millis from, const std::shared_ptr<const RoadNetwork>& network,
                                      const EventClock& start, const Task& task)
{
    const std::vector<Millis> updates = log.updates();
    const auto first = std::ranges::lower_bound(updates, from);
    const Millis settled = first == updates.begin() ? -1 : *std::prev(first);
    std::map<Millis, std::vector<int>> outdated;
    for (const int index : log.standing())
        if (log[index].source == Source::Assumed && log[index].update > settled)
            outdated[log[index].update].push_back(index);

    Derivation derivation(log, settled, network, start);
    const Millis present = log.present();
    std::vector<Fact> added;
    for (auto update = first; update != updates.end(); ++update) {
        task.report(static_cast<double>(update - first) / static_cast<double>(updates.end() - first));
        const std::vector<Fact> facts = derivation.assumeUntil(*update);
        const auto isSame = [&log](const Fact& fact, int old) {
            return fact.at == log[old].at && fact.what == log[old].what;
        };
        if (std::ranges::equal(facts, outdated[*update], isSame)) {
            outdated.erase(*update);
            continue;
        }
        for (const Fact& fact : facts)
            added.push_back({fact.at, fact.source, fact.what, *update, present});
    }
    TakenBack taken;
    for (const auto& [update, facts] : outdated)
        taken.facts.insert(taken.facts.end(), facts.begin(), facts.end());
    if (!taken.facts.empty())
        added.insert(added.begin(), {present, Source::Assumed, taken});
    log.append(std::move(added));
    return std::move(derivation.corrections);
}

Millis reachOf(const EventLog& log, const Fact& fact, bool isTakenBack)
{
    const std::optional<Hold> hold = holdIn(fact);
    if (!hold)
        return fact.at;
    const bool undoesWork = isTakenBack || hold->state == State::NotStarted;
    const bool undoesOpening = hold->state != State::Open || hold->isTimed;
    for (const int index : log.standing()) {
        const Fact& other = log[index];
        const bool opens = other.as<SiteReport>() || (other.as<CrewMoved>() && other.as<CrewMoved>()->through != 0);
        if (other.source == Source::Assumed && other.site() == fact.site() &&
            (undoesWork || other.as<HeldBack>() || (undoesOpening && opens)))
            return std::min(fact.at, other.update);
    }
    return fact.at;
}

} // namespace roadmend
