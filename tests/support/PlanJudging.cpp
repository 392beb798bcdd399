#include "tests/support/BruteForce.h"

#include <numeric>
#include <set>
#include <utility>

namespace roadmend::test {
namespace {

/// The parts' labels once all has opened that does by `time`.
std::vector<int> labelsAt(const Partition& partition, std::span<const Millis> openings, Millis time)
{
    std::vector<int> label(partition.parts().size());
    std::iota(label.begin(), label.end(), 0);
    if (partition.hasGateways())
        std::fill_n(label.begin(), partition.partCount(Reach::Home), 0);
    for (std::size_t site = 0; site < openings.size(); ++site)
        if (const auto [a, b] = partition.partsAt(partition.scenario().sites[site]); openings[site] <= time)
            std::ranges::replace(label, int{label[a]}, int{label[b]});
    return label;
}

int requiredGroups(const Partition& partition, const std::vector<int>& label)
{
    std::set<int> groups;
    for (std::size_t part = 0; part < label.size(); ++part)
        if (partition.parts()[part].required)
            groups.insert(label[part]);
    return static_cast<int>(groups.size());
}

void addWhatIsLeft(const Partition& partition, const std::vector<int>& label, const std::vector<Millis>& served,
                   TriedPlan& plan)
{
    std::set<int> homeGroups;
    std::set<int> homeRegions;
    for (std::size_t id = 0; id < label.size(); ++id) {
        const Part& part = partition.parts()[id];
        if (part.reach == Reach::Home) {
            homeGroups.insert(label[id]);
            homeRegions.insert(partition.hasGateways() ? 0 : part.region);
        } else if (part.required && served[id] == never) {
            plan.peopleLeft += part.people;
            ++plan.partsLeft;
        } else if (part.required) {
            plan.personHours += part.people * toHours(served[id]);
        }
    }
    plan.partsLeft += static_cast<int>(homeGroups.size() - homeRegions.size());
    for (int index = 0; const Place& place : partition.scenario().places) {
        const PartId part = partition.partOfPlace(index++);
        if (place.dueAt && partition.parts()[part].required && served[part] == never)
            ++plan.duePlacesLeft;
        else if (place.dueAt && partition.parts()[part].required)
            plan.late += std::max<Millis>(0, served[part] - *place.dueAt);
    }
}

} // namespace

TriedPlan judgePlan(const Partition& partition, std::vector<Millis> times, std::span<const Millis> openings)
{
    std::ranges::sort(times, std::greater{});
    TriedPlan plan{.times = times, .finish = times.front()};
    std::set<Millis> moments{0};
    for (std::size_t index = 0; index < openings.size(); ++index) {
        const Site& site = partition.scenario().sites[index];
        if (openings[index] == never)
            continue;
        moments.insert(openings[index]);
        if (site.needsCrew()) {
            plan.cost += site.cost;
            plan.importances.push_back(partition.importance(site));
            plan.importanceHours += plan.importances.back() * toHours(openings[index]);
        }
    }
    std::ranges::sort(plan.importances);

    std::vector<Millis> served(partition.parts().size(), never);
    std::vector<int> label;
    int groups = std::numeric_limits<int>::max();
    for (const Millis moment : moments) {
        label = labelsAt(partition, openings, moment);
        for (std::size_t part = 0; part < label.size(); ++part)
            if (std::count(label.begin(), label.begin() + partition.partCount(Reach::Home), label[part]) > 0)
                served[part] = std::min(served[part], moment);
        if (const int before = std::exchange(groups, requiredGroups(partition, label)); groups < before)
            plan.finish = std::max(plan.finish, moment);
    }
    addWhatIsLeft(partition, label, served, plan);
    return plan;
}

int comparePlans(const Goal& goal, const TriedPlan& first, const TriedPlan& second)
{
    int order = 0;
    const auto compare = [&order](auto a, auto b, double slack) {
        if (order == 0 && std::abs(static_cast<double>(a - b)) > slack)
            order = a < b ? -1 : 1;
    };
    constexpr double millis = 20;
    compare(first.duePlacesLeft, second.duePlacesLeft, 0);
    compare(first.peopleLeft, second.peopleLeft, 0);
    compare(first.partsLeft, second.partsLeft, 0);
    compare(first.late, second.late, millis);
    if (goal.objective == Objective::Importance) {
        for (std::size_t rank = 0; rank < std::min(first.importances.size(), second.importances.size()); ++rank)
            compare(second.importances[rank], first.importances[rank], 0);
        compare(std::ssize(first.importances), std::ssize(second.importances), 0);
        compare(first.importanceHours, second.importanceHours, 1e-5);
    }
    if (goal.objective == Objective::People)
        compare(first.personHours, second.personHours, 0.002);
    compare(first.finish, second.finish, millis);
    for (std::size_t rank = 0; rank < first.times.size(); ++rank)
        compare(first.times[rank], second.times[rank], millis);
    return order;
}

TriedPlan bestOf(const Goal& goal, std::span<const TriedPlan> plans)
{
    return *std::ranges::min_element(plans, [&](const auto& a, const auto& b) { return comparePlans(goal, a, b) < 0; });
}

} // namespace roadmend::test
