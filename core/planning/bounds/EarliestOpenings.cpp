#include "core/planning/bounds/EarliestOpenings.h"

#include "core/network/DisjointSets.h"
#include "core/planning/bounds/Relaxation.h"

#include <queue>

namespace roadmend {
namespace {

/// Rounds down, as a bound must.
Millis afterWorking(const CrewClock& clock, Millis time, double work)
{
    return std::max(time, clock.timeAfter(clock.workedBy(time) + static_cast<Millis>(work)));
}

} // namespace

EarliestOpenings::EarliestOpenings(const Problem& problem)
    : m_problem(problem),
      m_roads(problem.openRoads.vertexCount),
      m_arcsFrom(m_roads.size()),
      m_wayHome(Relaxation(problem).wayHome)
{
    for (const CrewStart& crew : problem.crews)
        if (std::ranges::none_of(m_paces, [&](const Pace* known) { return *known == crew.pace; }))
            m_paces.push_back(&crew.pace);
    for (const ReducedRoads::Edge& edge : problem.openRoads.edges) {
        m_roads[edge.a].emplace_back(edge.b, edge.time);
        m_roads[edge.b].emplace_back(edge.a, edge.time);
    }
    for (ArcId arc = 0; arc < 2 * problem.crossingCount(); ++arc)
        m_arcsFrom[problem.tail(arc)].push_back(arc);
}

Millis EarliestOpenings::afterDriving(Millis time, Millis travel) const
{
    Millis earliest = never;
    for (const Pace* pace : m_paces)
        earliest =
            std::min(earliest, afterWorking(pace->clock(), time, static_cast<double>(travel) / pace->driveRate()));
    return earliest;
}

Millis EarliestOpenings::afterRepair(Millis time, int crossing) const
{
    const Crossing& site = m_problem.crossings[crossing];
    const auto travel = static_cast<double>(site.travel);
    Millis alone = never;
    std::vector<double> rates;
    const CrewClock roundTheClock;
    const CrewClock* teamClock = nullptr;
    for (int crew = 0; crew < m_problem.crewCount(); ++crew) {
        const Pace& pace = m_problem.crews[crew].pace;
        if (m_problem.mayRepair(crew, crossing))
            alone = std::min(
                alone, afterWorking(pace.clock(), time,
                                    travel / pace.driveRate() + static_cast<double>(site.repair) / pace.workRate()));
        if (site.crewsMax > 1 && m_problem.mayHelp(crew, crossing)) {
            rates.push_back(pace.workRate());
            teamClock = !teamClock || *teamClock == pace.clock() ? &pace.clock() : &roundTheClock;
        }
    }
    if (!teamClock)
        return alone;
    std::ranges::sort(rates, std::greater{});
    const double together = std::reduce(rates.begin(), rates.begin() + site.crewsMax);
    return std::max(afterDriving(time, site.travel),
                    afterWorking(*teamClock, time, static_cast<double>(site.repair) / together));
}

std::vector<Millis> EarliestOpenings::within(Millis limit) const
{
    std::vector<Millis> openings(m_problem.crossings.size(), never);
    for (const int water : m_problem.waters)
        if (m_problem.crossings[water].ready <= limit)
            openings[water] = m_problem.crossings[water].ready;
    std::vector<Millis> arrival(m_roads.size(), never);
    std::priority_queue<std::pair<Millis, int>, std::vector<std::pair<Millis, int>>, std::greater<>> queue;
    const auto reach = [&](int vertex, Millis time) {
        if (time < arrival[vertex])
            queue.emplace(arrival[vertex] = time, vertex);
    };
    for (const CrewStart& crew : m_problem.crews)
        reach(crew.start, crew.available);

    while (!queue.empty()) {
        const auto [time, vertex] = queue.top();
        queue.pop();
        if (time > arrival[vertex])
            continue;
        for (const auto& [next, travel] : m_roads[vertex])
            reach(next, afterDriving(time, travel));
        for (const ArcId arc : m_arcsFrom[vertex]) {
            const Crossing& crossing = m_problem.crossing(arc);
            const Millis begin = std::max(time, crossing.ready);
            Millis through = afterDriving(begin, crossing.travel);
            if (!crossing.clears) {
                // A helper at the other end may have begun before this end was reached.
                const Millis helped = std::max(std::min(time, arrival[m_problem.head(arc)]), crossing.ready);
                const Millis end =
                    std::max(through, afterRepair(crossing.crewsMax > 1 ? helped : begin, crossingOf(arc)));
                if (afterDriving(end, m_wayHome[m_problem.head(arc)]) > limit)
                    continue;
                openings[crossingOf(arc)] = std::min(openings[crossingOf(arc)], end);
                through = crossing.impassable ? end : through;
            }
            reach(m_problem.head(arc), through);
        }
    }
    return openings;
}

std::vector<Millis> EarliestOpenings::joinTimes(const std::vector<Millis>& openings, Millis& complete) const
{
    std::vector<int> order(openings.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](int crossing) { return openings[crossing]; });
    DisjointSets joined(m_problem.partCount);
    for (PartId home = 1; m_problem.hasGateways && home < m_problem.homeCount; ++home)
        joined.join(0, home);
    std::vector<std::vector<PartId>> required(m_problem.partCount);
    for (PartId part = 0; part < m_problem.partCount; ++part)
        if (m_problem.part(part).required)
            required[part] = {part};

    std::vector<Millis> times(m_problem.partCount);
    complete = 0;
    for (const int crossing : order) {
        const auto [a, b] = m_problem.partsAt(crossing);
        const auto [kept, merged] = std::minmax({joined.find(a), joined.find(b)});
        if (!joined.join(kept, merged) || required[merged].empty())
            continue;
        if (!required[kept].empty())
            complete = openings[crossing];
        if (kept >= m_problem.homeCount)
            required[kept].insert(required[kept].end(), required[merged].begin(), required[merged].end());
        else if (merged >= m_problem.homeCount)
            for (const PartId part : required[merged])
                times[part] = openings[crossing];
    }
    return times;
}

} // namespace roadmend
