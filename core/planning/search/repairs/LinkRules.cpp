#include "core/planning/search/repairs/LinkRules.h"

#include "core/planning/Unplannable.h"
#include "core/planning/search/repairs/PartPaths.h"

#include <map>

namespace roadmend {
namespace {

std::vector<int> rankByImportance(const Problem& problem)
{
    std::map<double, int, std::greater<>> ranks;
    for (const Crossing& crossing : problem.crossings)
        ranks[crossing.importance];
    for (int next = 0; auto& [importance, rank] : ranks)
        rank = ++next;
    std::vector<int> ofCrossing;
    ofCrossing.reserve(problem.crossings.size());
    for (const Crossing& crossing : problem.crossings)
        ofCrossing.push_back(ranks[crossing.importance]);
    return ofCrossing;
}

void forceWaysThatCrewsNeed(const Problem& problem, std::vector<bool>& isForced)
{
    PartPaths paths(problem);
    const auto force = [&](Terminal from, Terminal to) {
        const PartId goal = problem.partOf[to];
        paths.search(
            std::array{problem.partOf[from]},
            [&](int crossing) { return isForced[crossing] ? 0 : problem.crossings[crossing].cost; },
            [goal](PartId part) { return part == goal; });
        paths.forEachCrossingTo(goal, [&](int crossing) { isForced[crossing] = true; });
    };
    for (const Crossing& crossing : problem.crossings)
        if (crossing.pinnedCrew != none)
            force(problem.crews[crossing.pinnedCrew].start, crossing.ends[0]);
    for (const CrewStart& crew : problem.crews)
        if (problem.goal.returnToBase)
            force(crew.start, crew.base);
}

} // namespace

LinkRules::LinkRules(const Problem& source)
    : problem(source), isWanted(source.partCount), isForced(source.crossings.size())
{
    for (const CrewStart& crew : problem.crews)
        isWanted[problem.partOf[crew.start]] = true;
    for (int crossing = 0; crossing < std::ssize(problem.crossings); ++crossing)
        if (problem.crossings[crossing].pinnedCrew != none)
            isForced[crossing] = isWanted[problem.partOf[problem.crossings[crossing].ends[0]]] = true;
    std::map<int, PartId> anchorOfRegion;
    for (PartId part = 0; part < problem.partCount; ++part) {
        anchor.push_back(anchorOfRegion.emplace(problem.part(part).region, part).first->second);
        isWanted[part] = isWanted[part] || problem.part(part).required;
        if (isWanted[part])
            wanted.push_back(part);
    }

    if (problem.goal.budget)
        forceWaysThatCrewsNeed(problem, isForced);
    double cost = 0;
    for (int crossing = 0; crossing < std::ssize(problem.crossings); ++crossing) {
        if (isForced[crossing]) {
            forced.push_back(crossing);
            cost += problem.crossings[crossing].cost;
        }
    }
    if (!withinBudget(cost))
        throw Unplannable(Unplannable::Reason::PinsOverBudget);
    if (problem.goal.objective == Objective::Importance)
        importanceRank = rankByImportance(problem);
}

bool LinkRules::withinBudget(double cost) const
{
    constexpr double summingError = 1e-12;
    return !problem.goal.budget || cost <= *problem.goal.budget * (1 + summingError);
}

} // namespace roadmend
