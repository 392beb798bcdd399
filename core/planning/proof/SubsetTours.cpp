#include "core/planning/proof/SubsetTours.h"

#include <algorithm>
#include <bit>
#include <deque>
#include <limits>

namespace roadmend {
namespace {

/// For each set that some route within the limit can finish, the earliest arrival at every stop after it.
class SubsetStates {
public:
    SubsetStates(const TourGraph& graph, TableTime limit)
        : m_graph(graph),
          m_limit(limit),
          m_arrivals(std::size_t{1} << graph.groupCount()),
          m_times(m_arrivals.size(), noWay)
    {
        m_arrivals[0] = graph.fromStart.data();
        m_times[0] = 0;
        for (int group = 0; group <= graph.groupCount(); ++group)
            m_firstStop.push_back(
                static_cast<int>(std::ranges::lower_bound(graph.groupOf, group) - graph.groupOf.begin()));
    }

    /// Needs all subsets of `set` to be done.
    void extend(GroupSet set)
    {
        TableTime* next = nullptr;
        forEachEnding(set, [&](int stop, TableTime arrival) {
            m_times[set] = std::min(m_times[set], arrival + m_graph.toFinish[stop]);
            if (!next)
                m_arrivals[set] = next = newRow();
            relaxRow({next, m_graph.groupOf.size()}, m_graph.between.row(stop), arrival);
        });
    }

    /// Calls use(stop, arrival) for each stop at which a route through `set` can end within the limit.
    template <class Use>
    void forEachEnding(GroupSet set, Use use) const
    {
        for (GroupSet left = set; left != 0; left &= left - 1) {
            const int group = std::countr_zero(left);
            if (const TableTime* arrivals = m_arrivals[set ^ (GroupSet{1} << group)])
                for (int stop = m_firstStop[group]; stop < m_firstStop[group + 1]; ++stop)
                    if (arrivals[stop] + m_graph.toFinish[stop] <= m_limit)
                        use(stop, arrivals[stop]);
        }
    }

    std::size_t bytes() const { return m_blocks.size() * rowsPerBlock * m_graph.stopCount() * sizeof(TableTime); }
    std::vector<TableTime>& times() { return m_times; }

private:
    static constexpr std::size_t rowsPerBlock = 256;

    TableTime* newRow()
    {
        if (m_rowCount % rowsPerBlock == 0)
            m_blocks.emplace_back(rowsPerBlock * m_graph.stopCount(), noWay);
        return m_blocks.back().data() + m_rowCount++ % rowsPerBlock * m_graph.stopCount();
    }

    const TourGraph& m_graph;
    TableTime m_limit;
    std::vector<const TableTime*> m_arrivals;
    std::vector<TableTime> m_times;
    std::vector<int> m_firstStop;
    std::deque<std::vector<TableTime>> m_blocks;
    std::size_t m_rowCount = 0;
};

} // namespace

std::optional<std::vector<TableTime>> subsetTourTimes(const TourGraph& graph, TableTime limit,
                                                      const std::function<bool()>& mustStop)
{
    constexpr std::size_t mostBytes = std::size_t{700} << 20;
    constexpr GroupSet setsPerCheck = 512;
    SubsetStates states(graph, limit);
    for (GroupSet set = 1; set < states.times().size(); ++set) {
        if (set % setsPerCheck == 0 && (states.bytes() > mostBytes || mustStop()))
            return std::nullopt;
        states.extend(set);
    }
    return std::move(states.times());
}

std::vector<int> bestTourThrough(const TourGraph& graph, GroupSet groups, TableTime limit)
{
    SubsetStates states(graph, limit);
    for (GroupSet set = groups & (0 - groups); set != 0; set = (set - groups) & groups)
        states.extend(set);

    std::vector<int> tour;
    while (groups != 0) {
        std::pair<TableTime, int> best{std::numeric_limits<TableTime>::max(), none};
        states.forEachEnding(groups, [&](int stop, TableTime arrival) {
            const TableTime onward = tour.empty() ? graph.toFinish[stop] : graph.between.row(stop)[tour.front()];
            best = std::min(best, {arrival + onward, stop});
        });
        tour.insert(tour.begin(), best.second);
        groups ^= GroupSet{1} << graph.groupOf[best.second];
    }
    return tour;
}

} // namespace roadmend
