#include "core/planning/proof/EarliestJoins.h"

#include "core/planning/proof/EarliestOpenings.h"

#include <numeric>

namespace roadmend {

EarliestJoins::EarliestJoins(const Problem& problem) : m_problem(problem)
{
    for (const Millis opening : EarliestOpenings(problem).within(never))
        m_byArc.insert(m_byArc.end(), 2, opening);
    m_joins = fromHome(std::vector<bool>(problem.partCount));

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
    Dijkstra<Millis> joins(m_problem.partCount);
    for (const PartId source : sources)
        joins.reach(source, 0, none);
    for (PartId part = joins.next(); part != none; part = joins.next())
        if (!isBarred[part] || joins.via(part) == none)
            for (const ArcId exit : m_problem.exits[part])
                joins.reach(m_problem.partOf[m_problem.head(exit)], std::max(joins.costs()[part], m_byArc[exit]), exit);
    return joins.costs();
}

std::vector<Millis> EarliestJoins::fromHome(const std::vector<bool>& isBarred) const
{
    std::vector<PartId> homes(m_problem.homeCount);
    std::iota(homes.begin(), homes.end(), 0);
    return from(homes, isBarred);
}

} // namespace roadmend
