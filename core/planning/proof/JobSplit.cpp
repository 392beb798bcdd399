#include "core/planning/proof/JobSplit.h"

#include <bit>

namespace roadmend {

bool JobSplit::prepare(const JobTable& table, std::size_t mostSets)
{
    m_table = &table;
    m_tours.resize(std::max(m_tours.size(), table.teams.size()));
    m_leastTimes.assign(table.jobCount, never);
    m_leastHome = never;
    for (int to = 0; to < std::ssize(table.options); ++to) {
        const JobTable::Option& option = table.options[to];
        Millis approach = never;
        for (const JobTable::Team& team : table.teams) {
            approach = std::min<Millis>(approach, team.arrival[to]);
            m_leastHome = std::min<Millis>(m_leastHome, team.home[to]);
        }
        for (int from = 0; from < std::ssize(table.options); ++from)
            if (table.options[from].job != option.job)
                approach = std::min(approach, table.between(from, to));
        m_leastTimes[option.job] = std::min(m_leastTimes[option.job], approach + option.duration);
    }
    for (int team = 0; team < std::ssize(table.teams); ++team)
        if (!findTours(team, mostSets))
            return false;
    return true;
}

bool JobSplit::findTours(int team, std::size_t mostSets)
{
    const JobTable& table = *m_table;
    const JobTable::Team& crew = table.teams[team];
    const std::size_t count = table.options.size();
    Tours& tours = m_tours[team];
    for (const JobSet set : tours.sets)
        tours.indexOf[set] = none;
    tours.sets = {0};
    tours.times = {0};
    tours.ends.assign(count, noWay);
    std::vector<TableTime> arrival = crew.arrival;
    // Sets are added by size, so each is complete before it is extended.
    for (std::size_t index = 0; index < tours.sets.size() && tours.sets.size() <= mostSets; ++index) {
        const JobSet set = tours.sets[index];
        m_effort.spend(6 * std::ssize(arrival));
        if (index > 0)
            std::ranges::fill(arrival, noWay);
        for (std::size_t last = 0; last < count; ++last) {
            if (const TableTime end = tours.ends[index * count + last]; end < noWay) {
                relaxRow(arrival, table.between.row(static_cast<int>(last)), end);
                m_effort.spend(8 + std::ssize(arrival) / 4);
            }
        }
        for (std::size_t next = 0; next < count; ++next) {
            const JobTable::Option& option = table.options[next];
            const JobSet grown = set | JobSet{1} << option.job;
            const Millis end = Millis{std::max(arrival[next], option.release)} + option.duration;
            if (grown == set || end + crew.home[next] > table.limit)
                continue;
            int& place = tours.indexOf[grown];
            if (place == none) {
                place = static_cast<int>(tours.sets.size());
                tours.sets.push_back(grown);
                tours.times.push_back(noWay);
                tours.ends.resize(tours.ends.size() + count, noWay);
            }
            tours.ends[place * count + next] = static_cast<TableTime>(end);
            tours.times[place] = std::min(tours.times[place], static_cast<TableTime>(end + crew.home[next]));
        }
    }
    tours.byFirstJob.assign(table.jobCount, {});
    for (std::size_t index = tours.sets.size() - 1; index > 0; --index)
        tours.byFirstJob[std::countr_zero(tours.sets[index])].push_back(tours.sets[index]);
    return tours.sets.size() <= mostSets;
}

Millis JobSplit::leastTimeOf(JobSet jobs) const
{
    Millis sum = 0;
    for (; jobs != 0; jobs &= jobs - 1)
        sum += m_leastTimes[std::countr_zero(jobs)];
    return sum;
}

bool JobSplit::forEachSplit(const SplitVisitor& visit)
{
    m_idle.clear();
    int crews = 0;
    for (const JobTable::Team& team : m_table->teams)
        crews += m_idle.emplace_back(std::min(team.size, mostJobs));
    m_shares.clear();
    m_hopeless.clear();
    return m_table->sumLimit >= 0 && split((JobSet{1} << m_table->jobCount) - 1, crews, m_table->sumLimit, visit);
}

bool JobSplit::split(JobSet left, int crewsLeft, Millis timeLeft, const SplitVisitor& visit)
{
    if (left == 0) {
        ++m_found;
        return visit(m_shares);
    }
    m_effort.spend(20);
    if (const Millis least = leastTimeOf(left);
        least + m_leastHome > timeLeft || least > crewsLeft * (m_table->limit - m_leastHome))
        return false;
    std::uint64_t key = left;
    for (const int idle : m_idle)
        key = key * (mostJobs + 1) + idle;
    if (const auto known = crewsLeft > 1 ? m_hopeless.find(key) : m_hopeless.end();
        known != m_hopeless.end() && known->second >= timeLeft)
        return false;
    const std::int64_t foundBefore = m_found;
    for (int team = 0; team < std::ssize(m_idle); ++team) {
        const Tours& tours = m_tours[team];
        const auto give = [&](JobSet jobs) {
            const Millis time = tours.times[tours.indexOf[jobs]];
            if (time > timeLeft)
                return false;
            --m_idle[team];
            m_shares.push_back({team, jobs});
            const bool stopped = split(left & ~jobs, crewsLeft - 1, timeLeft < never ? timeLeft - time : never, visit);
            m_shares.pop_back();
            ++m_idle[team];
            return stopped;
        };
        if (m_idle[team] == 0)
            continue;
        if (crewsLeft == 1)
            return tours.indexOf[left] != none && give(left);
        const std::vector<JobSet>& sets = tours.byFirstJob[std::countr_zero(left)];
        m_effort.spend(60 + std::ssize(sets));
        for (const JobSet jobs : sets)
            if ((jobs & ~left) == 0 && give(jobs))
                return true;
    }
    if (m_found == foundBefore)
        m_hopeless[key] = timeLeft;
    return m_effort.isSpent();
}

std::vector<int> JobSplit::bestOrder(const Share& share) const
{
    const JobTable& table = *m_table;
    const Tours& tours = m_tours[share.team];
    const int count = static_cast<int>(table.options.size());
    std::vector<int> order;
    for (JobSet set = share.jobs; set != 0; set &= ~(JobSet{1} << table.options[order.back()].job)) {
        std::pair<Millis, int> best{never, none};
        for (int last = 0; last < count; ++last)
            if (const Millis end = tours.ends[tours.indexOf[set] * count + last]; end < noWay)
                best = std::min(best, {end + (order.empty() ? table.teams[share.team].home[last]
                                                            : table.between(last, order.back())),
                                       last});
        order.push_back(best.second);
    }
    std::ranges::reverse(order);
    return order;
}

bool JobSplit::forEachOrder(const Share& share, const OrderVisitor& visit) const
{
    std::vector<int> order;
    return extend(share, m_table->limit, order, visit);
}

/// Backwards from the end, so that the table says at once whether the rest fits before `time`.
bool JobSplit::extend(const Share& rest, TableTime time, std::vector<int>& order, const OrderVisitor& visit) const
{
    if (rest.jobs == 0)
        return visit(std::vector(order.rbegin(), order.rend()));
    const JobTable& table = *m_table;
    const Tours& tours = m_tours[rest.team];
    const int count = static_cast<int>(table.options.size());
    m_effort.spend(2 * count);
    for (int last = 0; last < count; ++last) {
        const Millis latest =
            time - (order.empty() ? table.teams[rest.team].home[last] : table.between(last, order.back()));
        if (tours.ends[tours.indexOf[rest.jobs] * count + last] > latest)
            continue;
        const JobTable::Option& option = table.options[last];
        order.push_back(last);
        if (extend({rest.team, rest.jobs & ~(JobSet{1} << option.job)},
                   static_cast<TableTime>(latest - option.duration), order, visit))
            return true;
        order.pop_back();
    }
    return m_effort.isSpent();
}

} // namespace roadmend
