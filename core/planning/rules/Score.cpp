#include "core/planning/rules/Score.h"

namespace roadmend {

std::vector<double> unimportanceOf(std::vector<double> importances)
{
    std::ranges::sort(importances);
    std::ranges::transform(importances, importances.begin(), std::negate());
    return importances;
}

Score replayedScore(Score searched, const Partition& partition, const PlanFigures& figures)
{
    const Scenario& scenario = partition.scenario();
    searched.late = figures.late;
    searched.times = figures.times;
    searched.lastWater = figures.finish;
    searched.delay = 0;
    for (PartId id = 0; scenario.goal.objective == Objective::People && id < partition.reachablePartCount(); ++id)
        if (const Part& part = partition.parts()[id]; part.required && figures.reconnections[id].happens())
            searched.delay += part.people * static_cast<double>(figures.reconnections[id].at);
    if (scenario.goal.objective == Objective::Importance) {
        std::vector<double> importances;
        for (const Repair& repair : figures.repairs)
            searched.delay += importances.emplace_back(partition.importance(scenario.sites[repair.site])) *
                              static_cast<double>(repair.end);
        searched.unimportance = unimportanceOf(std::move(importances));
    }
    return searched;
}

Score scoreOf(const CheckedPlan& plan)
{
    const Partition& partition = *plan.partition;
    const std::vector<PartId>& left = plan.figures.leftCutOff;
    Coverage coverage{.partsLeft = static_cast<int>(left.size())};
    for (const PartId part : left)
        coverage.peopleLeft += partition.parts()[part].people;
    for (int index = 0; const Place& place : partition.scenario().places)
        if (const PartId part = partition.partOfPlace(index++); place.dueAt && std::ranges::count(left, part) > 0)
            ++coverage.duePlacesLeft;
    return replayedScore({coverage}, partition, plan.figures);
}

} // namespace roadmend
