#include "core/planning/search/repairs/Schedule.h"

#include "core/planning/Unplannable.h"

#include <bit>

namespace roadmend {
namespace {

constexpr int crewBits = std::bit_width(static_cast<unsigned>(maxCrews - 1));

} // namespace

Schedule::Schedule(const Problem& problem, const OpenTimes& open)
    : m_problem(problem),
      m_freePassage(problem.passageIsFree()),
      m_roads(problem, open),
      m_jobOf(problem.crossings.size(), none),
      m_finishes(problem.crewCount()),
      m_progress(problem.crewCount())
{
}

bool Schedule::run(Stops& lists)
{
    // A second pass makes the times depend on the reordered lists alone.
    const Pass first = pass(lists);
    return (first == Pass::Reordered ? pass(lists) : first) == Pass::Done;
}

inline Millis Schedule::arrival(const Progress& crew, Terminal to) const
{
    if (!m_freePassage)
        return m_roads.hasReached(m_problem.partOf[to]) ? m_roads.arrival(crew.at, to, crew.clock) : never;
    const Millis travel = m_problem.travel(crew.at, to);
    return travel == noWay ? never : crew.clock + travel;
}

inline void Schedule::enqueue(int crew, const Stops& lists)
{
    if (m_progress[crew].next == std::ssize(lists[crew]))
        return;
    const std::int64_t key = m_progress[crew].clock << crewBits | crew;
    std::size_t at = m_ready.size();
    m_ready.push_back(key);
    for (; at > 0 && m_ready[at - 1] < key; --at)
        m_ready[at] = m_ready[at - 1];
    m_ready[at] = key;
}

inline bool Schedule::tryJob(int crew, ArcId& arc)
{
    Progress& progress = m_progress[crew];
    Millis begin = arrival(progress, m_problem.tail(arc));
    if (begin >= never) {
        begin = arrival(progress, m_problem.head(arc));
        if (begin >= never)
            return false;
        arc = reversed(arc);
    }
    const Crossing& crossing = m_problem.crossing(arc);
    m_jobOf[crossingOf(arc)] = static_cast<int>(m_jobs.size());
    const Job& job = m_jobs.emplace_back(
        Job{arc, crew, progress.at, progress.clock, begin, begin + crossing.travel + crossing.repair});
    if (!m_freePassage)
        m_roads.add(arc, gate(job));
    progress = {progress.next + 1, m_problem.head(arc), job.end};
    return true;
}

inline void Schedule::resumeWaitingCrews(const Stops& lists)
{
    const PartId reached = m_problem.partOf[m_problem.head(m_jobs.back().arc)];
    std::erase_if(m_waiting, [&](int crew) {
        const Crossing& wanted = m_problem.crossing(lists[crew][m_progress[crew].next]);
        if (!m_roads.hasManyRoots() && m_problem.partOf[wanted.ends[0]] != reached &&
            m_problem.partOf[wanted.ends[1]] != reached)
            return false;
        enqueue(crew, lists);
        return true;
    });
}

bool Schedule::breakDeadlock(Stops& lists)
{
    for (int ahead = 1, listsLeft = 1; listsLeft > 0; ++ahead) {
        listsLeft = 0;
        for (const int crew : m_waiting) {
            const Progress& progress = m_progress[crew];
            if (progress.next + ahead >= std::ssize(lists[crew]))
                continue;
            ++listsLeft;
            const auto job = lists[crew].begin() + progress.next + ahead;
            if (arrival(progress, m_problem.tail(*job)) < never || arrival(progress, m_problem.head(*job)) < never) {
                std::rotate(job - ahead, job, job + 1);
                enqueue(crew, lists);
                std::erase(m_waiting, int{crew});
                return true;
            }
        }
    }
    return false;
}

Schedule::Pass Schedule::pass(Stops& lists)
{
    for (const Job& job : m_jobs)
        m_jobOf[crossingOf(job.arc)] = none;
    m_jobs.clear();
    m_roads.clear();
    m_ready.clear();
    m_waiting.clear();
    for (int crew = 0; crew < m_problem.crewCount(); ++crew) {
        m_progress[crew] = {0, m_problem.crews[crew].start, m_problem.crews[crew].available};
        enqueue(crew, lists);
    }

    Pass result = Pass::Done;
    while (!m_ready.empty() || !m_waiting.empty()) {
        if (m_ready.empty()) {
            if (!breakDeadlock(lists))
                return Pass::Failed;
            result = Pass::Reordered;
        }
        const int crew = static_cast<int>(m_ready.back() & ((1 << crewBits) - 1));
        m_ready.pop_back();
        ArcId& arc = lists[crew][m_progress[crew].next];
        if (const Crossing& crossing = m_problem.crossing(arc);
            crossing.pinnedCrew != none &&
            (crossing.pinnedCrew != crew || (crossing.underWay && m_progress[crew].next > 0)))
            return Pass::Failed;
        if (!tryJob(crew, arc)) {
            m_waiting.push_back(crew);
            continue;
        }
        enqueue(crew, lists);
        if (!m_waiting.empty())
            resumeWaitingCrews(lists);
    }

    for (int crew = 0; crew < m_problem.crewCount(); ++crew) {
        const Progress& progress = m_progress[crew];
        if (m_problem.goal.returnToBase && progress.at != m_problem.crews[crew].base)
            m_finishes[crew] = arrival(progress, m_problem.crews[crew].base);
        else
            m_finishes[crew] = lists[crew].empty() ? 0 : progress.clock;
        if (m_finishes[crew] >= never)
            return Pass::Failed;
    }
    return result;
}

double Schedule::peopleDelay() const
{
    m_byEnd.clear();
    for (const Job& job : m_jobs)
        m_byEnd.emplace_back(job.end, job.arc);
    std::ranges::sort(m_byEnd);
    m_joined.reset(m_problem.partCount);
    m_peopleWaiting.assign(m_problem.partCount, 0);
    for (const PartId part : m_problem.targets)
        m_peopleWaiting[part] = m_problem.part(part).people;

    // Home parts have the lowest ids, and a set is named by its lowest member.
    double delay = 0;
    for (const auto& [end, arc] : m_byEnd) {
        const auto [kept, merged] = std::minmax({m_joined.find(m_problem.partOf[m_problem.tail(arc)]),
                                                 m_joined.find(m_problem.partOf[m_problem.head(arc)])});
        if (!m_joined.join(kept, merged))
            continue;
        if (kept < m_problem.homeCount)
            delay += m_peopleWaiting[merged] * static_cast<double>(end);
        else
            m_peopleWaiting[kept] += m_peopleWaiting[merged];
    }
    return delay;
}

double Schedule::importanceDelay() const
{
    double delay = 0;
    for (int crossing = 0; crossing < std::ssize(m_jobOf); ++crossing)
        if (const Job* job = jobOn(crossing))
            delay += m_problem.crossings[crossing].importance * static_cast<double>(job->end);
    return delay;
}

} // namespace roadmend
