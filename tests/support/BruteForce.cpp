#include "tests/support/BruteForce.h"

#include <map>
#include <numeric>
#include <utility>

namespace roadmend::test {
namespace {

class BruteForce {
public:
    explicit BruteForce(const Partition& partition)
        : m_partition(partition),
          m_scenario(partition.scenario()),
          m_network(partition.network()),
          m_opens(m_network.linkCount())
    {
        for (const Site& site : m_scenario.sites)
            m_opens[site.link] = never;
        for (int crew = 0; crew < std::ssize(m_scenario.crews); ++crew)
            m_crews.push_back({partition.startNode(crew), m_scenario.crews[crew].availableFrom, false});
        extend(0);
    }

    std::vector<TriedPlan> tried;

private:
    struct CrewState {
        NodeId at;
        Millis clock;
        bool worked;
    };

    std::vector<Millis> arrivals(const CrewState& crew) const
    {
        std::vector<Millis> arrival(m_network.nodeCount(), never);
        arrival[crew.at] = crew.clock;
        for (bool changed = true; std::exchange(changed, false);) {
            for (LinkId id = 0; id < m_network.linkCount(); ++id) {
                const Link& link = m_network.link(id);
                for (const NodeId from : {link.from, link.to}) {
                    const Millis time = std::max(arrival[from], m_opens[id]) + link.travelTime;
                    changed = changed || time < arrival[link.otherEnd(from)];
                    arrival[link.otherEnd(from)] = std::min(time, arrival[link.otherEnd(from)]);
                }
            }
        }
        return arrival;
    }

    /// Any plan can be listed in the order in which its repairs begin.
    void extend(Millis latestBegin)
    {
        record();
        for (int index = 0; index < std::ssize(m_crews); ++index) {
            const CrewState before = m_crews[index];
            const std::vector<Millis> arrival = arrivals(before);
            for (const Site& site : m_scenario.sites) {
                if (m_opens[site.link] != never || site.access == Access::Destroyed ||
                    (site.pinnedCrew != none && site.pinnedCrew != index))
                    continue;
                const Link& link = m_network.link(site.link);
                for (const NodeId from : {link.from, link.to}) {
                    if (arrival[from] >= never || arrival[from] < latestBegin)
                        continue;
                    const Millis end = arrival[from] + link.travelTime + m_partition.repairTime(site);
                    const bool othersWait = m_scenario.goal.countRepairTime && site.access == Access::Impassable;
                    m_opens[site.link] = othersWait ? end : arrival[from];
                    m_crews[index] = {link.otherEnd(from), end, true};
                    m_repairs.emplace_back(end, &site);
                    extend(arrival[from]);
                    m_repairs.pop_back();
                    m_crews[index] = before;
                    m_opens[site.link] = never;
                }
            }
        }
    }

    bool addTimes(TriedPlan& plan) const
    {
        for (int index = 0; index < std::ssize(m_crews); ++index) {
            const CrewState& crew = m_crews[index];
            const NodeId base = m_partition.baseNode(index);
            plan.times.push_back(m_scenario.goal.returnToBase && crew.at != base ? arrivals(crew)[base]
                                 : crew.worked                                   ? crew.clock
                                                                                 : 0);
        }
        std::ranges::sort(plan.times, std::greater{});
        return plan.times.front() < never;
    }

    void addPeople(TriedPlan& plan) const
    {
        const std::vector<Part>& parts = m_partition.parts();
        std::vector<int> label(parts.size());
        std::iota(label.begin(), label.end(), 0);
        std::vector<bool> served(parts.size());
        const auto serve = [&](Millis time) {
            for (std::size_t home = 0; home < parts.size(); ++home) {
                for (std::size_t part = 0; parts[home].reach == Reach::Home && part < parts.size(); ++part) {
                    if (!served[part] && label[part] == label[home] && parts[part].required)
                        plan.personHours += parts[part].people * toHours(time);
                    served[part] = served[part] || label[part] == label[home];
                }
            }
        };
        serve(0);
        auto byEnd = m_repairs;
        std::ranges::sort(byEnd);
        for (const auto& [end, site] : byEnd) {
            const Link& link = m_network.link(site->link);
            std::ranges::replace(label, int{label[m_partition.partOf(link.from)]},
                                 int{label[m_partition.partOf(link.to)]});
            serve(end);
        }
        std::map<int, int> labelOfRegion;
        for (std::size_t part = 0; part < parts.size(); ++part) {
            if (parts[part].required) {
                plan.peopleLeft += served[part] ? 0 : parts[part].people;
                plan.complete = labelOfRegion.emplace(parts[part].region, label[part]).first->second == label[part] &&
                                plan.complete;
            }
        }
    }

    void record()
    {
        TriedPlan plan;
        for (const auto& [end, site] : m_repairs) {
            plan.cost += site->cost;
            plan.importances.push_back(m_partition.importance(*site));
            plan.importanceHours += plan.importances.back() * toHours(end);
        }
        std::ranges::sort(plan.importances);
        const bool pinsDone = std::ranges::all_of(m_scenario.sites, [this](const Site& site) {
            return site.pinnedCrew == none || m_opens[site.link] != never;
        });
        addPeople(plan);
        const std::optional<double>& budget = m_scenario.goal.budget;
        if (pinsDone && (budget ? plan.cost <= *budget : plan.complete) && addTimes(plan))
            tried.push_back(std::move(plan));
    }

    const Partition& m_partition;
    const Scenario& m_scenario;
    const RoadNetwork& m_network;
    std::vector<Millis> m_opens;
    std::vector<CrewState> m_crews;
    std::vector<std::pair<Millis, const Site*>> m_repairs;
};

} // namespace

std::vector<TriedPlan> tryEveryPlan(const Partition& partition)
{
    return BruteForce(partition).tried;
}

} // namespace roadmend::test
