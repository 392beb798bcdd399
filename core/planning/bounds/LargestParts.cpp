#include "core/planning/bounds/LargestParts.h"

#include "core/planning/proof/JobSplit.h"

#include <bit>

namespace roadmend {
namespace {

JobTable boundaryJobs(const Problem& problem, const std::vector<PartId>& parts, Effort& effort)
{
    const auto capped = [](Millis time) { return static_cast<TableTime>(std::min<Millis>(time, noWay)); };
    std::vector<std::pair<Terminal, Millis>> starts;
    starts.reserve(problem.crews.size());
    for (const CrewStart& crew : problem.crews)
        starts.emplace_back(crew.start, crew.available);
    const std::vector<Millis> earliest = Ways(problem, effort).search(starts, [&](ArcId arc, Millis time) {
        const Crossing& crossing = problem.crossing(arc);
        return std::max(time, crossing.ready) + (crossing.impassable ? crossing.repair : 0) + crossing.travel;
    });
    JobTable table{.jobCount = static_cast<int>(parts.size()), .between = TravelTable(), .limit = noWay - 1};
    std::vector<ArcId> arcs;
    for (int job = 0; job < table.jobCount; ++job) {
        for (const ArcId exit : problem.exits[parts[job]]) {
            for (const ArcId arc : {exit, reversed(exit)}) {
                const Crossing& crossing = problem.crossing(arc);
                table.options.push_back({job, capped(std::max(crossing.ready, earliest[problem.tail(arc)])),
                                         capped(crossing.repair + crossing.travel)});
                arcs.push_back(arc);
            }
        }
    }
    table.between = TravelTable(static_cast<int>(arcs.size()));
    for (int from = 0; from < std::ssize(arcs); ++from)
        for (int to = 0; to < std::ssize(arcs); ++to)
            table.between.row(from)[to] = capped(problem.travel(problem.head(arcs[from]), problem.tail(arcs[to])));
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

LargestParts::LargestParts(const Problem& problem, const std::vector<Millis>& joins)
{
    constexpr std::size_t mostParts = 13;
    constexpr std::size_t mostExits = 100;
    if (!problem.pacesArePlain() || problem.allowsHelp() || problem.crewCount() >= std::ssize(problem.targets) ||
        problem.crewCount() >= mostParts)
        return;
    std::vector<PartId> parts = problem.targets;
    std::ranges::stable_sort(parts, std::greater(), [&](PartId part) { return problem.part(part).people; });
    const auto clears = [&](ArcId exit) { return problem.crossing(exit).clears; };
    std::size_t exits = 0;
    std::erase_if(parts, [&](PartId part) {
        if (problem.part(part).people <= 0 || m_parts.size() == mostParts ||
            exits + problem.exits[part].size() > mostExits || std::ranges::any_of(problem.exits[part], clears))
            return true;
        exits += problem.exits[part].size();
        m_parts.emplace_back(joins[part], problem.part(part).people);
        return false;
    });

    Effort effort(0, {});
    JobSplit split(effort);
    const JobTable table = boundaryJobs(problem, parts, effort);
    std::vector<TableTime> alone(std::size_t{1} << parts.size());
    split.prepare(table, alone.size());
    for (JobSplit::JobSet set = 1; set < alone.size(); ++set)
        alone[set] = split.timeOf({0, set});
    std::vector<std::pair<Millis, double>> sets(alone.size());
    for (JobSplit::JobSet set = 0; const TableTime time : sharedAmong(problem.crewCount(), alone)) {
        if (set > 0) {
            const auto [earliest, people] = m_parts[std::countr_zero(set)];
            sets[set] = {std::max({Millis{time}, earliest, sets[set & (set - 1)].first}),
                         sets[set & (set - 1)].second + people};
        }
        ++set;
    }
    std::ranges::sort(sets);
    for (const auto& [time, people] : sets)
        if (m_reached.empty() || people > m_reached.back().second)
            m_reached.emplace_back(time, people);
}

double LargestParts::furtherWaitingAt(Millis time) const
{
    if (m_reached.empty())
        return 0;
    double withinReach = 0;
    for (const auto& [earliest, people] : m_parts)
        withinReach += earliest <= time ? people : 0;
    return withinReach -
           std::prev(std::ranges::upper_bound(m_reached, time, {}, &std::pair<Millis, double>::first))->second;
}

} // namespace roadmend
