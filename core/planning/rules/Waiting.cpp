#include "core/planning/rules/Waiting.h"

namespace roadmend {

void Waiting::measure(std::vector<Opening>& repairs)
{
    delay = 0;
    late = complete = 0;
    usedWaters.clear();
    awaitedWaters.clear();
    delaysUpTo.clear();
    m_joined.reset();
    m_sets.assign(m_problem.partCount, {});
    std::fill_n(m_sets.begin(), m_problem.homeCount, Set{0, true});
    for (const PartId part : m_problem.targets)
        m_sets[part] = {m_problem.part(part).people, true};
    for (const Problem::Deadline& deadline : m_problem.deadlines)
        m_sets[deadline.part].holdsDeadline = true;

    for (std::size_t next = 1; next < repairs.size(); ++next)
        for (std::size_t at = next; at > 0 && repairs[at - 1].time > repairs[at].time; --at)
            std::swap(repairs[at - 1], repairs[at]);
    auto water = m_problem.waters.begin();
    const auto letWaterFall = [&](Millis until) {
        for (; water != m_problem.waters.end() && m_problem.crossings[*water].ready <= until; ++water)
            open(*water, m_problem.crossings[*water].ready);
    };
    for (const auto& [time, crossing] : repairs) {
        letWaterFall(time);
        open(crossing, time);
    }
    letWaterFall(never);
}

void Waiting::open(int crossing, Millis time)
{
    const auto [a, b] = m_problem.partsAt(crossing);
    const auto [kept, merged] = std::minmax({m_joined.setOf(a), m_joined.setOf(b)});
    if (kept == merged)
        return;
    Set& into = m_sets[kept];
    const Set& added = m_sets[merged];
    const bool isAwaited = into.holdsRequired && added.holdsRequired;
    complete = isAwaited ? time : complete;
    if (m_problem.crossings[crossing].clears) {
        usedWaters.push_back(crossing);
        if (isAwaited)
            awaitedWaters.push_back(time);
    }
    if (kept >= m_problem.homeCount) {
        into = {into.people + added.people, into.holdsRequired || added.holdsRequired,
                into.holdsDeadline || added.holdsDeadline};
    } else {
        delay += added.people * static_cast<double>(time);
        if (added.people > 0)
            delaysUpTo.emplace_back(delay, crossing);
        if (added.holdsDeadline)
            for (const Problem::Deadline& deadline : m_problem.deadlines)
                late += m_joined.setOf(deadline.part) == merged ? std::max<Millis>(0, time - deadline.due) : 0;
    }
    m_joined.open(crossing);
}

} // namespace roadmend
