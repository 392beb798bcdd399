#include "core/response/Replanning.h"

#include "core/network/DisjointSets.h"

#include <utility>

namespace roadmend {
namespace {

using State = SiteReport::State;

class Replanner {
public:
    Replanner(const CheckedPlan& plan, Millis moment, std::span<const SiteReport> reports)
        : m_plan(plan),
          m_partition(*plan.partition),
          m_before(m_partition.scenario()),
          m_moment(moment),
          m_now{m_before},
          m_reports(m_before.sites.size()),
          m_workDone(m_before.sites.size()),
          m_opens(m_before.sites.size(), never)
    {
        for (const SiteReport& report : reports)
            m_reports[report.site] = report;
    }

    Replanning run(bool keepOrders)
    {
        findStops();
        for (int crew = 0; crew < std::ssize(m_before.crews); ++crew)
            advanceCrew(crew);
        for (int site = 0; site < std::ssize(m_before.sites); ++site)
            settleTimes(site, keepOrders);
        for (const std::optional<SiteReport>& report : m_reports)
            if (report && report->state == State::UnderWay && m_before.sites[report->site].needsCrew())
                putCrewToWork(*report);
        for (int site = 0; site < std::ssize(m_before.sites); ++site)
            m_now.states.push_back(stateOf(site));
        m_now.stepsBegun = m_stops;
        std::erase_if(m_now.scenario.sites,
                      [](const Site& site) { return site.access == Access::Clears && site.readyAt == 0; });
        moveClock(m_now.scenario, m_moment);
        return std::move(m_now);
    }

private:
    const Repair* repairOf(int site) const
    {
        const int index = m_plan.figures.repairOfSite[site];
        return index == none ? nullptr : &m_plan.figures.repairs[index];
    }

    bool isReported(int site, State state) const { return m_reports[site] && m_reports[site]->state == state; }

    int crewAtWork(const SiteReport& report) const
    {
        return report.crew != none || !repairOf(report.site) ? report.crew : repairOf(report.site)->crew;
    }

    bool othersWaitFor(const Site& site) const
    {
        return site.access == Access::Impassable && m_before.goal.countRepairTime;
    }

    bool couldPass(int site) const
    {
        const Site& damage = m_before.sites[site];
        if (m_reports[site])
            return isReported(site, State::Open) ||
                   (isReported(site, State::UnderWay) && damage.needsCrew() && !othersWaitFor(damage));
        return !repairOf(site) || repairOf(site)->step < m_stops[repairOf(site)->crew];
    }

    /// Each crew has followed its route up to the first site that it cannot have got past.
    void findStops()
    {
        for (const Route& route : m_plan.routes)
            m_stops.push_back(
                static_cast<int>(std::ranges::lower_bound(route, m_moment, {}, &Step::enter) - route.begin()));
        std::vector<int> heldAt(m_stops.size(), none);
        for (bool changed = true; std::exchange(changed, false);) {
            for (std::size_t crew = 0; crew < m_stops.size(); ++crew) {
                for (int index = 0; index < m_stops[crew]; ++index) {
                    const Step& step = m_plan.routes[crew][index];
                    const int site = m_partition.siteWithin(step);
                    if (site == none ||
                        (step.repair ? !m_reports[site] || isReported(site, State::Open) : couldPass(site)))
                        continue;
                    // An overrun at its own repair is no news, unless the plan had the crew at another since.
                    const auto later = std::span(m_plan.routes[crew]).first(m_stops[crew]).subspan(index + 1);
                    if (!step.repair || std::ranges::any_of(later, &Step::repair) || heldAt[crew] != none)
                        heldAt[crew] = site;
                    m_stops[crew] = index;
                    changed = true;
                }
            }
        }
        for (int crew = 0; crew < std::ssize(heldAt); ++crew)
            if (heldAt[crew] != none)
                m_now.corrections.push_back({Correction::Kind::CrewHeldUp, heldAt[crew], crew});
    }

    double workedBy(int crew, const Step& step, Millis time) const
    {
        const CrewClock& clock = m_partition.clockOf(crew);
        return static_cast<double>(clock.workedBy(time) - clock.workedBy(step.enter));
    }

    /// A crew repairs first and then drives through, so its work is over a while before the step.
    double workIn(int crew, const Step& step) const
    {
        return workedBy(crew, step, step.leave) -
               static_cast<double>(travelTimeOf(m_partition.network(), step)) / m_before.crews[crew].driveRate;
    }

    bool isStillAtWork(int crew, const Step& step, int site) const
    {
        const auto isToCome = [&](const Help& help) { return help.site == site && help.begin >= m_moment; };
        return workedBy(crew, step, m_moment) < workIn(crew, step) ||
               std::ranges::any_of(m_plan.figures.helps, isToCome);
    }

    /// Its repairer has only to drive through, so its helpers stay to the end.
    bool isInLastMinutes(int site) const
    {
        const Repair& repair = *repairOf(site);
        return !m_reports[site] && repair.step < m_stops[repair.crew] &&
               !isStillAtWork(repair.crew, m_plan.routes[repair.crew][repair.step], site);
    }

