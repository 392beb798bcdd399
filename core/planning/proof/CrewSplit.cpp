#include "core/planning/proof/CrewSplit.h"

#include <algorithm>

namespace roadmend {

CrewSplit::CrewSplit(const GroupsToShare& problem, std::function<bool()> mustStop)
    : m_problem(problem), m_mustStop(std::move(mustStop))
{
}

std::optional<std::vector<Share>> CrewSplit::improve(std::vector<Millis>& times, int ranks)
{
    std::optional<std::vector<Share>> best;
    for (int rank = 0; rank < ranks; ++rank) {
        // The given times are usually least already, so the first try is just below them; then by halving.
        Millis impossible = -1;
        for (bool first = true; impossible + 1 < times[rank]; first = false) {
            std::vector<Millis> limits = times;
            const Millis limit = first ? times[rank] - 1 : (impossible + times[rank]) / 2;
            std::fill(limits.begin() + rank, limits.end(), limit);
            std::optional<std::vector<Share>> split = splitWithin(limits);
            if (!split) {
                impossible = limit;
                continue;
            }
            std::ranges::fill(times, 0);
            std::ranges::transform(*split, times.begin(),
                                   [this](Share share) { return m_problem.kinds[share.kind].tourTimes[share.groups]; });
            std::ranges::sort(times, std::greater{});
            best = std::move(split);
        }
    }
    return best;
}

CrewSplit::Family CrewSplit::largestOf(std::vector<std::uint8_t>& present) const
{
    // Bit 0 says that the set is present, and bit 1 that a larger one is.
    for (std::size_t bit = 1; bit < present.size(); bit *= 2)
        for (std::size_t block = 0; block < present.size(); block += 2 * bit)
            for (std::size_t set = block; set < block + bit; ++set)
                present[set] |= present[set + bit] != 0 ? 2 : 0;
    Family largest;
    for (GroupSet set = 0; set < present.size(); ++set)
        if (present[set] == 1)
            largest.push_back(set);
    return largest;
}

const CrewSplit::Family& CrewSplit::routesWithin(int kind, Millis limit)
{
    const auto [entry, isNew] = m_routes.try_emplace({kind, limit});
    if (isNew) {
        const CrewKind& crews = m_problem.kinds[kind];
        std::vector<std::uint8_t> present(crews.tourTimes.size());
        for (GroupSet set = 0; set < present.size(); ++set)
            if (crews.tourTimes[set] <= limit)
                present[set | crews.home] = 1;
        entry->second = largestOf(present);
    }
    return entry->second;
}

/// Calls visit(next, kind, routes) for each way to put one more crew to work.
template <class Visit>
void CrewSplit::forEachChoice(const Used& used, Visit visit)
{
    const int kindCount = static_cast<int>(m_problem.kinds.size());
    for (int limit = 0; limit < std::ssize(m_limits); ++limit) {
        if (used[kindCount + limit] == m_limits[limit].second)
            continue;
        for (int kind = 0; kind < kindCount; ++kind) {
            if (used[kind] == m_problem.kinds[kind].count)
                continue;
            Used next = used;
            ++next[kind];
            ++next[kindCount + limit];
            visit(next, kind, routesWithin(kind, m_limits[limit].first));
        }
        // Where routes need not touch, the order of adding them is free, so the limits are taken in one order.
        if (m_problem.roots == 0)
            return;
    }
}

std::optional<std::vector<Share>> CrewSplit::splitWithin(const std::vector<Millis>& limits)
{
    m_limits.clear();
    for (const Millis limit : limits) {
        if (m_limits.empty() || m_limits.back().first != limit)
            m_limits.emplace_back(limit, 0);
        ++m_limits.back().second;
    }

    // Level n holds, for each choice of n crews, the largest sets that they can cover together.
    std::vector<std::map<Used, Family>> levels{{{Used(m_problem.kinds.size() + m_limits.size()), {m_problem.roots}}}};
    while (!levels.back().empty()) {
        std::map<Used, std::vector<std::pair<const Family*, const Family*>>> sources;
        for (const auto& [used, family] : levels.back()) {
            for (const GroupSet covered : family)
                if ((m_problem.required & ~covered) == 0)
                    return trace(levels, used, m_problem.required);
            forEachChoice(used, [&, before = &family](const Used& next, int /*kind*/, const Family& routes) {
                sources[next].emplace_back(before, &routes);
            });
        }
        std::map<Used, Family> level;
        for (const auto& [next, pairs] : sources) {
            std::vector<std::uint8_t> present(std::size_t{1} << m_problem.groupCount);
            for (const auto& [family, routes] : pairs) {
                if (m_mustStop())
                    throw Stopped();
                for (const GroupSet covered : *family)
                    for (const GroupSet route : *routes)
                        present[touches(covered, route) ? covered | route : covered] = 1;
            }
            level[next] = largestOf(present);
        }
        levels.push_back(std::move(level));
    }
    return std::nullopt;
}

std::vector<Share> CrewSplit::trace(const std::vector<std::map<Used, Family>>& levels, Used used, GroupSet needed)
{
    std::vector<Share> shares;
    for (std::ptrdiff_t depth = std::ssize(levels) - 2; depth >= 0; --depth) {
        std::optional<std::tuple<Used, Share, GroupSet>> found;
        for (const auto& [before, family] : levels[depth]) {
            forEachChoice(
                before, [&, from = &before, sets = &family](const Used& next, int kind, const Family& routes) {
                    for (auto covered = sets->begin(); next == used && !found && covered != sets->end(); ++covered) {
                        const GroupSet missing = needed & ~*covered;
                        const auto route = std::ranges::find_if(routes, [&](GroupSet groups) {
                            return (missing & ~groups) == 0 && touches(*covered, groups);
                        });
                        if (missing == 0)
                            found = {*from, {kind, 0}, needed};
                        else if (route != routes.end() && m_problem.roots == 0)
                            found = {*from, {kind, missing}, needed & *covered};
                        else if (route != routes.end())
                            found = {*from, {kind, *route & ~m_problem.kinds[kind].home}, *covered};
                    }
                });
        }
        std::tie(used, shares.emplace_back(), needed) = *found;
    }
    return shares;
}

} // namespace roadmend
