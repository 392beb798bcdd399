#pragma once

#include "core/planning/graph/LegFinder.h"
#include "core/planning/graph/Problem.h"
#include "core/planning/search/Search.h"

namespace roadmend {

/// Without repair times, planning is a min-max generalised multiple travelling salesman problem: each group of
/// boundary nodes, one group per part to reconnect, needs one visit.
class TourSpace : public SearchSpace {
public:
    static bool suits(const Problem& problem);
    explicit TourSpace(const Problem& problem);

    std::unique_ptr<Search> makeSearch(Random random) const override;
    Plan plan(const Stops& stops) override;
    Stops stopsOf(const Plan& earlier) const override;
    void mark(Trails& trails, const Stops& stops, double totalSeconds) const override;
    int size() const override { return static_cast<int>(m_problem.targets.size()); }

    const Problem& problem() const { return m_problem; }
    const std::vector<Terminal>& members(int group) const { return m_problem.boundary[m_problem.targets[group]]; }
    int groupOf(Terminal stop) const { return m_groupOf[stop]; }
    bool hasChoices() const { return m_hasChoices; }
    /// The nearest other groups, nearest first.
    const std::vector<int>& neighbours(int group) const { return m_neighbours[group]; }
    Terminal nearestMember(int group, Terminal from) const
    {
        return m_hasChoices ? m_nearestMember[group][from] : members(group).front();
    }

private:
    const Problem& m_problem;
    LegFinder m_legs;
    std::vector<int> m_groupOf;
    std::vector<std::vector<int>> m_neighbours;
    std::vector<std::vector<std::int16_t>> m_nearestMember;
    bool m_hasChoices = false;
};

} // namespace roadmend
