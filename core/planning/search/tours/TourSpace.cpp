#include "core/planning/search/tours/TourSpace.h"

#include "core/planning/Unplannable.h"
#include "core/planning/graph/FirstCome.h"
#include "core/planning/search/tours/LatencySearch.h"
#include "core/planning/search/tours/TourSearch.h"
#include "core/planning/search/tours/TourTuning.h"

namespace roadmend {

static_assert(maxTerminals <= std::numeric_limits<std::int16_t>::max());

bool TourSpace::suits(const Problem& problem)
{
    return problem.passageIsFree() && problem.crewsStartAtBase() && problem.deadlines.empty() &&
           !problem.homesNeedJoining();
}

TourSpace::TourSpace(const Problem& problem)
    : m_problem(problem), m_legs(problem.partition), m_groupOf(problem.terminalCount() + 1, none)
{
    const int groupCount = static_cast<int>(problem.targets.size());
    for (int group = 0; group < groupCount; ++group) {
        for (const Terminal member : members(group))
            m_groupOf[member] = group;
        m_people.push_back(problem.goal.objective == Objective::People ? problem.part(problem.targets[group]).people
                                                                       : 0);
        m_countsPeople = m_countsPeople || m_people.back() > 0;
        m_hasChoices = m_hasChoices || members(group).size() > 1;
    }

    for (int group = 0; group < groupCount; ++group) {
        std::vector<TableTime> toGroup(problem.travel.size(), noWay);
        std::vector<std::int16_t> nearest(toGroup.size(), static_cast<std::int16_t>(members(group).front()));
        for (const Terminal member : members(group))
            for (Terminal from = 0; from < problem.travel.size(); ++from)
                if (const TableTime time = problem.travel.row(member)[from]; time < toGroup[from])
                    std::tie(toGroup[from], nearest[from]) = std::pair(time, member);
        if (m_hasChoices)
            m_nearestMember.push_back(std::move(nearest));

        std::vector<std::pair<TableTime, int>> others;
        for (int other = 0; other < groupCount; ++other)
            if (other != group)
                others.emplace_back(
                    toGroup[std::ranges::min(members(other), {}, [&](Terminal at) { return toGroup[at]; })], other);
        const auto kept = others.begin() + std::min<std::ptrdiff_t>(TourTuning::mostNeighbours, std::ssize(others));
        std::ranges::nth_element(others, kept);
        std::sort(others.begin(), kept);
        std::transform(others.begin(), kept, std::back_inserter(m_neighbours.emplace_back()),
                       [](const auto& other) { return other.second; });
    }
}

std::unique_ptr<Search> TourSpace::makeSearch(Random random) const
{
    if (m_countsPeople)
        return std::make_unique<LatencySearch>(*this, random);
    return std::make_unique<TourSearch>(*this, random);
}

std::int64_t TourSpace::thoroughSteps() const
{
    return m_countsPeople ? TourTuning::latencySteps(size()) : TourTuning::thoroughSteps(size());
}

Plan TourSpace::plan(const Stops& stops)
{
    return planThroughTerminals(m_problem, m_legs, stops);
}

Stops TourSpace::stopsOf(const Plan& earlier) const
{
    std::vector<Terminal> stopAt(m_problem.partition.cut().nodeCount(), none);
    for (Terminal terminal = 0; terminal < m_problem.terminalCount(); ++terminal)
        if (groupOf(terminal) != none)
            stopAt[m_problem.nodeOf[terminal]] = terminal;
    Stops stops(m_problem.crewCount());
    std::vector<bool> visited(size());
    for (std::size_t crew = 0; crew < std::min(stops.size(), earlier.routes.size()); ++crew) {
        const PartId home = m_problem.partOf[m_problem.crews[crew].base];
        for (const Step& step : earlier.routes[crew]) {
            const Terminal stop =
                stopAt[m_problem.partition.cut().nodeNear(spotOn(m_problem.partition.network(), step.link, step.to))];
            if (stop == none || visited[groupOf(stop)] ||
                m_problem.part(m_problem.partOf[stop]).region != m_problem.part(home).region)
                continue;
            visited[groupOf(stop)] = true;
            stops[crew].push_back(stop);
        }
    }
    return stops;
}

void TourSpace::mark(Trails& trails, const Stops& stops, double totalSeconds) const
{
    for (const std::vector<Terminal>& tour : stops) {
        int previous = none;
        for (const Terminal stop : tour)
            trails.mark(std::exchange(previous, groupOf(stop)), groupOf(stop), totalSeconds);
    }
}

} // namespace roadmend
