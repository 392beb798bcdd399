#include "core/planning/proof/Branch.h"

#include "core/planning/proof/RepairWork.h"
#include "core/planning/rules/JoinedParts.h"

#include <array>
#include <numeric>

namespace roadmend {
namespace {

JoinedParts joinedBy(const Problem& problem, const Verdicts& verdicts)
{
    JoinedParts joined(problem);
    for (int crossing = 0; crossing < problem.crossingCount(); ++crossing)
        if (verdicts[crossing] == Verdict::Repaired)
            joined.open(crossing);
    return joined;
}

} // namespace

Branch::Branch(const Problem& problem, Millis limit, Effort& effort)
    : m_problem(problem),
      m_limit(limit),
      m_effort(effort),
      m_ways(problem, &effort),
      m_starts(problem.starts()),
      m_distances(problem.terminalCount())
{
    for (int index = 0; index < problem.crewCount(); ++index) {
        const CrewStart& crew = problem.crews[index];
        m_bases.emplace_back(crew.base, 0);
        const auto team = std::ranges::find_if(m_teams, [&](const std::vector<int>& members) {
            const CrewStart& other = problem.crews[members.front()];
            return other.start == crew.start && other.available == crew.available &&
                   problem.finish(members.front()) == problem.finish(index);
        });
        (team == m_teams.end() ? m_teams.emplace_back() : *team).push_back(index);
    }
    if (std::ssize(m_teams) > mostTeams) {
        m_teams = {std::vector<int>(problem.crewCount())};
        std::iota(m_teams[0].begin(), m_teams[0].end(), 0);
    }
}

const std::vector<Millis>& Branch::distancesFrom(const Sources& sources)
{
    return m_ways.search(sources, [this](ArcId arc, Millis time) {
        return m_verdicts[crossingOf(arc)] == Verdict::Closed ? never : time + m_problem.crossing(arc).travel;
    });
}

bool Branch::narrow(Verdicts& verdicts)
{
    m_verdicts = verdicts;
    if (!closeWhatIsTooLate())
        return false;
    verdicts = m_verdicts;
    std::vector<bool> closed(verdicts.size());
    for (std::size_t crossing = 0; crossing < closed.size(); ++crossing)
        closed[crossing] = verdicts[crossing] == Verdict::Closed;
    if (std::exchange(m_closedThen, closed) != closed)
        for (std::vector<Millis>& row : m_distances)
            row.clear();
    return findJobs();
}

bool Branch::closeWhatIsTooLate()
{
    for (bool closedAny = true; std::exchange(closedAny, false);) {
        m_wayHome =
            m_problem.goal.returnToBase ? distancesFrom(m_bases) : std::vector<Millis>(m_problem.terminalCount());
        m_releases.assign(2 * m_verdicts.size(), never);
        m_ways.search(m_starts, [this](ArcId arc, Millis time) {
            const Crossing& crossing = m_problem.crossing(arc);
            const Millis begin = std::max(time, crossing.ready);
            const Millis end = begin + crossing.repair + crossing.travel;
            if (m_verdicts[crossingOf(arc)] == Verdict::Closed ||
                (!crossing.clears && end + m_wayHome[m_problem.head(arc)] > m_limit))
                return never;
            m_releases[arc] = begin;
            return crossing.passableFrom(begin + crossing.travel, end);
        });
        for (int crossing = 0; crossing < m_problem.crossingCount(); ++crossing) {
            if (m_verdicts[crossing] == Verdict::Closed || m_problem.crossings[crossing].clears ||
                std::min(m_releases[2 * crossing], m_releases[2 * crossing + 1]) < never)
                continue;
            if (std::exchange(m_verdicts[crossing], Verdict::Closed) == Verdict::Repaired)
                return false;
            closedAny = true;
        }
    }
    return true;
}

/// The parts that crews can get to before the job is begun.
std::vector<bool> Branch::reachedWithout(const Job& job) const
{
    std::vector<bool> isReached(m_problem.partCount);
    std::vector<PartId> parts;
    const auto reach = [&](PartId part) {
        if (!isReached[part] && std::ranges::count(job.parts, part) == 0) {
            isReached[part] = true;
            parts.push_back(part);
        }
    };
    for (const auto& [start, time] : m_starts)
        reach(m_problem.partOf[start]);
    while (!parts.empty()) {
        const PartId part = parts.back();
        parts.pop_back();
        for (const ArcId exit : m_problem.exits[part])
            if (m_releases[exit] < never && (!job.parts.empty() || crossingOf(exit) != crossingOf(job.arcs.front())))
                reach(m_problem.partOf[m_problem.head(exit)]);
    }
    m_effort.spend(10 * std::ssize(m_releases));
    return isReached;
}

bool Branch::findJobs()
{
    m_jobs.clear();
    for (int crossing = 0; crossing < m_problem.crossingCount(); ++crossing)
        if (m_verdicts[crossing] == Verdict::Repaired && !m_problem.crossings[crossing].clears)
            m_jobs.push_back({{2 * crossing, 2 * crossing + 1}});

    // The first crew to get into a group with no crew of its own follows a repair that was begun from outside.
    JoinedParts joined = joinedBy(m_problem, m_verdicts);
    std::vector<bool> isWanted(m_problem.partCount);
    for (const PartId part : m_problem.targets)
        isWanted[joined.setOf(part)] = !joined.reachesHome(part);
    for (const auto& [start, time] : m_starts)
        isWanted[joined.setOf(m_problem.partOf[start])] = false;
    std::vector<Job> groups(m_problem.partCount);
    for (PartId part = 0; part < m_problem.partCount; ++part) {
        if (const int group = joined.setOf(part); isWanted[group]) {
            groups[group].parts.push_back(part);
            for (const ArcId exit : m_problem.exits[part])
                if (joined.setOf(m_problem.partOf[m_problem.head(exit)]) != group)
                    groups[group].arcs.push_back(reversed(exit));
        }
    }
    std::ranges::copy_if(groups, std::back_inserter(m_jobs), [](const Job& group) { return !group.parts.empty(); });

    for (Job& job : m_jobs) {
        const std::vector<bool> isReached = reachedWithout(job);
        std::erase_if(job.arcs, [&](ArcId arc) {
            return m_releases[arc] >= never || !isReached[m_problem.partOf[m_problem.tail(arc)]];
        });
        job.weight = never;
        for (const ArcId arc : job.arcs)
            job.weight =
                std::min(job.weight, m_releases[arc] + m_problem.crossing(arc).repair + m_wayHome[m_problem.head(arc)]);
    }
    std::ranges::stable_sort(m_jobs, std::greater(), &Job::weight);
    return m_jobs.empty() || m_jobs.front().weight < never;
}

Millis Branch::leastOtherWork(int count) const
{
    Millis work = 0;
    std::vector<bool> isRoot(m_problem.partCount);
    std::vector<PartId> wanted;
    for (const auto& [start, time] : m_starts)
        isRoot[m_problem.partOf[start]] = true;
    for (int index = 0; const Job& job : m_jobs) {
        if (index++ < count)
            std::ranges::for_each(job.parts, [&](PartId part) { isRoot[part] = true; });
        else if (job.parts.empty())
            work += m_problem.crossing(job.arcs.front()).repair;
        else
            wanted.push_back(job.parts.front());
    }
    std::vector<Millis> costs = repairTimesOf(m_problem);
    for (ArcId arc = 0; arc < std::ssize(costs); ++arc)
        costs[arc] = m_verdicts[crossingOf(arc)] == Verdict::Repaired ? 0
                     : m_releases[arc] < never                        ? costs[arc]
                                                                      : never;
    m_effort.spend(100 * std::ssize(costs));
    return work + leastRepairWork(m_problem, std::move(costs), isRoot, wanted).work;
}

JobTable Branch::table(int count, std::vector<ArcId>& arcs)
{
    const bool isWhole = count == std::ssize(m_jobs);
    JobTable table{.jobCount = count, .between = TravelTable(), .limit = toTable(m_limit)};
    if (!isWhole)
        table.sumLimit = m_problem.crewCount() * m_limit - leastOtherWork(count);
    arcs.clear();
    for (int job = 0; job < count; ++job) {
        for (const ArcId arc : m_jobs[job].arcs) {
            // A crew that has to wait could do some of the other work meanwhile.
            table.options.push_back({job, isWhole ? toTable(m_releases[arc]) : 0,
                                     toTable(m_problem.crossing(arc).repair + m_problem.crossing(arc).travel)});
            arcs.push_back(arc);
        }
    }
    const auto from = [this](Terminal end) -> const std::vector<Millis>& {
        if (m_distances[end].empty())
            m_distances[end] = distancesFrom({{end, 0}});
        return m_distances[end];
    };
    table.between = TravelTable(static_cast<int>(arcs.size()));
    for (int first = 0; first < std::ssize(arcs); ++first) {
        const std::vector<Millis>& row = from(m_problem.head(arcs[first]));
        std::ranges::transform(arcs, table.between.row(first),
                               [&](ArcId next) { return toTable(row[m_problem.tail(next)]); });
    }
    m_effort.spend(4 * std::ssize(arcs) * std::ssize(arcs));
    for (const std::vector<int>& members : m_teams) {
        const std::vector<TableTime> far(arcs.size(), noWay);
        JobTable::Team& team = table.teams.emplace_back(JobTable::Team{static_cast<int>(members.size()), far, far});
        for (const int member : members) {
            const CrewStart& crew = m_problem.crews[member];
            for (std::size_t option = 0; option < arcs.size(); ++option) {
                team.arrival[option] = std::min(
                    team.arrival[option], toTable(crew.available + from(crew.start)[m_problem.tail(arcs[option])]));
                team.home[option] =
                    std::min(team.home[option],
                             toTable(m_problem.goal.returnToBase ? from(crew.base)[m_problem.head(arcs[option])] : 0));
            }
        }
    }
    return table;
}

std::optional<std::vector<int>> Branch::openCut(const Verdicts& verdicts) const
{
    JoinedParts joined = joinedBy(m_problem, verdicts);
    std::optional<std::vector<int>> smallest;
    for (PartId part = 0; part < m_problem.partCount; ++part) {
        if (!m_problem.part(part).required || joined.isComplete(part))
            continue;
        std::vector<int> cut;
        for (int crossing = 0; crossing < m_problem.crossingCount(); ++crossing)
            if (const auto [a, b] = m_problem.partsAt(crossing);
                verdicts[crossing] == Verdict::Undecided &&
                (joined.setOf(a) == joined.setOf(part)) != (joined.setOf(b) == joined.setOf(part)))
                cut.push_back(crossing);
        if (!smallest || cut.size() < smallest->size())
            smallest = std::move(cut);
    }
    return smallest;
}

template <typename Through>
Millis Branch::follow(int crew, const std::vector<ArcId>& list, const Through& through, std::vector<Millis>* begins,
                      std::vector<int>& passed)
{
    std::array<std::pair<Terminal, Millis>, 1> at{m_starts[crew]};
    const auto driveTo = [&](Terminal goal) {
        const Millis arrival = m_ways.search(at, through, goal)[goal];
        for (ArcId arc = m_ways.lastArcTo(goal); arc != none; arc = m_ways.lastArcTo(m_problem.tail(arc)))
            passed.push_back(crossingOf(arc));
        return arrival;
    };
    for (const ArcId arc : list) {
        const Millis begin = std::max(driveTo(m_problem.tail(arc)), m_releases[arc]);
        if (begin >= never)
            return never;
        if (begins)
            (*begins)[crossingOf(arc)] = begin;
        at[0] = {m_problem.head(arc), begin + m_problem.crossing(arc).repair + m_problem.crossing(arc).travel};
    }
    return list.empty() ? 0 : m_problem.goal.returnToBase ? driveTo(m_problem.crews[crew].base) : at[0].second;
}

Millis Branch::routeTime(int crew, const std::vector<ArcId>& list, const std::vector<char>& isPassable,
                         std::vector<int>& passed)
{
    const auto through = [&](ArcId arc, Millis time) {
        return isPassable[crossingOf(arc)] ? time + m_problem.crossing(arc).travel : never;
    };
    return follow(crew, list, through, nullptr, passed);
}

bool Branch::keepsLimit(const Stops& lists, std::vector<int>& passed)
{
    // From the earliest beginnings, each round can only make them later, until they hold or the limit is broken.
    std::vector<Millis> begins(m_verdicts.size());
    for (int crossing = 0; crossing < std::ssize(begins); ++crossing)
        begins[crossing] = std::min(m_releases[2 * crossing], m_releases[2 * crossing + 1]);
    const auto through = [&](ArcId arc, Millis time) {
        const Crossing& crossing = m_problem.crossing(arc);
        const Millis begin = begins[crossingOf(arc)];
        // An undecided crossing may be this crew's own repair, which includes the drive through it.
        const Millis drive = m_verdicts[crossingOf(arc)] == Verdict::Undecided ? 0 : crossing.travel;
        return begin >= never
                   ? never
                   : std::max(time, begin + (crossing.impassable ? crossing.repair + drive : 0)) + crossing.travel;
    };
    constexpr int mostRounds = 60;
    std::vector<Millis> before;
    for (int round = 0; round < mostRounds && std::exchange(before, begins) != begins; ++round) {
        passed.clear();
        for (int crew = 0; crew < std::ssize(lists); ++crew)
            if (follow(crew, lists[crew], through, &begins, passed) > m_limit)
                return false;
    }
    return true;
}

} // namespace roadmend
