#include "core/planning/Replay.h"

#include "core/planning/Reconnecting.h"

#include <set>
#include <utility>

namespace roadmend {
namespace {

void require(bool holds, const char* rule)
{
    if (!holds)
        throw BrokenRule(rule);
}

/// Plan files agree with a replay to a hundredth of a second.
constexpr Millis tolerance = 10;

/// All the work that is done on one site.
struct WorkDone {
    double work = 0;
    /// What rounding the crews' times may have added to it or taken off.
    double slack = 0;
    std::set<int> crews;
};

class Walk {
public:
    Walk(const Partition& partition, int crew, PlanFigures& plan, std::vector<WorkDone>& done)
        : m_partition(partition),
          m_network(partition.network()),
          m_index(crew),
          m_crew(partition.scenario().crews[crew]),
          m_clock(partition.clockOf(crew)),
          m_plan(plan),
          m_done(done)
    {
    }

    CrewFigures follow(const Route& route)
    {
        Spot at = m_partition.cut().spotOf(m_partition.startNode(m_index));
        Millis time = m_crew.availableFrom;
        for (int index = 0; index < std::ssize(route); ++index) {
            const Step& step = route[index];
            require(step.link >= 0 && step.link < m_network.linkCount(), "a link is not in the network");
            require(spotOn(m_network, step.link, step.from) == at, "a route is not a walk");
            require(step.enter >= time - tolerance, "a link is entered before the crew arrives");
            require(step.leave >= step.enter, "a step takes the wrong time");
            require(isOnShift(step.enter) && isOnShift(step.leave), "a step begins or ends off shift");
            m_figures.waiting += std::max<Millis>(0, m_clock.workedBy(step.enter) - m_clock.workedBy(time));
            take(step, index);
            m_figures.finish = time = step.leave;
            at = spotOn(m_network, step.link, step.to);
        }
        require(!m_partition.scenario().goal.returnToBase ||
                    at == m_partition.cut().spotOf(m_partition.baseNode(m_index)),
                "a crew does not return to its base");
        if (m_clock.rests())
            m_figures.resting =
                time - m_crew.availableFrom - (m_clock.workedBy(time) - m_clock.workedBy(m_crew.availableFrom));
        return m_figures;
    }

private:
    bool isOnShift(Millis time) const
    {
        return m_clock.onShiftFrom(std::max<Millis>(0, time - tolerance)) <= time + tolerance;
    }

    void take(const Step& step, int index)
    {
        const Millis worked = m_clock.workedBy(step.leave) - m_clock.workedBy(step.enter);
        const Millis driving = std::llround(static_cast<double>(travelTimeOf(m_network, step)) / m_crew.driveRate);
        const Millis slack = tolerance + static_cast<Millis>(1 / m_crew.driveRate);
        const bool works = step.repair || step.helps != none;
        require(worked >= driving - slack && (works || worked <= driving + slack), "a step takes the wrong time");
        const Millis work = works ? std::max<Millis>(0, worked - driving) : 0;
        m_figures.driving += worked - work;
        m_figures.repairing += work;
        m_figures.lengthMetres += metresOf(m_network, step);

        const int site = step.helps != none ? step.helps : m_partition.siteWithin(step);
        require(site != none || !step.repair, "an open link is repaired");
        if (site == none)
            return;
        require(site >= 0 && site < std::ssize(m_done), "help is given away from its site");
        const Site& damage = m_partition.scenario().sites[site];
        require(damage.access != Access::Destroyed, "a destroyed link is driven");
        require(step.enter >= damage.readyAt - tolerance, "a site is entered before it is ready");
        if (step.helps != none)
            help(step, index, damage);
        else
            require(std::abs(step.low() - damage.from) + std::abs(step.high() - damage.to) < 2 * sameShare,
                    "a step covers neither open road only nor exactly one site");
        if (step.repair)
            repair(step, index, site);
        if (works) {
            require(m_crew.canWorkOn(damage), "a crew works on a site that it cannot");
            m_done[site].work += static_cast<double>(work) * m_crew.workRate;
            m_done[site].slack += static_cast<double>(slack) * std::max(1.0, m_crew.workRate);
            m_done[site].crews.insert(m_index);
        }
    }

    void help(const Step& step, int index, const Site& site)
    {
        const Spot at = spotOn(m_network, step.link, step.from);
        require(!step.repair && step.from == step.to &&
                    (at == spotOn(m_network, site.link, site.from) || at == spotOn(m_network, site.link, site.to)),
                "help is given away from its site");
        m_plan.helps.push_back({step.helps, m_index, index, step.enter, step.leave});
    }

    void repair(const Step& step, int index, int site)
    {
        const Site& damage = m_partition.scenario().sites[site];
        require(damage.pinnedCrew == none || damage.pinnedCrew == m_index, "a pinned repair changes crew");
        require(!damage.underWay || m_repairCount == 0, "a repair under way is put off");
        m_plan.repairs.push_back({site, m_index, ++m_repairCount, index, step.enter, step.leave, {}, 0, damage.id});
    }

