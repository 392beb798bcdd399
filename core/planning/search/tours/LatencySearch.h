#pragma once

#include "core/planning/search/SoftLongest.h"
#include "core/planning/search/tours/ArrayTours.h"

namespace roadmend {

/// Anneals tours for the least waiting of people, with moves that cut and splice them. A move that changes nobody's
/// waiting is judged by the crews' times instead, which orders the parts where nobody lives.
class LatencySearch : public Search {
public:
    LatencySearch(const TourSpace& space, Random random);

    void build(const Trails& trails, double beta) override;
    bool resume(const Stops& stops) override;
    void perturb() override;
    void anneal(double cooled, int steps) override;
    void polish(int steps) override;
    const Candidate& best() const override { return m_best; }
    double effort() const override;

private:
    TourChange drawChange();
    /// The temperatures are in people times legs, and in legs.
    void splice(int steps, double waitingTemperature, double timeTemperature);
    void assign(Stops stops);
    void keepIfBest();

    const TourSpace& m_space;
    Random m_random;
    ArrayTours m_tours;
    Candidate m_best;
    Score m_score;
    double m_peoplePerCrew = 0;
    double m_medianPeople = 0;
    std::int64_t m_steps = 0;
};

} // namespace roadmend
