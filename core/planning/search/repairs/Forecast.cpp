#include "core/planning/search/repairs/Forecast.h"

#include "core/planning/search/repairs/RepairTuning.h"

namespace roadmend {

void Forecast::observe(const Schedule& schedule)
{
    m_schedule = &schedule;
    m_legs.assign(m_problem.crossings.size(), -1);
    for (const Schedule::Job& job : schedule.jobs())
        m_windows[crossingOf(job.arc)] = {};
    for (const Schedule::Job& job : schedule.jobs()) {
        const ArcId parent = schedule.roads().entryOf(m_problem.partOf[m_problem.tail(job.arc)]);
        if (parent == none)
            continue;
        const Schedule::Job& before = *schedule.jobOn(crossingOf(parent));
        if (before.crew == job.crew)
            continue;
        const Millis between =
            m_problem.crossing(parent).travel + m_problem.travel(m_problem.head(parent), m_problem.tail(job.arc));
        m_windows[crossingOf(job.arc)].release = schedule.gate(before) + between;
        Millis& due = m_windows[crossingOf(parent)].due;
        due = std::min(due, std::max(schedule.gate(before), job.begin - between));
    }
}

Millis Forecast::driving(Terminal from, ArcId to) const
{
    const Schedule::Job* job = m_schedule->jobOn(crossingOf(to));
    if (!job || job->arc != to || job->origin != from)
        return m_schedule->roads().estimate(from, m_problem.tail(to));
    Millis& leg = m_legs[crossingOf(to)];
    if (leg < 0)
        leg = std::min(job->begin - job->departure, m_schedule->roads().estimate(from, m_problem.tail(to)));
    return leg;
}

Millis Forecast::finish(int crew, const std::vector<ArcId>& list) const
{
    Terminal at = m_problem.crews[crew].start;
    Millis clock = m_problem.crews[crew].available;
    Millis late = 0;
    for (const ArcId arc : list) {
        const Crossing& crossing = m_problem.crossing(arc);
        const Schedule::Job* job = m_schedule->jobOn(crossingOf(arc));
        const Window window = job && job->arc == arc ? m_windows[crossingOf(arc)] : Window();
        const Millis begin = std::max(clock + driving(at, arc), window.release);
        clock = begin + crossing.travel + crossing.repair;
        late = std::max(late, (crossing.impassable ? clock : begin) - window.due);
        at = m_problem.head(arc);
    }
    return clock + m_schedule->roads().estimate(at, m_problem.finish(crew)) + late / 2;
}

ArcId Forecast::likelyArc(int crossing, Random& random) const
{
    if (const Schedule::Job* job = m_schedule->jobOn(crossing); job && random.chance(RepairTuning::keptDirectionShare))
        return job->arc;
    const auto reachedAt = [&](ArcId arc) {
        const PartId part = m_problem.partOf[m_problem.tail(arc)];
        const ArcId entry = m_schedule->roads().entryOf(part);
        return !m_schedule->roads().hasReached(part) ? never
               : entry == none                       ? 0
                                                     : m_schedule->jobOn(crossingOf(entry))->end;
    };
    const ArcId arc = 2 * crossing + random.below(2);
    return reachedAt(reversed(arc)) < reachedAt(arc) && random.chance(RepairTuning::outwardShare) ? reversed(arc) : arc;
}

Forecast::Window Forecast::windowOfNew(ArcId arc) const
{
    Window window;
    if (const ArcId parent = m_schedule->roads().entryOf(m_problem.partOf[m_problem.tail(arc)]); parent != none)
        window.release = m_schedule->gate(*m_schedule->jobOn(crossingOf(parent)));
    for (const ArcId exit : m_problem.exits[m_problem.partOf[m_problem.head(arc)]])
        if (const Schedule::Job* job = m_schedule->jobOn(crossingOf(exit));
            job && job->arc == exit && exit != reversed(arc))
            window.due = std::min(window.due, job->begin);
    return window;
}

void Forecast::insert(int crossing, Stops& lists, const SoftLongest& cost, double noise, Random& random) const
{
    const ArcId arc = likelyArc(crossing, random);
    const Crossing& repair = m_problem.crossings[crossing];
    const Window window = windowOfNew(arc);
    const TableTime* toTail = m_problem.travel.row(m_problem.tail(arc));
    const TableTime* fromHead = m_problem.travel.row(m_problem.head(arc));
    std::tuple<double, int, int> best{std::numeric_limits<double>::infinity(), 0, 0};
    for (int crew = 0; crew < m_problem.crewCount(); ++crew) {
        if (repair.pinnedCrew != none && repair.pinnedCrew != crew)
            continue;
        const std::vector<ArcId>& list = lists[crew];
        Terminal at = m_problem.crews[crew].start;
        Millis clock = m_problem.crews[crew].available;
        std::pair<Millis, int> least{never, 0};
        for (int place = 0; place <= std::ssize(list); ++place) {
            const bool isLast = place == std::ssize(list);
            const Terminal next = isLast ? m_problem.finish(crew) : m_problem.tail(list[place]);
            const Millis begin = std::max(clock + toTail[at], window.release);
            const Millis end = begin + repair.travel + repair.repair;
            const Millis late = std::max<Millis>(0, (repair.impassable ? end : begin) - window.due);
            const Millis direct = m_problem.travel(at, next);
            const Millis added =
                end + fromHead[next] - clock - direct + late / 2 + static_cast<Millis>(noise * random.unit());
            if (repair.underWay ? place == 0 : isLast || !m_problem.crossing(list[place]).underWay)
                least = std::min(least, {added, place});
            if (!isLast) {
                const Schedule::Job* job = m_schedule->jobOn(crossingOf(list[place]));
                const Crossing& passed = m_problem.crossing(list[place]);
                clock +=
                    (job && job->origin == at ? job->begin - job->departure : direct) + passed.travel + passed.repair;
                at = m_problem.head(list[place]);
            }
        }
        clock += m_problem.travel(at, m_problem.finish(crew));
        best = std::min(best, {cost.cost(clock + least.first) - cost.cost(clock), crew, least.second});
    }
    const auto [change, crew, place] = best;
    lists[crew].insert(lists[crew].begin() + place, arc);
}

} // namespace roadmend
