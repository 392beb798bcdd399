#include "core/planning/aco/CompleteGraph.h"

#include "core/planning/graph/FirstCome.h"

namespace roadmend {

CompleteGraph::CompleteGraph(const Problem& problem, WorkerPool& pool, const Task& task) : m_problem(problem)
{
    if (!problem.repairsAreInstant())
        m_paths.emplace(problem, pool, task);
}

Millis CompleteGraph::drivingTime(const std::vector<Terminal>& tour) const
{
    Millis time = 0;
    Terminal at = base();
    for (const Terminal stop : tour)
        time += m_problem.travel(std::exchange(at, stop), stop);
    return time + m_problem.travel(at, finish());
}

std::vector<Millis> CompleteGraph::delays(const Stops& tours) const
{
    struct Encounter {
        Millis drivingBefore;
        int crossing;
    };
    // Each crew's encounters are stacked with the first on top.
    std::vector<std::vector<Encounter>> ahead(tours.size());
    for (std::size_t crew = 0; crew < tours.size(); ++crew) {
        Millis driven = drivingTime(tours[crew]);
        Terminal to = finish();
        for (std::ptrdiff_t stop = std::ssize(tours[crew]) - 1; stop >= -1; --stop) {
            const Terminal from = stop >= 0 ? tours[crew][stop] : base();
            driven -= m_problem.travel(from, to);
            forEachCrossing(from, to, [&](ArcId arc) {
                ahead[crew].push_back({driven + m_problem.travel(from, m_problem.tail(arc)), crossingOf(arc)});
            });
            to = from;
        }
    }

    std::vector<Millis> delay(tours.size());
    std::vector<Millis> opens(m_problem.crossings.size(), never);
    while (true) {
        std::pair<Millis, std::size_t> first{never, 0};
        for (std::size_t crew = 0; crew < tours.size(); ++crew)
            if (!ahead[crew].empty())
                first = std::min(first, {ahead[crew].back().drivingBefore + delay[crew], crew});
        const auto [arrival, crew] = first;
        if (arrival == never)
            return delay;
        const Crossing& crossing = m_problem.crossings[ahead[crew].back().crossing];
        Millis& opening = opens[ahead[crew].back().crossing];
        ahead[crew].pop_back();
        if (opening == never) {
            opening = crossing.passableFrom(arrival, arrival + crossing.travel + crossing.repair);
            delay[crew] += crossing.repair;
        } else {
            delay[crew] += std::max<Millis>(0, opening - arrival);
        }
    }
}

Score CompleteGraph::score(const Stops& tours) const
{
    Score score{.times = countsRepairs() ? delays(tours) : std::vector<Millis>(tours.size())};
    for (std::size_t crew = 0; crew < tours.size(); ++crew)
        score.times[crew] += drivingTime(tours[crew]);
    std::ranges::sort(score.times, std::greater{});
    return score;
}

Plan CompleteGraph::plan(const Stops& tours, LegFinder& legs) const
{
    if (!countsRepairs())
        return planThroughTerminals(m_problem, legs, tours);

    // Of several equally short paths, the plan must take the one whose repairs were counted.
    legs.closeSites();
    Plan plan;
    for (std::vector<Terminal> stops : tours) {
        Route& route = plan.routes.emplace_back();
        if (m_problem.goal.returnToBase)
            stops.push_back(base());
        Terminal at = base();
        for (const Terminal stop : stops) {
            std::vector<ArcId> arcs;
            forEachCrossing(at, stop, [&arcs](ArcId arc) { arcs.insert(arcs.begin(), arc); });
            for (const ArcId arc : arcs) {
                legs.drive(m_problem.nodeOf[at], m_problem.nodeOf[m_problem.tail(arc)], 0, route);
                route.push_back({m_problem.stretchOf(arc)});
                at = m_problem.head(arc);
            }
            legs.drive(m_problem.nodeOf[at], m_problem.nodeOf[stop], 0, route);
            at = stop;
        }
    }
    timeByFirstCome(m_problem.partition, plan.routes);
    return plan;
}

} // namespace roadmend
