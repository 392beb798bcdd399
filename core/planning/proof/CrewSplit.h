#pragma once

#include "core/planning/proof/SubsetTours.h"

#include <map>

namespace roadmend {

/// Crews that share a base, and so a table of route times.
struct CrewKind {
    int count = 0;
    std::vector<TableTime> tourTimes;
    /// Groups that these crews touch without moving.
    GroupSet home = 0;
};

struct GroupsToShare {
    int groupCount = 0;
    GroupSet required = 0;
    /// When not 0, the routes must also hang together: each must touch these groups, or a route that does.
    GroupSet roots = 0;
    std::vector<CrewKind> kinds;
};

/// One crew's groups.
struct Share {
    int kind;
    GroupSet groups;
};

/// Shares the groups out among the crews so that their times are lexicographically least.
class CrewSplit {
public:
    struct Stopped {};

    CrewSplit(const GroupsToShare& problem, std::function<bool()> mustStop);

    /// Lowers the first `ranks` of `times` (longest first, and known to be achievable) as far as they go. Returns a
    /// split that achieves them, or nothing when they were least already. Throws Stopped.
    std::optional<std::vector<Share>> improve(std::vector<Millis>& times, int ranks);

private:
    /// Which crews and which limits have been used, as counts per kind and per distinct limit.
    using Used = std::vector<int>;
    /// Sets of groups of which none contains another. A larger set is never worse, so no others are needed.
    using Family = std::vector<GroupSet>;

    std::optional<std::vector<Share>> splitWithin(const std::vector<Millis>& limits);
    template <class Visit>
    void forEachChoice(const Used& used, Visit visit);
    std::vector<Share> trace(const std::vector<std::map<Used, Family>>& levels, Used used, GroupSet needed);
    const Family& routesWithin(int kind, Millis limit);
    Family largestOf(std::vector<std::uint8_t>& present) const;
    bool touches(GroupSet covered, GroupSet route) const { return m_problem.roots == 0 || (covered & route) != 0; }

    const GroupsToShare& m_problem;
    std::function<bool()> m_mustStop;
    std::map<std::pair<int, Millis>, Family> m_routes;
    /// The distinct limits of the split being tried, each with how many crews have it.
    std::vector<std::pair<Millis, int>> m_limits;
};

} // namespace roadmend