    void advanceCrew(int index)
    {
        const RoadNetwork& network = m_partition.network();
        Crew& crew = m_now.scenario.crews[index];
        Spot at = m_partition.cut().spotOf(m_partition.startNode(index));
        Millis free = crew.availableFrom;
        for (const Step& step : std::span(m_plan.routes[index]).first(m_stops[index])) {
            if (step.helps != none) {
                m_workDone[step.helps] += workedBy(index, step, std::min(m_moment, step.leave)) * crew.workRate;
                free = isInLastMinutes(step.helps) ? step.leave : free;
                continue;
            }
            const int site = step.repair ? m_partition.siteWithin(step) : none;
            if (site != none && !m_reports[site] && isStillAtWork(index, step, site)) {
                m_workDone[site] += std::min(workIn(index, step), workedBy(index, step, m_moment)) * crew.workRate;
                m_now.scenario.sites[site].pinnedCrew = index;
                m_now.scenario.sites[site].underWay = true;
                break;
            }
            // With nothing left to do, it stays closed until its crew is through.
            if (site != none)
                m_opens[site] = othersWaitFor(m_before.sites[site]) ? step.leave : 0;
            at = spotOn(network, step.link, step.to);
            free = site != none && m_reports[site] ? std::min(step.leave, m_moment) : step.leave;
        }
        placeCrew(index, at, free);
        // A base inside a site stands for the site's end, and must stay there once the site is gone.
        if (m_partition.cut().spotOf(m_partition.baseNode(index)) != nearestSpot(network, crew.base))
            crew.base = m_partition.basePoint(index);
    }

    void placeCrew(int index, const Spot& at, Millis free)
    {
        Crew& crew = m_now.scenario.crews[index];
        crew.availableFrom = std::max<Millis>(0, free - m_moment);
        const bool isAtBase = at == m_partition.cut().spotOf(m_partition.baseNode(index));
        crew.start = isAtBase ? std::nullopt : std::optional(pointFor(at));
    }

    /// Where another road passes through the very spot, a point just inside the site or beside it is unmistakable.
    Point pointFor(const Spot& spot) const
    {
        const RoadNetwork& network = m_partition.network();
        if (spot.node != none || nearestSpot(network, pointOf(network, spot)) == spot)
            return pointOf(network, spot);
        const double step = 5 * sameSpotMetres / network.link(spot.link).lengthMetres;
        const bool isSiteAhead = m_partition.siteWithin({spot.link, spot.share, spot.share + step}) != none;
        return pointOn(network, spot.link, std::clamp(spot.share + (isSiteAhead ? step : -step), 0.0, 1.0));
    }

    void settleTimes(int index, bool keepOrders)
    {
        Site& site = m_now.scenario.sites[index];
        const Repair* repair = repairOf(index);
        const Site before = site;
        site.order = keepOrders && repair ? std::optional(Order{repair->crew, repair->number}) : std::nullopt;
        site.readyAt = std::max<Millis>(0, site.readyAt - m_moment);
        if (isReported(index, State::Open) || m_opens[index] < never) {
            if (std::optional<double>& budget = m_now.scenario.goal.budget; budget && site.needsCrew())
                budget = std::max(0.0, *budget - site.cost);
            site = {.link = site.link,
                    .access = Access::Clears,
                    .from = site.from,
                    .to = site.to,
                    .readyAt = m_reports[index] ? 0 : std::max<Millis>(0, m_opens[index] - m_moment),
                    .note = site.note};
            return;
        }
        if (m_reports[index])
            applyReport(*m_reports[index], site);
        else
            site.repairTime = std::max<Millis>(0, site.repairTime - std::llround(m_workDone[index]));
        site.timeIsAssumed =
            site.timeIsAssumed && site.repairTime == before.repairTime && site.readyAt == before.readyAt;
    }

    void applyReport(const SiteReport& report, Site& site)
    {
        const Correction noTime{Correction::Kind::NoTimeGiven, report.site};
        if (site.access == Access::Clears) {
            if (!report.remaining && site.readyAt == 0) {
                site.readyAt = m_before.sites[report.site].readyAt;
                m_now.corrections.push_back(noTime);
            }
            site.readyAt = std::max(oneSecond, report.remaining.value_or(site.readyAt));
            return;
        }
        site.underWay = false;
        const int crew = crewAtWork(report);
        const double rate = report.state == State::UnderWay && crew != none ? m_before.crews[crew].workRate : 1;
        const Repair* repair = repairOf(report.site);
        if (report.remaining) {
            site.repairTime = std::llround(static_cast<double>(*report.remaining) * rate);
        } else if (report.state == State::UnderWay && repair && repair->begin < m_moment) {
            const Step& step = m_plan.routes[repair->crew][repair->step];
            const double done = workedBy(repair->crew, step, m_moment) * m_before.crews[repair->crew].workRate;
            if (isStillAtWork(repair->crew, step, report.site))
                site.repairTime = std::max<Millis>(0, site.repairTime - std::llround(done + m_workDone[report.site]));
            else
                m_now.corrections.push_back(noTime);
        }
        if (report.state == State::UnderWay)
            site.readyAt = 0;
    }

