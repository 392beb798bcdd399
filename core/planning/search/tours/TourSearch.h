#pragma once

#include "core/planning/search/tours/ArrayTours.h"
#include "core/planning/search/tours/RuinRecreate.h"

namespace roadmend {

/// Anneals by turns with ruin and recreate, with moves that cut and splice tours, and with new boundary nodes.
class TourSearch : public Search {
public:
    TourSearch(const TourSpace& space, Random random);

    void build(const Trails& trails, double beta) override;
    bool resume(const Stops& stops) override;
    void anneal(double cooled, int steps) override;
    void polish(int steps) override;
    const Candidate& best() const override { return m_best; }
    double effort() const override;

private:
    void ruinAndRecreate(int steps, double temperature, const SoftLongest& cost);
    void splice(int moves, double temperature, const SoftLongest& cost);
    void chooseBoundaries();
    /// Says whether the tours are as good as the best, and keeps them if they are better.
    template <class Tours>
    bool note(const Tours& tours);
    Millis longest() const { return std::ranges::max(m_linked.times()); }

    const TourSpace& m_space;
    Random m_random;
    LinkedTours m_linked;
    ArrayTours m_arrays;
    RuinRecreate m_ruinRecreate;
    Stops m_scratch;
    std::vector<Millis> m_sorted;
    Candidate m_best;
    /// The mean leg between stops in the best tours, which sets the scale of temperatures.
    double m_leg = 1;
    std::int64_t m_steps = 0;
    int m_stepsSinceChoice = 0;
};

} // namespace roadmend
