#pragma once

#include "core/planning/graph/LegFinder.h"
#include "core/planning/search/Search.h"
#include "core/planning/search/repairs/LinkChoice.h"
#include "core/planning/search/repairs/RepairTuning.h"
#include "core/planning/search/repairs/Schedule.h"

namespace roadmend {

/// Steers a search for the objective People along the trade-off between finishing time and person-hours.
struct TradeOffGuide {
    /// From 0, where only people's waiting counts, to 1, where only the crews' times do.
    double timeWeight = 0;
    /// Sees every plan that a search schedules. Called from the search's thread.
    std::function<void(const Stops&, const Score&)> observe;
};

/// Plans as each crew's list of repairs. It covers waiting, several bases, optional parts, budgets and pins alike.
class RepairSpace : public SearchSpace {
public:
    RepairSpace(const Problem& problem, WorkerPool& pool, const Task& task);

    std::unique_ptr<Search> makeSearch(Random random) const override { return makeGuidedSearch(random, {}); }
    std::unique_ptr<Search> makeGuidedSearch(Random random, TradeOffGuide guide) const;
    Plan plan(const Stops& stops) override;
    /// With every job of the lists, needed or not.
    Plan planOfAll(const Stops& stops);
    Stops stopsOf(const Plan& earlier) const override;
    void mark(Trails& trails, const Stops& stops, double totalSeconds) const override;
    int size() const override { return m_size; }
    std::int64_t thoroughSteps() const override { return RepairTuning::thoroughSteps(m_size); }

    const Problem& problem() const { return m_problem; }
    const OpenTimes& openTimes() const { return m_open; }
    /// How one choice of links looks on waiting: a site weighs this share of the time until it is ready, and from
    /// `limit` on it is a last resort.
    struct WaitingPenalty {
        double share = 1;
        Millis limit = never;
    };
    WaitingPenalty drawWaitingPenalty(Random& random) const;
    /// How unwelcome a crossing is: by its time, after its importance where that is the objective.
    double weightOf(int crossing, double noiseFactor, const WaitingPenalty& penalty) const;
    /// The orders that the crews hold, as lists.
    Stops orderedStops() const;
    /// The fewest ordered repairs that have to be taken out of the orders for the lists to keep the rest.
    int changesIn(const Stops& lists) const;
    /// As in Score.
    std::vector<double> unimportance(const LinkChoice& choice) const;
    /// The nearest other crossings, nearest first.
    const std::vector<int>& neighbours(int crossing) const { return m_neighbours[crossing]; }
    /// Under a budget, the crossings to start from.
    const std::vector<int>& affordable() const { return m_affordable; }
    /// That of affordable(); with no budget, that of any complete plan.
    const Coverage& bestCoverage() const { return m_bestCoverage; }
    /// What a millisecond's delay of everything adds to Score::delay.
    double delayPerMilli() const { return m_delayPerMilli; }
    /// Under the objective People, the median part's share of those who wait; otherwise 1.
    double usualShareOfPeople() const { return m_usualShareOfPeople; }

private:
    void findNeighbours(WorkerPool& pool);

    const Problem& m_problem;
    OpenTimes m_open;
    int m_size = 0;
    /// For each crossing, its place in the orders.
    std::vector<Order> m_orderOf;
    /// For the objective Importance: 1 for the most important crossings, and counting up. Otherwise empty.
    std::vector<int> m_importanceRank;
    LegFinder m_legs;
    std::vector<std::vector<int>> m_neighbours;
    std::vector<int> m_affordable;
    Coverage m_bestCoverage;
    double m_fullCost = 0;
    double m_delayPerMilli = 0;
    double m_usualShareOfPeople = 1;
};

} // namespace roadmend
