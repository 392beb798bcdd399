#include "core/planning/search/repairs/Forecast.h"

#include "core/planning/search/repairs/RepairTuning.h"

#include <ranges>

namespace roadmend {

void Forecast::observe(const Schedule& schedule)
{
    m_schedule = &schedule;
    m_legs.assign(m_problem.crossings.size(), -1);
    for (const Schedule::Job& job : schedule.jobs())
        m_windows[crossingOf(job.arc)] = {};
    for (const Schedule::Job& job : schedule.jobs()) {
        const ArcId parent = schedule.roads().entryOf(m_problem.partOf[m_problem.tail(job.arc)]);
        if (parent == none || isHelp(job.arc) || !schedule.jobOn(crossingOf(parent)))
            continue;
        const Schedule::Job& before = *schedule.jobOn(crossingOf(parent));
        if (before.crew == job.crew)
            continue;
        const Millis between =
            m_problem.crossing(parent).travel + m_problem.travel(m_problem.head(parent), m_problem.tail(job.arc));
        m_windows[crossingOf(job.arc)].release = schedule.opening(before) + between;
        Millis& due = m_windows[crossingOf(parent)].due;
        due = std::min(due, std::max(schedule.opening(before), job.begin - between));
    }
    if (judgesByPeople())
        countPeopleBehind();
}

void Forecast::countPeopleBehind()
{
    m_peopleBehind.assign(m_problem.partCount, 0);
    for (const Schedule::Job& job : std::views::reverse(m_schedule->jobs()))
        if (const PartId part = partOpenedBy(job.arc); part != none)
            m_peopleBehind[m_problem.partOf[m_problem.tail(job.arc)]] +=
                m_peopleBehind[part] + m_problem.peopleWaitingIn(part);
}

inline PartId Forecast::partOpenedBy(ArcId arc) const
{
    const Schedule::Job* job = m_schedule->jobOn(crossingOf(arc));
    const PartId part = m_problem.partOf[m_problem.head(job ? job->arc : arc)];
    return isHelp(arc) || (job && m_schedule->roads().entryOf(part) != job->arc) ? none : part;
}

/// Roughly, for lists that a move has half changed.
double Forecast::peopleOpenedBy(std::span<const ArcId> arcs) const
{
    double people = 0;
    for (const ArcId arc : arcs)
        people += isHelp(arc) ? 0 : m_problem.peopleWaitingIn(m_problem.partOf[m_problem.head(arc)]);
    return people;
}

Millis Forecast::driving(Terminal from, ArcId to) const
{
    const Schedule::Job* job = m_schedule->jobOn(crossingOf(to));
    if (!job || job->arc != to || job->origin != from)
        return m_schedule->roads().estimate(from, m_problem.tail(to));
    Millis& leg = m_legs[crossingOf(to)];
    if (leg < 0)
        leg = std::min(job->beginTicks - job->departureTicks, m_schedule->roads().estimate(from, m_problem.tail(to)));
    return leg;
}

Millis Forecast::openingOf(ArcId entry) const
{
    const Schedule::Job* job = m_schedule->jobOn(crossingOf(entry));
    return job ? m_schedule->opening(*job) : m_problem.crossing(entry).ready;
}

inline Millis Forecast::ticksOf(int crew, ArcId arc) const
{
    // A job that is shared takes about half as long.
    const bool isShared = isHelp(arc) || m_schedule->isHelped(crossingOf(arc));
    return m_problem.crossing(arc).ticksOfRepair(m_problem.crews[crew].pace) / (isShared ? 2 : 1);
}

Forecast::Outlook Forecast::outlook(int crew, const std::vector<ArcId>& list, const SoftLongest& cost) const
{
    const Pace& pace = m_problem.crews[crew].pace;
    Terminal at = m_problem.crews[crew].start;
    Millis ticks = pace.ticksFrom(m_problem.crews[crew].available);
    Millis mostLate = 0;
    double people = 0;
    double waiting = 0;
    for (const ArcId arc : list) {
        const Schedule::Job* job = m_schedule->jobOn(crossingOf(arc));
        const Window window = job && job->arc == arc     ? m_windows[crossingOf(arc)]
                              : job || !judgesByPeople() ? Window()
                                                         : windowOfNew(arc);
        const Millis begin = std::max(ticks + driving(at, arc), pace.ticksFrom(window.release));
        ticks = begin + ticksOf(crew, arc);
        at = m_problem.head(arc);
        const Millis late =
            std::max<Millis>(0, pace.endsAt(m_problem.crossing(arc).passableFrom(begin, ticks)) - window.due);
        mostLate = std::max(mostLate, late);
        if (const PartId part = judgesByPeople() ? partOpenedBy(arc) : none; part != none) {
            people += m_problem.peopleWaitingIn(part);
            waiting += m_problem.peopleWaitingIn(part) * static_cast<double>(pace.endsAt(ticks)) +
                       m_peopleBehind[part] * static_cast<double>(late) / 2;
        }
    }
    const Millis finish = pace.endsAt(ticks + m_schedule->roads().estimate(at, m_problem.finish(crew)));
    if (judgesByPeople())
        return {waiting / m_peoplePerCrew + m_totalTimeWeight * static_cast<double>(finish), people};
    return {cost.cost(finish + mostLate / 2)};
}

bool Forecast::likelyLeads(Terminal first, Terminal second, Random& random) const
{
    const auto reachedAt = [&](Terminal end) {
        const PartId part = m_problem.partOf[end];
        const ArcId entry = m_schedule->roads().entryOf(part);
        return !m_schedule->roads().hasReached(part) ? never : entry == none ? 0 : 1 + openingOf(entry);
    };
    return reachedAt(first) != reachedAt(second) && random.chance(RepairTuning::likely)
               ? reachedAt(first) < reachedAt(second)
               : random.chance(0.5);
}

ArcId Forecast::likelyArc(int crossing, Random& random) const
{
    if (const Schedule::Job* job = m_schedule->jobOn(crossing); job && random.chance(RepairTuning::likely))
        return job->arc;
    const Crossing& site = m_problem.crossings[crossing];
    return 2 * crossing + (likelyLeads(site.ends[0], site.ends[1], random) ? 0 : 1);
}

Forecast::Window Forecast::windowOfNew(ArcId arc) const
{
    Window window;
    if (const ArcId parent = m_schedule->roads().entryOf(m_problem.partOf[m_problem.tail(arc)]); parent != none)
        window.release = openingOf(parent);
    window.release = std::max(window.release, m_problem.crossing(arc).ready);
    for (const ArcId exit : m_problem.exits[m_problem.partOf[m_problem.head(arc)]])
        if (const Schedule::Job* job = m_schedule->jobOn(crossingOf(exit));
            job && job->arc == exit && exit != reversed(arc))
            window.due = std::min(window.due, job->begin);
    return window;
}

void Forecast::insert(std::span<const ArcId> chain, std::span<const int> crews, Stops& lists, const SoftLongest& cost,
                      double noise, Random& random) const
{
    const Crossing& first = m_problem.crossing(chain.front());
    const Window window{windowOfNew(chain.front()).release, windowOfNew(chain.back()).due};
    const TableTime* toTail = m_problem.travel.row(m_problem.tail(chain.front()));
    const TableTime* fromHead = m_problem.travel.row(m_problem.head(chain.back()));
    std::tuple<double, int, int> best{std::numeric_limits<double>::infinity(), 0, 0};
    // Under the objective People, what a millisecond costs of the chain's own end and of holding up those behind it.
    const double ownWeight = judgesByPeople() ? peopleOpenedBy(chain) / m_peoplePerCrew : 0;
    const double lateWeight =
        judgesByPeople() ? m_peopleBehind[m_problem.partOf[m_problem.head(chain.back())]] / m_peoplePerCrew : 1;
    for (const int crew : crews) {
        const std::vector<ArcId>& list = lists[crew];
        const Pace& pace = m_problem.crews[crew].pace;
        const Millis release = pace.ticksFrom(window.release);
        const Millis due = pace.ticksFrom(window.due);
        Millis duration = 0;
        for (const ArcId arc : chain)
            duration += ticksOf(crew, arc);
        Terminal at = m_problem.crews[crew].start;
        Millis ticks = pace.ticksFrom(m_problem.crews[crew].available);
        double shiftWeight = judgesByPeople() ? peopleOpenedBy(list) / m_peoplePerCrew + m_totalTimeWeight : 1;
        std::pair<double, int> least{static_cast<double>(never), 0};
        for (int place = 0; place <= std::ssize(list); ++place) {
            const bool isLast = place == std::ssize(list);
            const Terminal next = isLast ? m_problem.finish(crew) : m_problem.tail(list[place]);
            const Millis begin = std::max(ticks + toTail[at], release);
            const Millis end = begin + duration;
            const Millis late = std::max<Millis>(0, first.passableFrom(begin, end) - due);
            const Millis direct = m_problem.travel(at, next);
            double added = shiftWeight * static_cast<double>(end + fromHead[next] - ticks - direct) +
                           lateWeight * static_cast<double>(late) / 2 + noise * random.unit();
            if (ownWeight > 0)
                added += ownWeight * static_cast<double>(pace.endsAt(end));
            if (first.underWay ? place == 0 : isLast || !m_problem.crossing(list[place]).underWay)
                least = std::min(least, {added, place});
            if (!isLast) {
                const Schedule::Job* job = m_schedule->jobOn(crossingOf(list[place]));
                const bool isUnchanged = job && job->origin == at && job->crew == crew;
                ticks += isUnchanged ? job->endTicks - job->departureTicks : direct + ticksOf(crew, list[place]);
                at = m_problem.head(list[place]);
                shiftWeight -= judgesByPeople() ? peopleOpenedBy({&list[place], 1}) / m_peoplePerCrew : 0;
            }
        }
        ticks += m_problem.travel(at, m_problem.finish(crew));
        const double change = judgesByPeople() ? least.first
                                               : cost.cost(pace.endsAt(ticks + static_cast<Millis>(least.first))) -
                                                     cost.cost(pace.endsAt(ticks));
        best = std::min(best, {change, crew, least.second});
    }
    const auto [change, crew, place] = best;
    lists[crew].insert(lists[crew].begin() + place, chain.begin(), chain.end());
}

} // namespace roadmend
