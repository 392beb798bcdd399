#include "tests/support/BruteForce.h"

#include <ranges>
#include <utility>

namespace roadmend::test {
namespace {

/// A crew's working hours, by plain arithmetic on whole days.
struct Hours {
    Shift shift;

    Millis sinceShiftBegan(Millis time) const { return ((time - shift.start) % oneDay + oneDay) % oneDay; }
    Millis onShiftFrom(Millis time) const
    {
        return sinceShiftBegan(time) < shift.work ? time : time + oneDay - sinceShiftBegan(time);
    }
    Millis after(Millis time, double work) const
    {
        time = onShiftFrom(time);
        const Millis leftToday = shift.work - sinceShiftBegan(time);
        const Millis needed = std::llround(work);
        return needed <= leftToday ? time + needed : after(time + leftToday, static_cast<double>(needed - leftToday));
    }
    Millis between(Millis from, Millis to) const
    {
        from = onShiftFrom(from);
        const Millis leftToday = shift.work - sinceShiftBegan(from);
        return to <= from + leftToday ? std::max<Millis>(0, to - from) : leftToday + between(from + leftToday, to);
    }
};

class BruteForce {
public:
    explicit BruteForce(const Partition& partition)
        : m_partition(partition), m_scenario(partition.scenario()), m_gates(partition.cut().edgeCount())
    {
        for (EdgeId edge = 0; edge < partition.cut().edgeCount(); ++edge)
            m_edges.push_back(partition.cut().edge(edge));
        for (const Site& site : m_scenario.sites) {
            m_openings.push_back(site.access == Access::Clears ? site.readyAt : never);
            m_gates[partition.edgeOf(site)] = m_openings.back();
            m_anyHelp = m_anyHelp || site.crewsMax > 1;
        }
        for (int index = 0; const Crew& crew : m_scenario.crews)
            m_crews.push_back(
                {&crew, {crew.shift.value_or(Shift())}, partition.startNode(index++), crew.availableFrom});
        extend(0);
    }

    std::vector<TriedPlan> tried;

private:
    struct CrewState {
        const Crew* crew;
        Hours hours;
        NodeId at;
        Millis clock;
        bool worked = false;
    };

    std::vector<Millis> arrivals(const CrewState& state) const
    {
        std::vector<Millis> arrival(m_partition.cut().nodeCount(), never);
        arrival[state.at] = state.clock;
        for (bool changed = true; std::exchange(changed, false);) {
            for (std::size_t id = 0; id < m_edges.size(); ++id) {
                const CutNetwork::Edge& edge = m_edges[id];
                for (const auto& [from, to] : {std::pair(edge.from, edge.to), std::pair(edge.to, edge.from)}) {
                    const Millis enter = std::max(arrival[from], m_gates[id]);
                    if (enter >= arrival[to])
                        continue;
                    const Millis time =
                        state.hours.after(enter, static_cast<double>(edge.travelTime) / state.crew->driveRate);
                    changed = changed || time < arrival[to];
                    arrival[to] = std::min(time, arrival[to]);
                }
            }
        }
        return arrival;
    }

    /// Without help, any plan can be listed in the order in which its repairs begin.
    void extend(Millis latestBegin)
    {
        record();
        for (int crew = 0; crew < std::ssize(m_crews); ++crew) {
            const std::vector<Millis> arrival = arrivals(m_crews[crew]);
            const auto isDuty = [&](int site) {
                return m_scenario.sites[site].underWay && m_scenario.sites[site].pinnedCrew == crew &&
                       m_openings[site] == never;
            };
            const bool hasDuty = std::ranges::any_of(std::views::iota(0, static_cast<int>(m_openings.size())), isDuty);
            for (int index = 0; index < std::ssize(m_openings); ++index) {
                const Site& site = m_scenario.sites[index];
                if (m_openings[index] != never || !m_partition.mayRepair(crew, site) || (hasDuty && !isDuty(index)))
                    continue;
                const CutNetwork::Edge& edge = m_edges[m_partition.edgeOf(site)];
                for (const auto& [from, to] : {std::pair(edge.from, edge.to), std::pair(edge.to, edge.from)}) {
                    if (arrival[from] >= never)
                        continue;
                    const Millis begin = m_crews[crew].hours.onShiftFrom(std::max(arrival[from], site.readyAt));
                    if (begin >= latestBegin || m_anyHelp)
                        tryRepair(crew, index, begin, to);
                }
            }
        }
    }

