#include "core/planning/search/repairs/Waiting.h"

namespace roadmend {

void Waiting::measure(const Schedule& schedule)
{
    delay = 0;
    late = 0;
    usedWaters.clear();
    awaitedWaters.clear();
    const Objective objective = m_problem.goal.objective;
    for (int crossing = 0; objective == Objective::Importance && crossing < m_problem.crossingCount(); ++crossing)
        if (const Schedule::Job* job = schedule.jobOn(crossing))
            delay += m_problem.crossings[crossing].importance * static_cast<double>(job->end);
    if (objective != Objective::People && m_problem.waters.empty() && m_problem.deadlines.empty())
        return;

    m_joined.reset(m_problem.partCount);
    m_sets.assign(m_problem.partCount, {});
    for (PartId home = 0; home < m_problem.homeCount; ++home) {
        m_sets[home].holdsRequired = true;
        m_joined.join(m_problem.hasGateways ? 0 : home, home);
    }
    for (const PartId part : m_problem.targets)
        m_sets[part] = {objective == Objective::People ? m_problem.part(part).people : 0, true};
    for (const Problem::Deadline& deadline : m_problem.deadlines)
        m_sets[deadline.part].holdsDeadline = true;

    // Jobs come in the order of their beginnings, which is close to that of their ends.
    m_byEnd.clear();
    for (const Schedule::Job& job : schedule.jobs()) {
        if (isHelp(job.arc))
            continue;
        std::size_t at = m_byEnd.size();
        for (m_byEnd.emplace_back(); at > 0 && m_byEnd[at - 1].first > job.end; --at)
            m_byEnd[at] = m_byEnd[at - 1];
        m_byEnd[at] = {job.end, crossingOf(job.arc)};
    }
    auto water = m_problem.waters.begin();
    const auto letWaterFall = [&](Millis until) {
        for (; water != m_problem.waters.end() && m_problem.crossings[*water].ready <= until; ++water)
            open(*water, m_problem.crossings[*water].ready);
    };
    for (const auto& [end, crossing] : m_byEnd) {
        letWaterFall(end);
        open(crossing, end);
    }
    letWaterFall(never);
}

void Waiting::open(int crossing, Millis time)
{
    // Home parts have the lowest ids, and a set is named by its lowest member.
    const auto [a, b] = m_problem.partsAt(crossing);
    const auto [kept, merged] = std::minmax({m_joined.find(a), m_joined.find(b)});
    if (kept == merged)
        return;
    Set& into = m_sets[kept];
    const Set& added = m_sets[merged];
    if (m_problem.crossings[crossing].clears) {
        usedWaters.push_back(crossing);
        if (into.holdsRequired && added.holdsRequired)
            awaitedWaters.push_back(time);
    }
    if (kept >= m_problem.homeCount) {
        into = {into.people + added.people, into.holdsRequired || added.holdsRequired,
                into.holdsDeadline || added.holdsDeadline};
    } else {
        delay += added.people * static_cast<double>(time);
        if (added.holdsDeadline)
            for (const Problem::Deadline& deadline : m_problem.deadlines)
                late += m_joined.find(deadline.part) == merged ? std::max<Millis>(0, time - deadline.due) : 0;
    }
    m_joined.join(kept, merged);
}

} // namespace roadmend
