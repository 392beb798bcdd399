#include "core/planning/bounds/EarliestJoins.h"

#include "core/planning/bounds/EarliestOpenings.h"

#include <numeric>
#include <queue>

namespace roadmend {

EarliestJoins::EarliestJoins(const Problem& problem) : m_problem(problem)
{
    const EarliestOpenings earliest(problem);
    const std::vector<Millis> openings = earliest.within(never);
    Millis complete = 0;
    m_joins = earliest.joinTimes(openings, complete);
    for (const Millis opening : openings)
        m_byArc.insert(m_byArc.end(), 2, opening);

    // Each part takes a search of all the others.
    constexpr int mostParts = 400;
    std::vector<double> awaitedBy(problem.partCount);
    std::vector<bool> isBarred(problem.partCount);
    for (PartId part = problem.homeCount; part < problem.partCount && problem.partCount <= mostParts; ++part) {
        isBarred[part] = true;
        const std::vector<Millis> joinsWithout = fromHome(isBarred);
        isBarred[part] = false;
        for (const ArcId exit : problem.exits[part])
            m_byArc[reversed(exit)] =
                std::max(m_byArc[reversed(exit)], joinsWithout[problem.partOf[problem.head(exit)]]);
        if (awaitedBy[part] = peopleWhoWaitFor(part, joinsWithout); awaitedBy[part] > 0)
            m_mostAwaited.push_back(part);
    }
    std::ranges::stable_sort(m_mostAwaited, std::greater(), [&](PartId part) { return awaitedBy[part]; });
}

double EarliestJoins::peopleWhoWaitFor(PartId part, const std::vector<Millis>& joinsWithout) const
{
    // Those who would wait twice as long without it count in full.
    double people = 0;
    for (const PartId other : m_problem.targets) {
        const double longer = static_cast<double>(joinsWithout[other]) / static_cast<double>(m_joins[other] + 1) - 1;
        people += m_problem.part(other).people * (other == part ? 1 : std::clamp(longer, 0.0, 1.0));
    }
    return people;
}

std::vector<Millis> EarliestJoins::from(const std::vector<PartId>& sources, const std::vector<bool>& isBarred) const
{
    std::vector<Millis> times(m_problem.partCount, never);
    std::priority_queue<std::pair<Millis, PartId>, std::vector<std::pair<Millis, PartId>>, std::greater<>> queue;
    for (const PartId source : sources)
        queue.emplace(times[source] = 0, source);
    while (!queue.empty()) {
        const auto [time, part] = queue.top();
        queue.pop();
        if (time > times[part])
            continue;
        for (const ArcId exit : m_problem.exits[part]) {
            const PartId next = m_problem.partOf[m_problem.head(exit)];
            if (const Millis joined = std::max(time, m_byArc[exit]); joined < times[next]) {
                times[next] = joined;
                if (!isBarred[next])
                    queue.emplace(joined, next);
            }
        }
    }
    return times;
}

std::vector<Millis> EarliestJoins::fromHome(const std::vector<bool>& isBarred) const
{
    std::vector<PartId> homes(m_problem.homeCount);
    std::iota(homes.begin(), homes.end(), 0);
    return from(homes, isBarred);
}

} // namespace roadmend
