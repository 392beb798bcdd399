#include "core/planning/proof/ExactTours.h"

namespace roadmend {
namespace {

/// Routes from different homes may meet in any part, so then all parts matter.
std::vector<PartId> partsThatMatter(const Problem& problem)
{
    if (!problem.homesNeedJoining())
        return problem.targets;
    std::vector<PartId> parts;
    for (PartId part = 0; part < problem.partCount; ++part)
        if (!problem.boundary[part].empty())
            parts.push_back(part);
    return parts;
}

} // namespace

bool ExactTours::canProve(const Problem& problem)
{
    return problem.goal.objective == Objective::Time && problem.passageIsFree() && problem.crewsStartAtBase() &&
           problem.deadlines.empty() && std::ssize(partsThatMatter(problem)) <= mostParts;
}

ExactTours::ExactTours(const Problem& problem, std::function<bool()> mustStop)
    : ExactTours(problem, partsThatMatter(problem), std::move(mustStop))
{
    m_joinsHomes = problem.homesNeedJoining();
}

ExactTours::ExactTours(const Problem& problem, std::vector<PartId> parts, std::function<bool()> mustStop)
    : m_problem(problem), m_mustStop(std::move(mustStop)), m_parts(std::move(parts))
{
    for (const PartId part : m_parts)
        m_stops.insert(m_stops.end(), problem.boundary[part].begin(), problem.boundary[part].end());
    std::map<std::pair<Terminal, Terminal>, std::vector<int>> byEnds;
    for (int crew = 0; crew < problem.crewCount(); ++crew)
        byEnds[{problem.crews[crew].start, problem.finish(crew)}].push_back(crew);
    for (auto& [ends, crews] : byEnds)
        m_crewsOfKind.push_back(std::move(crews));
}

TourGraph ExactTours::graphFor(int crew) const
{
    TourGraph graph{.between = TravelTable(static_cast<int>(m_stops.size()))};
    for (int group = 0; group < std::ssize(m_parts); ++group)
        graph.groupOf.insert(graph.groupOf.end(), m_problem.boundary[m_parts[group]].size(), group);
    for (int stop = 0; stop < graph.stopCount(); ++stop) {
        const TableTime* times = m_problem.travel.row(m_stops[stop]);
        std::ranges::transform(m_stops, graph.between.row(stop), [times](Terminal to) { return times[to]; });
        graph.fromStart.push_back(times[m_problem.crews[crew].start]);
        graph.toFinish.push_back(times[m_problem.finish(crew)]);
    }
    return graph;
}

bool ExactTours::optimise(std::vector<Millis>& times, int ranks)
{
    if (times.front() >= noWay)
        return false;
    m_split = {.groupCount = static_cast<int>(m_parts.size())};
    for (int group = 0; group < m_split.groupCount; ++group) {
        const Part& part = m_problem.part(m_parts[group]);
        m_split.required |= part.required ? GroupSet{1} << group : 0;
        if (m_joinsHomes && part.reach == Reach::Home && m_problem.firstOfRegion[m_parts[group]] == m_parts[group])
            m_split.roots |= GroupSet{1} << group;
    }
    for (const std::vector<int>& crews : m_crewsOfKind) {
        auto tourTimes = subsetTourTimes(graphFor(crews.front()), static_cast<TableTime>(times.front()), m_mustStop);
        if (!tourTimes)
            return false;
        const auto home = std::ranges::find(m_parts, m_problem.partOf[m_problem.crews[crews.front()].start]);
        m_split.kinds.push_back({static_cast<int>(crews.size()), std::move(*tourTimes),
                                 home == m_parts.end() ? 0 : GroupSet{1} << (home - m_parts.begin())});
    }
    try {
        m_shares = CrewSplit(m_split, m_mustStop).improve(times, ranks);
    } catch (const CrewSplit::Stopped&) {
        return false;
    }
    return true;
}

std::optional<Stops> ExactTours::betterTours() const
{
    if (!m_shares)
        return std::nullopt;
    Stops tours(m_problem.crewCount());
    std::vector<int> busy(m_crewsOfKind.size());
    for (const Share share : *m_shares) {
        const int crew = m_crewsOfKind[share.kind][busy[share.kind]++];
        for (const int stop :
             bestTourThrough(graphFor(crew), share.groups, m_split.kinds[share.kind].tourTimes[share.groups]))
            tours[crew].push_back(m_stops[stop]);
    }
    return tours;
}

} // namespace roadmend
