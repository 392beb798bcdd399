#include "core/planning/search/repairs/Schedule.h"

#include "core/planning/Unplannable.h"

#include <bit>

namespace roadmend {

Schedule::Schedule(const Problem& problem, const OpenTimes& open)
    : m_problem(problem),
      m_allowsHelp(problem.allowsHelp()),
      m_roads(problem, open),
      m_jobOf(problem.crossings.size(), none),
      m_helpOf(m_jobOf),
      m_returns(problem.crewCount()),
      m_finishes(problem.crewCount()),
      m_progress(problem.crewCount()),
      m_nextEvent(problem.crewCount()),
      m_repairer(problem.crossings.size()),
      m_helpers(problem.crossings.size()),
      m_workLeft(problem.crossings.size())
{
}

bool Schedule::run(Stops& lists, const Precedent& precedent)
{
    m_precedent = precedent;
    // A pass that mends the lists is made again, so that the times depend on the lists alone.
    constexpr int mostPasses = 4;
    Pass result = Pass::Mended;
    for (int passes = 0; result == Pass::Mended && passes < mostPasses; ++passes)
        result = checkLists(lists) ? pass(lists) : Pass::Failed;
    return result == Pass::Done;
}

bool Schedule::checkLists(Stops& lists)
{
    if (!m_problem.hasRestrictions() && !m_allowsHelp)
        return true;
    std::ranges::fill(m_repairer, none);
    for (int crew = 0; crew < m_problem.crewCount(); ++crew) {
        for (const ArcId arc : lists[crew]) {
            if (isHelp(arc))
                continue;
            const int crossing = crossingOf(arc);
            if (!m_problem.mayRepair(crew, crossing) ||
                (m_problem.crossing(arc).underWay && arc != lists[crew].front()))
                return false;
            m_repairer[crossing] = crew;
            m_helpers[crossing] = 0;
            m_workLeft[crossing] = m_problem.crossing(arc).repair;
        }
    }
    for (int crew = 0; m_allowsHelp && crew < m_problem.crewCount(); ++crew) {
        std::vector<ArcId>& list = lists[crew];
        for (auto job = list.begin(); job != list.end();) {
            const int crossing = crossingOf(*job);
            const auto isHere = [crossing](ArcId arc) { return crossingOf(arc) == crossing; };
            const bool stays =
                !isHelp(*job) || (m_repairer[crossing] != none && m_repairer[crossing] != crew &&
                                  m_helpers[crossing] + 1 < m_problem.crossing(*job).crewsMax &&
                                  m_problem.mayHelp(crew, crossing) && std::none_of(list.begin(), job, isHere));
            m_helpers[crossing] += stays && isHelp(*job) ? 1 : 0;
            job = stays ? job + 1 : list.erase(job);
        }
    }
    return true;
}

inline Millis Schedule::arrival(int crew, Terminal to)
{
    Progress& progress = m_progress[crew];
    if (m_problem.passageIsFree()) {
        const Millis travel = m_problem.travel(progress.at, to);
        return travel == noWay ? never : progress.ticks + travel;
    }
    if (!m_roads.hasReached(m_problem.partOf[to]))
        return never;
    const Traveller traveller{m_problem.crews[crew].pace, progress.time};
    if (progress.expectedTicks < never)
        return m_roads.arrivalBy(progress.way, progress.at, to, progress.ticks, traveller);
    return std::max(progress.notBeforeTicks, m_roads.arrival(progress.at, to, progress.ticks, traveller, progress.way));
}

inline Millis Schedule::beginning(int crew, ArcId arc)
{
    const Millis ready = m_problem.crossing(arc).ready;
    const Millis ticks = arrival(crew, m_problem.tail(arc));
    return ready > 0 ? std::max(ticks, m_problem.crews[crew].pace.ticksFrom(ready)) : ticks;
}

inline void Schedule::aim(int crew)
{
    Progress& progress = m_progress[crew];
    if (progress.next == progress.last) {
        m_nextEvent[crew] = never;
        return;
    }
    m_effort += (m_problem.crews[crew].pace.isPlain() ? 50 : 120) + m_problem.crewCount();
    ArcId& arc = *progress.next;
    progress.beginTicks = beginning(crew, arc);
    const Millis through = m_problem.crossing(arc).travel;
    const Terminal otherEnd = m_problem.tail(reversed(arc));
    if (m_precedent.turning == Turning::WhereSooner && progress.expectedTicks == never &&
        m_roads.hasReached(m_problem.partOf[otherEnd]) &&
        progress.ticks + m_problem.travel(progress.at, otherEnd) + through < progress.beginTicks) {
        // The other end may have been open for a while. A job that began in the past would miss its share of help.
        if (const Millis turned = beginning(crew, reversed(arc));
            turned + through < progress.beginTicks && m_problem.crews[crew].pace.beginsAt(turned) >= m_time) {
            arc = reversed(arc);
            progress.beginTicks = turned;
        }
    }
    m_nextEvent[crew] = m_problem.crews[crew].pace.beginsAt(std::min(progress.beginTicks, progress.expectedTicks));
    if (progress.beginTicks >= never && std::ranges::find(m_stuck, crew) == m_stuck.end())
        m_stuck.push_back(crew);
}

inline void Schedule::recallWay(int crew, const Job& earlier)
{
    Progress& progress = m_progress[crew];
    if (earlier.origin != progress.at)
        return;
    progress.way = earlier.way;
    if (m_precedent.keepsWays)
        progress.expectedTicks = std::max(earlier.crew == crew ? earlier.beginTicks : 0,
                                          progress.ticks + earlier.beginTicks - earlier.departureTicks);
}

/// Aims a crew that has just become free.
inline void Schedule::setOut(int crew)
{
    const Progress& progress = m_progress[crew];
    if (const Schedule* similar = m_precedent.schedule; similar && progress.next != progress.last) {
        const ArcId arc = *progress.next;
        const int job = (isHelp(arc) ? similar->m_helpOf : similar->m_jobOf)[crossingOf(arc)];
        if (job != none && asRepair(similar->m_jobs[job].arc) == asRepair(arc))
            recallWay(crew, similar->m_jobs[job]);
    }
    aim(crew);
}

/// Lets crews use the crossing, and aims those again whose next job it may bring closer.
inline void Schedule::open(ArcId arc, Millis opens, int repairer)
{
    if (m_problem.passageIsFree())
        return;
    if (m_roads.add(arc, opens)) {
        const PartId reached = m_problem.partOf[m_problem.head(arc)];
        std::erase_if(m_stuck, [&](int crew) {
            if (m_progress[crew].beginTicks < never || m_progress[crew].next == m_progress[crew].last)
                return true;
            if (const auto [a, b] = m_problem.partsAt(crossingOf(*m_progress[crew].next)); a == reached || b == reached)
                m_woken.push_back(crew);
            return false;
        });
        for (; !m_woken.empty(); m_woken.pop_back())
            aim(m_woken.back());
        return;
    }
    const Crossing& crossing = m_problem.crossing(arc);
    m_effort += 4 * m_problem.crewCount();
    const TableTime* fromA = m_problem.travel.row(crossing.ends[0]);
    const TableTime* fromB = m_problem.travel.row(crossing.ends[1]);
    for (int crew = 0; crew < m_problem.crewCount(); ++crew) {
        const Progress& progress = m_progress[crew];
        if (m_nextEvent[crew] <= opens || progress.next == progress.last || progress.sharedJob != none ||
            crew == repairer)
            continue;
        const Terminal to = m_problem.tail(*progress.next);
        // Most crews are too far away, which shows before the opening is converted to their ticks.
        if (progress.ticks + std::min(fromA[progress.at] + fromB[to], fromB[progress.at] + fromA[to]) >=
            progress.beginTicks)
            continue;
        const Millis enter = m_problem.crews[crew].pace.ticksFrom(opens);
        const Millis soonest = std::min(std::max(progress.ticks + fromA[progress.at], enter) + fromB[to],
                                        std::max(progress.ticks + fromB[progress.at], enter) + fromA[to]);
        if (soonest + crossing.travel < progress.beginTicks)
            aim(crew);
    }
}

inline Millis Schedule::nextWater() const
{
    return m_fallen < m_problem.waters.size() ? m_problem.crossings[m_problem.waters[m_fallen]].ready : never;
}

/// For when no crew is aiming at a job.
inline void Schedule::letWaterFall(Millis until)
{
    for (Millis falls = nextWater(); falls <= until; falls = nextWater())
        if (const ArcId arc = m_roads.fallenWater(m_problem.waters[m_fallen++]); arc != none)
            m_roads.add(arc, falls);
}

inline void Schedule::release(const Job& job)
{
    Progress& progress = m_progress[job.crew];
    progress = {progress.next + 1, progress.last, m_problem.head(job.arc), job.endTicks, job.end};
}

inline void Schedule::begin(int crew)
{
    Progress& progress = m_progress[crew];
    const ArcId arc = *progress.next;
    const int index = static_cast<int>(m_jobs.size());
    const Crossing& crossing = m_problem.crossing(arc);
    Job& job = m_jobs.emplace_back(
        Job{arc, crew, progress.at, progress.ticks, progress.beginTicks, 0, m_nextEvent[crew], 0, progress.way});
    (isHelp(arc) ? m_helpOf : m_jobOf)[crossingOf(arc)] = index;
    if (m_allowsHelp && m_helpers[crossingOf(arc)] > 0) {
        progress.sharedJob = index;
        job.endTicks =
            quotaOf(arc) == 0
                ? never
                : job.beginTicks + m_problem.crews[crew].pace.ticksOfWork(crossing.repair * quotaOf(arc) / helpQuotas);
        timeShared(crossingOf(arc), job.begin);
        if (!isHelp(arc) && !crossing.impassable)
            open(arc, opening(job), crew);
        return;
    }
    const Pace& pace = m_problem.crews[crew].pace;
    job.endTicks = job.beginTicks + crossing.ticksOfRepair(pace);
    job.end = std::max(job.begin, pace.endsAt(job.endTicks));
    release(job);
    open(arc, opening(job), crew);
    setOut(crew);
}

void Schedule::gatherTeam(int crossing)
{
    m_team.members.clear();
    for (const Progress& progress : m_progress) {
        if (progress.sharedJob == none || crossingOf(*progress.next) != crossing)
            continue;
        const Job& job = m_jobs[progress.sharedJob];
        m_team.members.push_back({&m_problem.crews[job.crew].pace, progress.sharedJob, !isHelp(job.arc),
                                  job.beginTicks + (isHelp(job.arc) ? 0 : m_problem.crossings[crossing].travel)});
    }
}

void Schedule::timeShared(int crossing, Millis from)
{
    gatherTeam(crossing);
    const Millis end = m_team.members.empty() ? never : m_team.end(m_workLeft[crossing], from);
    for (const Teamwork::Member& member : m_team.members) {
        const Job& job = m_jobs[member.job];
        m_progress[job.crew].sharedEnd = end;
        m_nextEvent[job.crew] = std::min(end, std::max(job.begin, member.pace->endsAt(job.endTicks)));
    }
}

/// For a helper that has done its quota.
void Schedule::leaveShared(int crew)
{
    Job& job = m_jobs[m_progress[crew].sharedJob];
    job.end = m_nextEvent[crew];
    Millis& left = m_workLeft[crossingOf(job.arc)];
    left = std::max<Millis>(0, left - std::llround(static_cast<double>(job.endTicks - job.beginTicks) *
                                                   m_problem.crews[crew].pace.workPerTick()));
    release(job);
    timeShared(crossingOf(job.arc), job.end);
    setOut(crew);
}

void Schedule::finishShared(int crossing)
{
    gatherTeam(crossing);
    m_team.share(std::exchange(m_workLeft[crossing], 0), m_progress[m_jobs[m_team.members.front().job].crew].sharedEnd);
    for (const Teamwork::Member& member : m_team.members) {
        Job& job = m_jobs[member.job];
        job.endTicks = member.ends;
        job.end = std::max(job.begin, member.pace->endsAt(member.ends));
        release(job);
        m_nextEvent[job.crew] = 0;
    }
    if (const Job* repair = jobOn(crossing); repair && m_problem.crossings[crossing].impassable)
        open(repair->arc, opening(*repair), repair->crew);
    for (const Teamwork::Member& member : m_team.members)
        setOut(m_jobs[member.job].crew);
}

bool Schedule::breakDeadlock()
{
    for (int ahead = 0, listsLeft = 1; listsLeft > 0; ++ahead) {
        listsLeft = 0;
        for (int crew = 0; crew < m_problem.crewCount(); ++crew) {
            const Progress& progress = m_progress[crew];
            if (ahead >= progress.last - progress.next)
                continue;
            ++listsLeft;
            ArcId* job = progress.next + ahead;
            for (const ArcId arc : {*job, reversed(*job)}) {
                if (arrival(crew, m_problem.tail(arc)) < never) {
                    *job = arc;
                    std::rotate(progress.next, job, job + 1);
                    aim(crew);
                    return true;
                }
            }
        }
    }
    return false;
}

void Schedule::takeOver(const Schedule& similar)
{
    // A job that differs cannot begin before its crew is free, so all that begins before then stays as it was.
    Millis until = never;
    m_matched.assign(m_problem.crewCount(), 0);
    for (const Job& job : similar.m_jobs) {
        Progress& progress = m_progress[job.crew];
        int& matched = m_matched[job.crew];
        if (matched < 0)
            continue;
        const bool isShared =
            m_allowsHelp && (m_helpers[crossingOf(job.arc)] > 0 || similar.m_helpers[crossingOf(job.arc)] > 0);
        if (matched < progress.last - progress.next && progress.next[matched] == job.arc && !isShared) {
            ++matched;
            progress.time = job.end;
        } else {
            matched = -1;
            until = std::min({until, progress.time, job.begin});
        }
    }
    for (int crew = 0; crew < m_problem.crewCount(); ++crew) {
        Progress& progress = m_progress[crew];
        if (m_matched[crew] >= 0 && m_matched[crew] < progress.last - progress.next)
            until = std::min(until, progress.time);
        progress.time = m_problem.crews[crew].available;
    }
    for (auto job = similar.m_jobs.begin(); job != similar.m_jobs.end() && job->begin < until; ++job) {
        letWaterFall(job->begin);
        m_jobOf[crossingOf(job->arc)] = static_cast<int>(m_jobs.size());
        release(m_jobs.emplace_back(*job));
        if (!m_problem.passageIsFree())
            m_roads.add(job->arc, opening(*job));
    }
}

/// The one whose next event is the earliest.
inline int Schedule::nextCrew() const
{
    // Time and crew in one number keep this loop free of branches.
    constexpr int crewBits = std::bit_width(static_cast<unsigned>(maxCrews - 1));
    constexpr Millis latest = std::numeric_limits<Millis>::max() >> crewBits;
    Millis first = std::numeric_limits<Millis>::max();
    for (int crew = 0; crew < std::ssize(m_nextEvent); ++crew)
        first = std::min(first, std::min(m_nextEvent[crew], latest) << crewBits | crew);
    return static_cast<int>(first & ((1 << crewBits) - 1));
}

Schedule::Pass Schedule::pass(Stops& lists)
{
    for (const Job& job : m_jobs)
        m_jobOf[crossingOf(job.arc)] = m_helpOf[crossingOf(job.arc)] = none;
    m_effort += 50 * std::ssize(m_jobs);
    m_jobs.clear();
    m_roads.clear();
    m_fallen = 0;
    letWaterFall(0);
    for (int crew = 0; crew < m_problem.crewCount(); ++crew) {
        const CrewStart& start = m_problem.crews[crew];
        m_progress[crew] = {lists[crew].data(), lists[crew].data() + lists[crew].size(), start.start,
                            start.pace.ticksFrom(start.available), start.available};
    }
    if (m_precedent.schedule)
        takeOver(*m_precedent.schedule);
    m_time = m_jobs.empty() ? 0 : m_jobs.back().begin;
    m_stuck.clear();
    for (int crew = 0; crew < m_problem.crewCount(); ++crew)
        setOut(crew);

    Pass result = Pass::Done;
    while (true) {
        const int crew = nextCrew();
        Progress& progress = m_progress[crew];
        const Millis next = std::min(m_nextEvent[crew], nextWater());
        m_time = next < never ? next : m_time;
        if (m_nextEvent[crew] >= never &&
            std::ranges::all_of(m_progress, [](const Progress& each) { return each.next == each.last; }))
            return result == Pass::Mended || goHome() ? result : Pass::Failed;
        if (next < never && next == nextWater()) {
            if (const ArcId arc = m_roads.fallenWater(m_problem.waters[m_fallen++]); arc != none)
                open(arc, next, none);
        } else if (next >= never) {
            if (!breakDeadlock())
                return Pass::Failed;
            result = Pass::Mended;
        } else if (progress.sharedJob != none && m_nextEvent[crew] < progress.sharedEnd) {
            leaveShared(crew);
        } else if (progress.sharedJob != none) {
            finishShared(crossingOf(*progress.next));
        } else if (progress.beginTicks > progress.expectedTicks) {
            progress.notBeforeTicks = std::exchange(progress.expectedTicks, never);
            aim(crew);
        } else if (isHelp(*progress.next) && m_workLeft[crossingOf(*progress.next)] == 0) {
            std::shift_left(progress.next, progress.last--, 1);
            lists[crew].pop_back();
            progress.expectedTicks = never;
            aim(crew);
            result = Pass::Mended;
        } else {
            begin(crew);
        }
    }
}

bool Schedule::goHome()
{
    letWaterFall(never - 1);
    std::ranges::fill(m_finishes, 0);
    for (const Job& job : m_jobs)
        m_finishes[job.crew] = job.end;
    for (int crew = 0; m_problem.goal.returnToBase && crew < m_problem.crewCount(); ++crew) {
        const CrewStart& start = m_problem.crews[crew];
        Progress& progress = m_progress[crew];
        if (m_precedent.schedule)
            recallWay(crew, m_precedent.schedule->m_returns[crew]);
        Millis ticks = arrival(crew, start.base);
        if (ticks > std::exchange(progress.expectedTicks, never))
            ticks = arrival(crew, start.base);
        m_returns[crew] = {none, crew, progress.at, progress.ticks, ticks, ticks, 0, 0, progress.way};
        if (progress.at != start.base)
            m_finishes[crew] = std::max(progress.time, start.pace.endsAt(ticks));
    }
    return std::ranges::max(m_finishes) < never;
}

} // namespace roadmend
