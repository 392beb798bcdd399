#include "core/planning/search/repairs/RepairSpace.h"

#include "core/planning/Replay.h"
#include "core/planning/graph/FirstCome.h"
#include "core/planning/run/WorkerPool.h"
#include "core/planning/search/repairs/BudgetChoice.h"
#include "core/planning/search/repairs/RepairSearch.h"

namespace roadmend {

RepairSpace::RepairSpace(const Problem& problem, WorkerPool& pool, const Task& task)
    : m_problem(problem), m_open(problem, pool, task), m_rules(problem), m_legs(problem.partition)
{
    findNeighbours(pool);
    if (problem.goal.budget) {
        LinkChoice choice(m_rules);
        choice.assign(cheapestCompleteChoice(m_rules));
        const bool isEnough = m_rules.withinBudget(choice.cost());
        m_affordable = isEnough ? choice.crossings() : bestChoiceWithinBudget(m_rules);
        m_fullCost = isEnough ? 0 : choice.cost();
        choice.assign(m_affordable);
        m_bestCoverage = choice.coverage();
    }
    if (problem.goal.objective == Objective::People)
        for (const PartId part : problem.targets)
            m_delayPerMilli += problem.part(part).people;
    if (problem.goal.objective == Objective::Importance)
        for (const Crossing& crossing : problem.crossings)
            m_delayPerMilli += std::abs(crossing.importance) * size() / static_cast<double>(problem.crossings.size());
}

void RepairSpace::findNeighbours(WorkerPool& pool)
{
    std::vector<std::vector<int>> crossingsAt(m_problem.terminalCount());
    for (ArcId arc = 0; arc < 2 * std::ssize(m_problem.crossings); ++arc)
        crossingsAt[m_problem.tail(arc)].push_back(crossingOf(arc));

    // Found per terminal, since a dense network has far more crossings than terminals.
    std::vector<std::vector<int>> nearTerminal(m_problem.terminalCount());
    pool.forEach(m_problem.terminalCount(), [&](Terminal from, int /*worker*/) {
        std::vector<std::pair<Millis, Terminal>> others;
        for (Terminal to = 0; to < m_problem.terminalCount(); ++to)
            if (m_problem.travel(from, to) < noWay)
                others.emplace_back(m_problem.travel(from, to), to);
        const auto sorted =
            others.begin() + static_cast<std::ptrdiff_t>(std::min(others.size(), 2 * RepairTuning::mostNeighbours));
        std::ranges::partial_sort(others, sorted);
        std::vector<int>& near = nearTerminal[from];
        for (auto other = others.begin(); other != sorted; ++other)
            for (const int crossing : crossingsAt[other->second])
                if (near.size() < RepairTuning::mostNeighbours && std::ranges::count(near, crossing) == 0)
                    near.push_back(crossing);
    });
    for (int crossing = 0; crossing < std::ssize(m_problem.crossings); ++crossing)
        std::erase(m_neighbours.emplace_back(nearTerminal[m_problem.crossings[crossing].ends[0]]), crossing);
}

std::unique_ptr<Search> RepairSpace::makeGuidedSearch(Random random, TradeOffGuide guide) const
{
    return std::make_unique<RepairSearch>(*this, random, std::move(guide));
}

Plan RepairSpace::plan(const Stops& stops)
{
    Stops lists = stops;
    Schedule schedule(m_problem, m_open);
    if (!schedule.run(lists))
        throw BrokenRule("a list of repairs cannot be scheduled");
    const bool freePassage = m_problem.passageIsFree();
    if (freePassage)
        m_legs.openRepairableLinks();
    else
        m_legs.closeBlockedLinks();

    Plan plan{.routes = std::vector<Route>(lists.size())};
    LinkChoice choice(m_rules);
    for (const Schedule::Job& job : schedule.jobs()) {
        choice.add(crossingOf(job.arc));
        const NodeId tail = m_problem.nodeOf[m_problem.tail(job.arc)];
        const LinkId link = m_problem.crossing(job.arc).link;
        m_legs.drive(m_problem.nodeOf[job.origin], tail, job.departure, plan.routes[job.crew]);
        plan.routes[job.crew].push_back({link, tail, job.begin, job.end, true});
        if (!freePassage)
            m_legs.open(link, schedule.gate(job));
    }
    for (int crew = 0; m_problem.goal.returnToBase && crew < m_problem.crewCount(); ++crew) {
        const CrewStart& start = m_problem.crews[crew];
        Route& route = plan.routes[crew];
        m_legs.drive(m_problem.nodeOf[route.empty() ? start.start : m_problem.head(lists[crew].back())],
                     m_problem.nodeOf[start.base], route.empty() ? start.available : route.back().leave, route);
    }
    plan.fullCost = choice.coverage().partsLeft > 0 ? m_fullCost : 0;
    // Where repairs take no time nobody waits for one: whoever comes first does it.
    if (m_problem.repairsAreInstant() && !m_problem.hasPins())
        timeByFirstCome(m_problem.partition, plan.routes);
    return plan;
}

Stops RepairSpace::stopsOf(const Plan& earlier) const
{
    Stops lists(m_problem.crewCount());
    for (std::size_t crew = 0; crew < std::min(lists.size(), earlier.routes.size()); ++crew) {
        for (const Step& step : earlier.routes[crew]) {
            const auto crossing = std::ranges::lower_bound(m_problem.crossings, step.link, {}, &Crossing::link);
            if (step.repair && crossing != m_problem.crossings.end() && crossing->link == step.link)
                lists[crew].push_back(2 * static_cast<int>(crossing - m_problem.crossings.begin()) +
                                      (m_problem.nodeOf[crossing->ends[0]] == step.from ? 0 : 1));
        }
    }
    return lists;
}

void RepairSpace::mark(Trails& trails, const Stops& stops, double totalSeconds) const
{
    for (const std::vector<ArcId>& list : stops) {
        int previous = none;
        for (const ArcId arc : list) {
            trails.mark(crossingOf(arc), crossingOf(arc), totalSeconds);
            trails.mark(std::exchange(previous, crossingOf(arc)), crossingOf(arc), totalSeconds);
        }
    }
}

} // namespace roadmend
