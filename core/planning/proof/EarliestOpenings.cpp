#include "core/planning/proof/EarliestOpenings.h"

#include "core/planning/proof/Relaxation.h"

#include <numeric>

namespace roadmend {
namespace {

/// Rounds down, as a bound must.
Millis afterWorking(const CrewClock& clock, Millis time, double work)
{
    return std::max(time, clock.timeAfter(clock.workedBy(time) + static_cast<Millis>(work)));
}

} // namespace

EarliestOpenings::EarliestOpenings(const Problem& problem)
    : m_problem(problem), m_ways(problem), m_wayHome(Relaxation(problem).wayHome)
{
    for (const CrewStart& crew : problem.crews)
        if (std::ranges::none_of(m_paces, [&](const Pace* known) { return *known == crew.pace; }))
            m_paces.push_back(&crew.pace);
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

std::vector<Millis> EarliestOpenings::within(Millis limit)
{
    std::vector<Millis> openings(m_problem.crossings.size(), never);
    for (const int water : m_problem.waters)
        openings[water] = m_problem.crossings[water].ready;
    const auto through = [&](ArcId arc, Millis time) {
        const Crossing& crossing = m_problem.crossing(arc);
        const Millis begin = std::max(time, crossing.ready);
        const Millis passed = afterDriving(begin, crossing.travel);
        if (crossing.clears)
            return passed;
        // A helper at the other end may have begun before this end was reached.
        const Millis helped = std::max(std::min(time, m_ways.arrivals()[m_problem.head(arc)]), crossing.ready);
        const Millis end = std::max(passed, afterRepair(crossing.crewsMax > 1 ? helped : begin, crossingOf(arc)));
        if (afterDriving(end, m_wayHome[m_problem.head(arc)]) > limit)
            return never;
        openings[crossingOf(arc)] = std::min(openings[crossingOf(arc)], end);
        return crossing.passableFrom(passed, end);
    };
    m_ways.search(m_problem.starts(), through, none,
                  [this](Millis time, Millis travel) { return afterDriving(time, travel); });
    return openings;
}

} // namespace roadmend