    /// The end of the site that the crew can have got to: the planned one if it can, and `none` for neither.
    NodeId endInReach(int site, int crew) const
    {
        DisjointSets joined(static_cast<int>(m_partition.parts().size()));
        for (int other = 0; other < std::ssize(m_before.sites); ++other) {
            const Site& now = m_now.scenario.sites[other];
            const bool isBegun = now.underWay || isReported(other, State::UnderWay);
            if (other != site &&
                (now.access == Access::Clears ? now.readyAt == 0 : isBegun && now.needsCrew() && !othersWaitFor(now)))
                joined.join(m_partition.partsAt(m_before.sites[other]).first,
                            m_partition.partsAt(m_before.sites[other]).second);
        }
        CutNetwork::Edge edge = m_partition.cut().edge(m_partition.edgeOf(m_before.sites[site]));
        if (const Repair* repair = repairOf(site);
            repair && m_plan.routes[repair->crew][repair->step].from != edge.stretch.from)
            std::swap(edge.from, edge.to);
        for (const NodeId end : {edge.from, edge.to})
            if (joined.find(m_partition.partOf(end)) == joined.find(m_partition.partOf(m_partition.startNode(crew))))
                return end;
        return none;
    }

    void putCrewToWork(const SiteReport& report)
    {
        const int crew = crewAtWork(report);
        if (crew == none)
            return;
        std::vector<Site>& sites = m_now.scenario.sites;
        const auto busy =
            std::ranges::find_if(sites, [crew](const Site& site) { return site.underWay && site.pinnedCrew == crew; });
        const int busyAt = busy == sites.end() ? none : static_cast<int>(busy - sites.begin());
        const NodeId end = endInReach(report.site, crew);
        if (end == none || !m_before.crews[crew].canWorkOn(sites[report.site]) ||
            (busyAt != none && m_reports[busyAt])) {
            m_now.corrections.push_back({Correction::Kind::CrewShutOut, report.site, crew});
            return;
        }
        if (busyAt != none) {
            busy->underWay = false;
            busy->pinnedCrew = none;
            m_now.corrections.push_back({Correction::Kind::CrewShutOut, busyAt, crew});
        }
        sites[report.site].pinnedCrew = crew;
        sites[report.site].underWay = true;
        placeCrew(crew, m_partition.cut().spotOf(end), 0);
    }

    SiteReport stateOf(int index) const
    {
        const Site& site = m_now.scenario.sites[index];
        if (site.access == Access::Clears && site.readyAt == 0) {
            const Millis planned = m_plan.figures.siteOpens[index];
            const Millis opened = m_reports[index] ? m_reports[index]->openedAt.value_or(planned) : planned;
            return {.site = index, .state = State::Open, .openedAt = std::clamp<Millis>(opened, 0, m_moment)};
        }
        if (site.access == Access::Clears && m_before.sites[index].needsCrew())
            return {index, State::UnderWay, site.readyAt, repairOf(index)->crew};
        if (site.underWay)
            return {index, State::UnderWay,
                    std::llround(static_cast<double>(site.repairTime) / m_before.crews[site.pinnedCrew].workRate),
                    site.pinnedCrew};
        return {index, State::NotStarted, site.access == Access::Clears ? site.readyAt : site.repairTime};
    }

    const CheckedPlan& m_plan;
    const Partition& m_partition;
    const Scenario& m_before;
    Millis m_moment;
    Replanning m_now;
    /// For each crew, how many of its steps it has begun.
    std::vector<int> m_stops;
    /// For each site.
    std::vector<std::optional<SiteReport>> m_reports;
    std::vector<double> m_workDone;
    std::vector<Millis> m_opens;
};

} // namespace

void moveClock(Scenario& scenario, Millis moment)
{
    const auto fromNow = [moment](Millis time) { return time == 0 ? 0 : std::max<Millis>(0, time - moment); };
    for (Zone& zone : scenario.zones)
        zone.readyAt = fromNow(zone.readyAt);
    for (Place& place : scenario.places)
        if (place.dueAt)
            place.dueAt = fromNow(*place.dueAt);

    const EventClock& clock = scenario.clock;
    const Millis onTheWall = clock.hasStart() ? clock.wallTime(moment) - clock.wallTime(0) : moment;
    for (Crew& crew : scenario.crews)
        if (crew.shift)
            crew.shift->start = (crew.shift->start - onTheWall) % oneDay;
    scenario.clock = clock.after(moment);
}

Replanning replanAt(const CheckedPlan& plan, Millis moment, std::span<const SiteReport> reports, bool keepOrders)
{
    return Replanner(plan, moment, reports).run(keepOrders);
}

} // namespace roadmend