    const Partition& m_partition;
    const RoadNetwork& m_network;
    int m_index;
    const Crew& m_crew;
    const CrewClock& m_clock;
    PlanFigures& m_plan;
    std::vector<WorkDone>& m_done;
    CrewFigures m_figures;
    int m_repairCount = 0;
};

void openSites(const Partition& partition, const std::vector<WorkDone>& done, PlanFigures& figures)
{
    const std::vector<Site>& sites = partition.scenario().sites;
    figures.repairOfSite.assign(sites.size(), none);
    for (const Site& site : sites)
        figures.siteOpens.push_back(site.access == Access::Clears ? site.readyAt : never);
    for (int index = 0; const Repair& repair : figures.repairs)
        require(std::exchange(figures.repairOfSite[repair.site], index++) == none, "a link is repaired twice");
    for (const Repair& repair : figures.repairs) {
        const Site& site = sites[repair.site];
        require(std::abs(done[repair.site].work - static_cast<double>(partition.repairTime(site))) <=
                    done[repair.site].slack,
                "a repair takes the wrong time");
        require(std::ssize(done[repair.site].crews) <= site.crewsMax, "too many crews share a site");
        figures.siteOpens[repair.site] = repair.end;
    }
    for (const Help& help : figures.helps)
        require(figures.repairOfSite[help.site] != none && help.end <= figures.siteOpens[help.site] + tolerance,
                "help goes on after its repair");
    for (std::size_t site = 0; site < sites.size(); ++site)
        require(sites[site].pinnedCrew == none || !sites[site].needsCrew() || figures.repairOfSite[site] != none,
                "a pinned repair is left out");
}

void checkPassage(const Partition& partition, const Plan& plan, const PlanFigures& figures)
{
    const Scenario& scenario = partition.scenario();
    for (const Route& route : plan.routes) {
        for (const Step& step : route) {
            const int site = partition.siteWithin(step);
            if (site == none || step.repair || scenario.sites[site].access == Access::Clears)
                continue;
            require(figures.repairOfSite[site] != none, "a blocked link is driven but never repaired");
            const Repair& repair = figures.repairs[figures.repairOfSite[site]];
            const bool waits = scenario.goal.countRepairTime && scenario.sites[site].access == Access::Impassable;
            const Millis begun = scenario.sites[site].underWay ? 0 : repair.begin;
            require(step.enter >= (waits ? repair.end : begun) - tolerance, "a blocked link is driven too early");
        }
    }
}

void creditCrews(const Partition& partition, PlanFigures& figures)
{
    for (int index = 0; index < std::ssize(figures.repairs); ++index) {
        const Repair& repair = figures.repairs[index];
        CrewFigures& crew = figures.crews[repair.crew];
        crew.repairs.push_back(index);
        // Adding the running total once per part gives the k-th of n parts the weight n - k + 1.
        for (const PartId part : repair.reconnects) {
            crew.people += partition.parts()[part].people;
            crew.progress += crew.people;
        }
        figures.cost += partition.scenario().sites[repair.site].cost;
    }
}

} // namespace

PlanFigures replay(const Partition& partition, const Plan& plan)
{
    const Scenario& scenario = partition.scenario();
    require(plan.routes.size() == scenario.crews.size(), "the plan does not list every crew");
    PlanFigures figures;
    std::vector<WorkDone> done(scenario.sites.size());
    for (int crew = 0; crew < std::ssize(plan.routes); ++crew) {
        figures.crews.push_back(Walk(partition, crew, figures, done).follow(plan.routes[crew]));
        figures.times.push_back(figures.crews.back().finish);
    }
    std::ranges::sort(figures.times, std::greater{});
    std::ranges::stable_sort(figures.repairs, {}, &Repair::end);
    openSites(partition, done, figures);
    checkPassage(partition, plan, figures);
    figures.finish = figures.longest();
    reconnect(partition, figures);
    creditCrews(partition, figures);

    constexpr double summingError = 1e-9;
    require(!scenario.goal.budget || figures.cost <= *scenario.goal.budget * (1 + summingError),
            "the repairs cost more than the budget");
    require(plan.lowerBound <= figures.finish, "the lower bound is above the plan's own time");
    return figures;
}

CheckedPlan checkPlan(Plan plan, std::shared_ptr<const Partition> partition)
{
    PlanFigures figures = replay(*partition, plan);
    return CheckedPlan({std::move(plan), std::move(partition), std::move(figures)});
}

void snapToCuts(Route& route, const Partition& partition)
{
    const RoadNetwork& network = partition.network();
    for (Step& step : route) {
        for (double* share : {&step.from, &step.to}) {
            const Spot spot = spotOn(network, step.link, *share);
            const Spot cut = partition.cut().spotOf(partition.cut().nodeNear(spot));
            if (spot.node == none && cut.link == step.link &&
                std::abs(cut.share - *share) * network.link(step.link).lengthMetres < sameSpotMetres)
                *share = cut.share;
        }
    }
}

} // namespace roadmend
