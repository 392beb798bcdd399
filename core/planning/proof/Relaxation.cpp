#include "core/planning/proof/Relaxation.h"

namespace roadmend {

Relaxation::Relaxation(const Problem& source)
    : problem(source), isStart(source.partCount), wayOut(source.terminalCount(), noWay), wayHome(wayOut)
{
    for (int crew = 0; crew < problem.crewCount(); ++crew) {
        isStart[problem.partOf[problem.crews[crew].start]] = true;
        relaxRow(wayOut, problem.travel.row(problem.crews[crew].start), 0);
        relaxRow(wayHome, problem.travel.row(problem.finish(crew)), 0);
    }
    const auto clears = [this](ArcId exit) { return problem.crossing(exit).clears; };
    for (const PartId part : problem.targets)
        if (!isStart[part] && std::ranges::none_of(problem.exits[part], clears))
            toEnter.push_back(part);
}

std::vector<PartId> Relaxation::spreadParts(int most) const
{
    constexpr double mostOperations = 4e8;
    std::vector<PartId> chosen;
    std::vector<PartId> left = toEnter;
    std::vector<TableTime> toChosen = wayOut;
    const auto remoteness = [&](PartId part) {
        return toChosen[std::ranges::min(problem.boundary[part], {}, [&](Terminal stop) { return toChosen[stop]; })];
    };
    for (double stops = 0; !left.empty() && std::ssize(chosen) < most;) {
        const auto farthest = std::ranges::max_element(left, {}, remoteness);
        stops += static_cast<double>(problem.boundary[*farthest].size());
        if (!chosen.empty() && std::ldexp(stops * stops, static_cast<int>(chosen.size())) > mostOperations)
            break;
        chosen.push_back(*farthest);
        left.erase(farthest);
        for (const Terminal stop : problem.boundary[chosen.back()])
            relaxRow(toChosen, problem.travel.row(stop), 0);
    }
    return chosen;
}

} // namespace roadmend
