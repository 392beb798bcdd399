#include "core/response/Retiming.h"

#include "core/planning/Reconnecting.h"
#include <utility>

namespace roadmend {

Retiming::Retiming(const CheckedPlan& plan) : m_plan(plan), m_scenario(plan.partition->scenario())
{
    m_figures.repairOfSite.assign(m_scenario.sites.size(), none);
    std::vector<bool> passable;
    passable.reserve(m_scenario.sites.size());
    for (const Site& site : m_scenario.sites)
        passable.push_back(site.access == Access::Clears || plan.partition->isPassableAtOnce(site));
    std::vector<int> helpers(m_scenario.sites.size());
    for (const Help& help : plan.figures.helps)
        ++helpers[help.site];

    std::vector<std::vector<Action>> lists(plan.routes.size());
    for (int crew = 0; crew < std::ssize(lists); ++crew) {
        lists[crew] = actionsOf(crew);
        std::ranges::reverse(lists[crew]);
    }
    // The plan has passed the replay, so some crew can always go on.
    for (bool moved = true; std::exchange(moved, false);) {
        for (std::vector<Action>& list : lists) {
            for (; !list.empty(); list.pop_back()) {
                const Action& action = list.back();
                using enum Action::Kind;
                if ((action.kind == Pass && !passable[action.site]) ||
                    (action.kind == EndRepair && helpers[action.site] > 0))
                    break;
                if (action.kind == EndHelp)
                    --helpers[action.site];
                if (action.kind == EndRepair || (action.kind == BeginRepair && !othersWaitForEnd(action.site)))
                    passable[action.site] = true;
                m_actions.push_back(action);
                moved = true;
            }
        }
    }
}

bool Retiming::othersWaitForEnd(int site) const
{
    return m_plan.partition->othersWaitFor(m_scenario.sites[site]);
}

std::vector<Retiming::Action> Retiming::actionsOf(int crew) const
{
    using enum Action::Kind;
    const Partition& partition = *m_plan.partition;
    const CrewClock& clock = partition.clockOf(crew);
    std::vector<Action> actions;
    for (const Step& step : m_plan.routes[crew]) {
        const Millis worked = clock.workedBy(step.leave) - clock.workedBy(step.enter);
        const int site = step.helps != none ? step.helps : partition.siteWithin(step);
        Millis driving = worked;
        if (isJob(step)) {
            driving =
                std::min<Millis>(worked, std::llround(static_cast<double>(travelTimeOf(partition.network(), step)) /
                                                      m_scenario.crews[crew].driveRate));
            actions.push_back({step.repair ? BeginRepair : BeginHelp, crew, site});
            actions.push_back({Work, crew, site, worked - driving});
        } else if (site != none) {
            actions.push_back({Pass, crew, site});
        }
        if (actions.empty() || actions.back().kind != Drive)
            actions.push_back({Drive, crew});
        actions.back().length += driving;
        if (isJob(step))
            actions.push_back({step.repair ? EndRepair : EndHelp, crew, site});
    }
    return actions;
}

const PlanFigures& Retiming::run(std::span<const double> factors)
{
    const auto scaled = [&](Millis time, int site) { return std::llround(static_cast<double>(time) * factors[site]); };
    std::vector<Millis>& opens = m_figures.siteOpens;
    opens.assign(m_scenario.sites.size(), never);
    for (int site = 0; site < std::ssize(opens); ++site)
        if (m_scenario.sites[site].access == Access::Clears)
            opens[site] = scaled(m_scenario.sites[site].readyAt, site);
    std::vector<Millis> passable = opens;
    for (std::size_t site = 0; site < opens.size(); ++site)
        if (m_plan.partition->isPassableAtOnce(m_scenario.sites[site]))
            passable[site] = 0;
    std::vector<Millis> helpEnds(opens.size());
    std::vector<Millis> times(m_plan.routes.size());
    for (std::size_t crew = 0; crew < times.size(); ++crew)
        times[crew] = m_plan.routes[crew].empty() ? 0 : m_scenario.crews[crew].availableFrom;

    for (const Action& action : m_actions) {
        const CrewClock& clock = m_plan.partition->clockOf(action.crew);
        Millis& time = times[action.crew];
        const auto work = [&](Millis length) { time = std::max(time, clock.timeAfter(clock.workedBy(time) + length)); };
        switch (action.kind) {
            using enum Action::Kind;
        case Drive: work(action.length); break;
        case Work: work(scaled(action.length, action.site)); break;
        case Pass: time = std::max(time, passable[action.site]); break;
        case BeginHelp: time = std::max(time, m_scenario.sites[action.site].readyAt); break;
        case BeginRepair:
            time = std::max(time, m_scenario.sites[action.site].readyAt);
            passable[action.site] = std::min(passable[action.site], clock.onShiftFrom(time));
            break;
        case EndHelp: helpEnds[action.site] = std::max(helpEnds[action.site], time); break;
        case EndRepair:
            opens[action.site] = time = std::max(time, helpEnds[action.site]);
            if (othersWaitForEnd(action.site))
                passable[action.site] = time;
            break;
        }
    }
    m_figures.finish = times.empty() ? 0 : std::ranges::max(times);
    findReconnections(*m_plan.partition, m_figures);
    return m_figures;
}

} // namespace roadmend
