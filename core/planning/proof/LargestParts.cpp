#include "core/planning/proof/LargestParts.h"

#include "core/planning/graph/Ways.h"
#include "core/planning/proof/JobSplit.h"

#include <bit>

namespace roadmend {
namespace {

JobTable boundaryJobs(const Problem& problem, const EarliestJoins& joins, const std::vector<PartId>& parts)
{
    const std::vector<Millis> earliest = Ways(problem).search(problem.starts(), [&](ArcId arc, Millis time) {
        const Crossing& crossing = problem.crossing(arc);
        return std::max(time, crossing.ready) + (crossing.impassable ? crossing.repair : 0) + crossing.travel;
    });
    JobTable table{.jobCount = static_cast<int>(parts.size()), .between = TravelTable(), .limit = noWay - 1};
    std::vector<ArcId> arcs;
    for (int job = 0; job < table.jobCount; ++job) {
        for (const ArcId exit : problem.exits[parts[job]]) {
            if (joins.byArc(reversed(exit)) == never)
                continue;
            for (const ArcId arc : {exit, reversed(exit)}) {
                const Crossing& crossing = problem.crossing(arc);
                table.options.push_back({job, toTable(std::max(crossing.ready, earliest[problem.tail(arc)])),
                                         toTable(crossing.repair + crossing.travel)});
                arcs.push_back(arc);
            }
        }
    }
    table.between = TravelTable(static_cast<int>(arcs.size()));
    for (int from = 0; from < std::ssize(arcs); ++from)
        for (int to = 0; to < std::ssize(arcs); ++to)
            table.between.row(from)[to] = toTable(problem.travel(problem.head(arcs[from]), problem.tail(arcs[to])));
    // The releases have the way from the nearest start.
    table.teams = {{problem.crewCount(), std::vector<TableTime>(arcs.size()), std::vector<TableTime>(arcs.size())}};
    return table;
}

/// From each set's time for one crew, its time for several.
std::vector<TableTime> sharedAmong(int crews, const std::vector<TableTime>& alone)
{
    std::vector<TableTime> times = alone;
    for (int sharers = 2; sharers <= crews; ++sharers) {
        // Downwards, so that the smaller sets still hold the times for one crew fewer.
        for (auto set = static_cast<JobSplit::JobSet>(times.size() - 1); set > 0; --set) {
            const JobSplit::JobSet withoutLowest = set & (set - 1);
            for (JobSplit::JobSet others = std::popcount(set) < sharers ? 0 : withoutLowest; others > 0;
                 others = (others - 1) & withoutLowest)
                times[set] = std::min(times[set], std::max(times[others], alone[set ^ others]));
        }
    }
    return times;
}

} // namespace

LargestParts::LargestParts(const Problem& problem, const EarliestJoins& joins)
{
    choose(problem, joins);
    if (m_parts.empty())
        return;
    Effort effort(0, {});
    JobSplit split(effort);
    const JobTable table = boundaryJobs(problem, joins, m_parts);
    std::vector<TableTime> alone(all() + 1);
    split.prepare(table, alone.size());
    for (Set set = 1; set <= all(); ++set)
        alone[set] = split.timeOf({0, set});
    timeOrders(problem, joins, sharedAmong(problem.crewCount(), alone));
}

void LargestParts::choose(const Problem& problem, const EarliestJoins& joins)
{
    constexpr std::size_t mostParts = 13;
    constexpr std::size_t mostExits = 100;
    if (!problem.pacesArePlain() || problem.allowsHelp() || problem.crewCount() >= mostParts)
        return;
    const auto clears = [&](ArcId exit) { return problem.crossing(exit).clears; };
    std::size_t exits = 0;
    for (const PartId part : joins.mostAwaited()) {
        if (m_parts.size() < mostParts && exits + problem.exits[part].size() <= mostExits &&
            std::ranges::none_of(problem.exits[part], clears)) {
            exits += problem.exits[part].size();
            m_parts.push_back(part);
        }
    }
}

/// `repaired` has, for each set, when the crews could have made its repairs.
void LargestParts::timeOrders(const Problem& problem, const EarliestJoins& joins,
                              const std::vector<TableTime>& repaired)
{
    std::vector<bool> isChosen(problem.partCount);
    for (const PartId part : m_parts)
        isChosen[part] = true;
    const std::vector<Millis> fromHome = joins.fromHome(isChosen);
    std::vector<std::vector<Millis>> fromChosen;
    fromChosen.reserve(m_parts.size());
    for (const PartId part : m_parts)
        fromChosen.push_back(joins.from({part}, isChosen));

    m_times.resize(repaired.size() * m_parts.size());
    std::vector<Millis> earliest(repaired.size(), never);
    earliest[0] = 0;
    for (Set set = 1; set <= all(); ++set) {
        for (Set lasts = set; lasts > 0; lasts &= lasts - 1) {
            const int last = std::countr_zero(lasts);
            const Set before = set ^ Set { 1 } << last;
            Millis entered = fromHome[m_parts[last]];
            for (Set others = before; others > 0; others &= others - 1)
                entered = std::min(entered, fromChosen[std::countr_zero(others)][m_parts[last]]);
            const Millis time = std::max({entered, earliest[before], Millis{repaired[set]}, joins.of(m_parts[last])});
            m_times[set * m_parts.size() + last] = time;
            earliest[set] = std::min(earliest[set], time);
        }
    }
}

} // namespace roadmend
