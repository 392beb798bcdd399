#pragma once

#include "core/planning/graph/TravelTable.h"
#include "core/planning/run/Effort.h"

#include <unordered_map>

namespace roadmend {

/// Jobs that are each done by one of several options, for crews that never hold each other up.
struct JobTable {
    struct Option {
        int job;
        TableTime release;
        TableTime duration;
    };
    /// Crews that are alike, and their times to and from each option.
    struct Team {
        int size;
        std::vector<TableTime> arrival;
        std::vector<TableTime> home;
    };

    int jobCount = 0;
    /// By job.
    std::vector<Option> options;
    TravelTable between;
    std::vector<Team> teams;
    /// For each crew, and for all together.
    TableTime limit = 0;
    Millis sumLimit = never;
};

/// Finds the ways to share out a table's jobs within its limits, by dynamic programming over sets of jobs.
class JobSplit {
public:
    using JobSet = std::uint32_t;
    struct Share {
        int team;
        JobSet jobs;
    };
    /// Returns true to end the search.
    using SplitVisitor = std::function<bool(const std::vector<Share>&)>;
    using OrderVisitor = std::function<bool(const std::vector<int>&)>;

    static constexpr int mostJobs = 18;

    explicit JobSplit(Effort& effort) : m_effort(effort) {}

    /// False when more than `mostSets` sets of jobs fit one crew. The table must outlive its use.
    bool prepare(const JobTable& table, std::size_t mostSets);
    /// For one crew of the team; `noWay` when it is beyond the limit.
    TableTime timeOf(const Share& share) const
    {
        const Tours& tours = m_tours[share.team];
        return tours.indexOf[share.jobs] == none ? noWay : tours.times[tours.indexOf[share.jobs]];
    }
    /// Says whether the visitor, or the end of the effort, stopped it.
    bool forEachSplit(const SplitVisitor& visit);
    /// The options of the share's quickest route.
    std::vector<int> bestOrder(const Share& share) const;
    /// The same for every route within the limit.
    bool forEachOrder(const Share& share, const OrderVisitor& visit) const;

private:
    /// The sets that one crew of a team can do.
    struct Tours {
        /// For each set, its place in the lists below or `none`.
        std::vector<int> indexOf = std::vector<int>(std::size_t{1} << mostJobs, none);
        std::vector<JobSet> sets;
        std::vector<TableTime> times;
        /// For each set and option, the earliest end of a route that does the option last.
        std::vector<TableTime> ends;
        /// By their first job, the largest first.
        std::vector<std::vector<JobSet>> byFirstJob;
    };

    bool findTours(int team, std::size_t mostSets);
    Millis leastTimeOf(JobSet jobs) const;
    bool split(JobSet left, int crewsLeft, Millis timeLeft, const SplitVisitor& visit);
    bool extend(const Share& rest, TableTime time, std::vector<int>& order, const OrderVisitor& visit) const;

    Effort& m_effort;
    const JobTable* m_table = nullptr;
    std::vector<Tours> m_tours;
    /// What each job adds to any route, at the least.
    std::vector<Millis> m_leastTimes;
    Millis m_leastHome = 0;
    std::vector<int> m_idle;
    std::vector<Share> m_shares;
    std::int64_t m_found = 0;
    /// For the jobs and crews that are left: the most time with which they had no split.
    std::unordered_map<std::uint64_t, Millis> m_hopeless;
};

} // namespace roadmend
