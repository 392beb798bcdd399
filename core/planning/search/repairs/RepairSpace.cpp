#include "core/planning/search/repairs/RepairSpace.h"

#include "core/planning/Replay.h"
#include "core/planning/graph/FirstCome.h"
#include "core/planning/run/WorkerPool.h"
#include "core/planning/search/repairs/BudgetChoice.h"
#include "core/planning/search/repairs/NeedlessJobs.h"
#include "core/planning/search/repairs/RepairSearch.h"

#include <map>
#include <numeric>
#include <set>

namespace roadmend {

namespace {

std::vector<int> rankByImportance(const Problem& problem)
{
    std::map<double, int, std::greater<>> ranks;
    for (const Crossing& crossing : problem.crossings)
        ranks[crossing.importance];
    for (int next = 0; auto& [importance, rank] : ranks)
        rank = ++next;
    std::vector<int> ofCrossing;
    ofCrossing.reserve(problem.crossings.size());
    for (const Crossing& crossing : problem.crossings)
        ofCrossing.push_back(crossing.clears ? 0 : ranks[crossing.importance]);
    return ofCrossing;
}

} // namespace

RepairSpace::RepairSpace(const Problem& problem, WorkerPool& pool, const Task& task)
    : m_problem(problem), m_open(problem, pool, task), m_legs(problem.partition)
{
    findNeighbours(pool);
    m_orderOf.resize(problem.crossings.size());
    for (int crew = 0; crew < std::ssize(problem.orders); ++crew)
        for (int turn = 0; const int crossing : problem.orders[crew])
            m_orderOf[crossing] = {crew, turn++};
    LinkChoice choice(problem);
    choice.joinRequired([this](int crossing) { return weightOf(crossing, 1, WaitingPenalty()); });
    // Sites in a row count as one, as they mostly move as one.
    std::set<PartId> joined;
    for (const int crossing : choice.crossings())
        joined.insert({problem.partsAt(crossing).first, problem.partsAt(crossing).second});
    std::erase_if(joined, [&](PartId part) { return problem.part(part).reach == Reach::BetweenSites; });
    m_size = std::max(static_cast<int>(joined.size()), problem.homeCount);
    if (problem.goal.objective == Objective::Importance)
        m_importanceRank = rankByImportance(problem);
    if (problem.goal.budget) {
        choice.assign(cheapestCompleteChoice(problem));
        const bool isEnough = choice.fitsBudget();
        m_affordable = isEnough ? choice.repairs() : bestChoiceWithinBudget(problem);
        m_fullCost = isEnough ? 0 : choice.cost();
        choice.assign(m_affordable);
        m_bestCoverage = choice.coverage();
    }
    std::vector<double> people;
    for (const PartId part : problem.targets)
        if (problem.goal.objective == Objective::People && problem.part(part).people > 0)
            people.push_back(problem.part(part).people);
    if (!people.empty()) {
        m_delayPerMilli = std::accumulate(people.begin(), people.end(), 0.0);
        std::ranges::sort(people);
        m_usualShareOfPeople = people[people.size() / 2] / m_delayPerMilli;
    }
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
        const std::span row(m_problem.travel.row(from), m_problem.terminalCount());
        const auto countWithin = [&row](TableTime time) {
            return std::ranges::count_if(row, [time](TableTime other) { return other <= time; });
        };
        // Counting is so much faster than sorting that it pays to find first how far to look.
        TableTime reach = 8 * oneMinute;
        while (reach < noWay - 1 && countWithin(reach) < 2 * RepairTuning::mostNeighbours)
            reach = std::min(noWay - 1, reach + reach / 2);
        std::vector<std::pair<Millis, Terminal>> others;
        for (Terminal to = 0; to < m_problem.terminalCount(); ++to)
            if (row[to] <= reach)
                others.emplace_back(row[to], to);
        const auto sorted =
            others.begin() + static_cast<std::ptrdiff_t>(std::min(others.size(), 2 * RepairTuning::mostNeighbours));
        std::ranges::sort(others);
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

RepairSpace::WaitingPenalty RepairSpace::drawWaitingPenalty(Random& random) const
{
    WaitingPenalty penalty{std::exp(-RepairTuning::waterDiscount * random.unit())};
    if (!m_problem.waters.empty() && random.chance(0.5))
        penalty.limit = m_problem.crossings[random.pick(m_problem.waters)].ready;
    return penalty;
}

double RepairSpace::weightOf(int crossing, double noiseFactor, const WaitingPenalty& penalty) const
{
    const Crossing& site = m_problem.crossings[crossing];
    const double time =
        (static_cast<double>(site.repair + site.travel + oneMinute) +
         static_cast<double>(site.ready) * (site.ready >= penalty.limit ? RepairTuning::tabuPenalty : penalty.share)) *
        noiseFactor;
    constexpr double beyondAnyTime = 1e11;
    return m_importanceRank.empty() ? time
                                    : beyondAnyTime * m_importanceRank[crossing] + std::min(time, beyondAnyTime / 2);
}

Stops RepairSpace::orderedStops() const
{
    Stops lists = m_problem.orders;
    for (std::vector<ArcId>& list : lists)
        for (ArcId& arc : list)
            arc *= 2;
    return lists;
}

int RepairSpace::changesIn(const Stops& lists) const
{
    int changes = 0;
    std::vector<int> lastTurns;
    for (int crew = 0; crew < std::ssize(m_problem.orders); ++crew) {
        // What is kept is the longest rising run of turns. This holds the lowest last turn of a run of each length.
        lastTurns.clear();
        for (const ArcId arc : lists[crew]) {
            if (const Order order = m_orderOf[crossingOf(arc)]; order.crew == crew && !isHelp(arc)) {
                const auto longer = std::ranges::lower_bound(lastTurns, order.turn);
                (longer == lastTurns.end() ? lastTurns.emplace_back() : *longer) = order.turn;
            }
        }
        changes += static_cast<int>(m_problem.orders[crew].size() - lastTurns.size());
    }
    return changes;
}

std::vector<double> RepairSpace::unimportance(const LinkChoice& choice) const
{
    if (m_problem.goal.objective != Objective::Importance)
        return {};
    std::vector<double> importances;
    for (const int crossing : choice.repairs())
        importances.push_back(m_problem.crossings[crossing].importance);
    return unimportanceOf(std::move(importances));
}

Plan RepairSpace::plan(const Stops& stops)
{
    return planOfAll(withoutNeedlessJobs(*this, stops));
}

Plan RepairSpace::planOfAll(const Stops& stops)
{
    Stops lists = stops;
    Schedule schedule(m_problem, m_open);
    if (!schedule.run(lists))
        throw BrokenRule("a list of repairs cannot be scheduled");
    const bool freePassage = m_problem.passageIsFree();
    if (freePassage)
        m_legs.openAllSites();
    else
        m_legs.closeSites();
    for (const int begun : m_problem.begun)
        m_legs.open(m_problem.crossings[begun].edge, m_problem.crossings[begun].ready);

    Plan plan{.routes = std::vector<Route>(lists.size())};
    LinkChoice choice(m_problem);
    std::vector<std::pair<Terminal, Millis>> ends;
    ends.reserve(m_problem.crews.size());
    for (const CrewStart& crew : m_problem.crews)
        ends.emplace_back(crew.start, crew.pace.ticksFrom(crew.available));
    const auto driveTo = [&](int crew, Terminal to) {
        m_legs.drive(m_problem.nodeOf[ends[crew].first], m_problem.nodeOf[to], ends[crew].second, plan.routes[crew],
                     m_problem.crews[crew].pace);
    };
    for (const Schedule::Job& job : schedule.jobs()) {
        const Crossing& crossing = m_problem.crossing(job.arc);
        driveTo(job.crew, m_problem.tail(job.arc));
        ends[job.crew] = {m_problem.head(job.arc), job.endTicks};
        if (isHelp(job.arc)) {
            if (job.end > job.begin)
                plan.routes[job.crew].push_back(
                    {m_problem.stretchOf(job.arc), job.begin, job.end, false, crossing.site});
            continue;
        }
        choice.add(crossingOf(job.arc));
        plan.routes[job.crew].push_back({m_problem.stretchOf(job.arc), job.begin, job.end, true});
        if (!freePassage)
            m_legs.open(crossing.edge, schedule.opening(job));
    }
    for (int crew = 0; m_problem.goal.returnToBase && crew < m_problem.crewCount(); ++crew)
        driveTo(crew, m_problem.crews[crew].base);
    plan.fullCost = choice.coverage().partsLeft > 0 ? m_fullCost : 0;
    // Where repairs take no time nobody waits for one: whoever comes first does it.
    if (m_problem.repairsAreInstant() && !m_problem.hasRestrictions() && m_problem.pacesArePlain() &&
        m_problem.orders.empty())
        timeByFirstCome(m_problem.partition, plan.routes);
    return plan;
}

Stops RepairSpace::stopsOf(const Plan& earlier) const
{
    const Partition& partition = m_problem.partition;
    Stops lists(m_problem.crewCount());
    std::vector<bool> isListed(m_problem.crossings.size());
    for (std::size_t crew = 0; crew < std::min(lists.size(), earlier.routes.size()); ++crew) {
        for (const Step& step : earlier.routes[crew]) {
            const bool helps = step.helps != none;
            // Sites may have been renumbered since, so they are known by their ground.
            const LinkStretch ground =
                helps ? LinkStretch{step.link, step.from - 2 * sameShare, step.from + 2 * sameShare}
                      : LinkStretch(step);
            const int site = step.repair || helps ? partition.siteWithin(ground) : none;
            const int crossing = site == none ? none : m_problem.crossingOfSite[site];
            if (crossing == none || m_problem.crossings[crossing].clears || (!helps && isListed[crossing]))
                continue;
            isListed[crossing] = isListed[crossing] || !helps;
            const bool backwards =
                helps ? step.from > partition.scenario().sites[site].stretch().middle() : step.from > step.to;
            const ArcId arc = 2 * crossing + (backwards ? 1 : 0);
            if (!helps || m_problem.crossings[crossing].crewsMax > 1)
                lists[crew].push_back(helps ? asHelp(arc) : arc);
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
