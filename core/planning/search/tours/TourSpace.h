#pragma once

#include "core/planning/graph/LegFinder.h"
#include "core/planning/graph/Problem.h"
#include "core/planning/search/Search.h"
#include "core/planning/search/tours/TourTuning.h"

namespace roadmend {

/// Without repair times, a plan is a tour for each crew: each group of boundary nodes, one group per part to reconnect,
/// needs one visit. That is a generalised multiple travelling salesman problem, min-max under the objective Time and of
/// weighted minimum latency under People.
class TourSpace : public SearchSpace {
public:
    static bool suits(const Problem& problem);
    explicit TourSpace(const Problem& problem);

    std::unique_ptr<Search> makeSearch(Random random) const override;
    Plan plan(const Stops& stops) override;
    Stops stopsOf(const Plan& earlier) const override;
    void mark(Trails& trails, const Stops& stops, double totalSeconds) const override;
    int size() const override { return static_cast<int>(m_problem.targets.size()); }
    std::int64_t thoroughSteps() const override;

    const Problem& problem() const { return m_problem; }
    const std::vector<Terminal>& members(int group) const { return m_problem.boundary[m_problem.targets[group]]; }
    int groupOf(Terminal stop) const { return m_groupOf[stop]; }
    /// 0 unless the objective is People.
    double peopleIn(int group) const { return m_people[group]; }
    bool countsPeople() const { return m_countsPeople; }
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
    std::vector<double> m_people;
    bool m_countsPeople = false;
    bool m_hasChoices = false;
};

} // namespace roadmend