    void tryRepair(int crew, int index, Millis begin, NodeId exit)
    {
        const Site& site = m_scenario.sites[index];
        const CutNetwork::Edge& edge = m_edges[m_partition.edgeOf(site)];
        const CrewState before = m_crews[crew];
        const auto work = static_cast<double>(m_partition.repairTime(site));
        const auto endWith = [&](double help) {
            return before.hours.after(begin, static_cast<double>(edge.travelTime) / before.crew->driveRate +
                                                 (work - help) / before.crew->workRate);
        };
        const auto goOn = [&](Millis end) {
            const bool othersWait = m_scenario.goal.countRepairTime && site.access == Access::Impassable;
            m_gates[m_partition.edgeOf(site)] = othersWait ? end : begin;
            m_openings[index] = end;
            m_crews[crew] = {before.crew, before.hours, exit, end, true};
            extend(begin);
            m_crews[crew] = before;
            m_gates[m_partition.edgeOf(site)] = m_openings[index] = never;
        };
        goOn(endWith(0));

        for (int other = 0; site.crewsMax > 1 && other < std::ssize(m_crews); ++other) {
            const CrewState helper = m_crews[other];
            if (other == crew || !helper.crew->canWorkOn(site))
                continue;
            const std::vector<Millis> arrival = arrivals(helper);
            for (const NodeId side : {edge.from, edge.to}) {
                const Millis joins = std::max(arrival[side], site.readyAt);
                if (joins >= endWith(0))
                    continue;
                const auto helpBy = [&](Millis time) {
                    return std::min(work,
                                    static_cast<double>(helper.hours.between(joins, time)) * helper.crew->workRate);
                };
                Millis end = endWith(0);
                for (Millis tooSoon = -1; tooSoon + 1 < end;)
                    (endWith(helpBy((tooSoon + end) / 2)) <= (tooSoon + end) / 2 ? end : tooSoon) = (tooSoon + end) / 2;
                const Millis leaves = helper.hours.after(joins, helpBy(end) / helper.crew->workRate);
                m_crews[other] = {helper.crew, helper.hours, side, leaves, true};
                if (helpBy(end) > 0)
                    goOn(before.hours.onShiftFrom(end - 1) + 1);
                m_crews[other] = helper;
            }
        }
    }

    void record()
    {
        double cost = 0;
        for (std::size_t index = 0; index < m_openings.size(); ++index) {
            const Site& site = m_scenario.sites[index];
            if (site.needsCrew() && site.pinnedCrew != none && m_openings[index] == never)
                return;
            cost += site.needsCrew() && m_openings[index] != never ? site.cost : 0;
        }
        const std::optional<double>& budget = m_scenario.goal.budget;
        if (budget && cost > *budget)
            return;
        std::vector<Millis> times;
        for (int index = 0; const CrewState& crew : m_crews) {
            const NodeId base = m_partition.baseNode(index++);
            times.push_back(m_scenario.goal.returnToBase && crew.at != base ? arrivals(crew)[base]
                            : crew.worked                                   ? crew.clock
                                                                            : 0);
        }
        if (std::ranges::max(times) >= never)
            return;
        if (TriedPlan plan = judgePlan(m_partition, std::move(times), m_openings); budget || plan.isComplete())
            tried.push_back(std::move(plan));
    }

    const Partition& m_partition;
    const Scenario& m_scenario;
    std::vector<CutNetwork::Edge> m_edges;
    /// When others may enter each edge, and when each site is open.
    std::vector<Millis> m_gates;
    std::vector<Millis> m_openings;
    std::vector<CrewState> m_crews;
    bool m_anyHelp = false;
};

} // namespace

std::vector<TriedPlan> tryEveryPlan(const Partition& partition)
{
    return BruteForce(partition).tried;
}

} // namespace roadmend::test
