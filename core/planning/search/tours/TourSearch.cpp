#include "core/planning/search/tours/TourSearch.h"

#include "core/planning/search/tours/BoundaryChoice.h"
#include "core/planning/search/tours/TourAnts.h"
#include "core/planning/search/tours/moves/RandomMove.h"

#include <cassert>
#include <numeric>

namespace roadmend {

TourSearch::TourSearch(const TourSpace& space, Random random)
    : m_space(space), m_random(random), m_linked(space), m_arrays(space), m_ruinRecreate(space, m_linked, m_random)
{
}

void TourSearch::build(const Trails& trails, double beta)
{
    resume(extendTours(m_space, Stops(m_space.problem().crewCount()), trails, beta, m_random));
}

bool TourSearch::resume(const Stops& stops)
{
    m_linked.assign(stops);
    m_ruinRecreate.complete(SoftLongest(longest(), 1 + TourTuning::completingShare * static_cast<double>(longest()),
                                        TourTuning::completingShare));
    m_best = {};
    note(m_linked);
    return true;
}

template <class Tours>
bool TourSearch::note(const Tours& tours)
{
    if (!m_best.isEmpty() && std::ranges::max(tours.times()) > m_best.longest())
        return false;
    m_sorted = tours.times();
    std::ranges::sort(m_sorted, std::greater{});
    if (!m_best.isEmpty() && m_sorted >= m_best.score.times)
        return m_sorted == m_best.score.times;
    m_best.score.times = m_sorted;
    tours.copyTo(m_best.stops);
    return true;
}

void TourSearch::ruinAndRecreate(int steps, double temperature, const SoftLongest& cost)
{
    for (int step = 0; step < steps; ++step) {
        const double change = m_ruinRecreate.attempt(cost);
        if (!m_random.accepts(change, temperature))
            m_ruinRecreate.undo();
        else if (change != 0)
            note(m_linked);
    }
}

void TourSearch::splice(int moves, double temperature, const SoftLongest& cost)
{
    const std::vector<Millis>& times = m_arrays.times();
    std::vector<double> slopes(times.size());
    std::ranges::transform(times, slopes.begin(), [&cost](Millis time) { return cost.slope(time); });
    for (int move = 0; move < moves; ++move) {
        const TourChange change = randomMove(m_space, m_arrays, m_random);
        if (change[0].crew == none)
            continue;
        const int sides = change[1].crew == none ? 1 : 2;
        std::array<Millis, 2> predicted{};
        double least = 0;
        for (int side = 0; side < sides; ++side) {
            predicted[side] = m_arrays.timeOf(change[side]);
            least += slopes[change[side].crew] * static_cast<double>(predicted[side] - times[change[side].crew]);
        }
        if (Random::isHopeless(least, temperature) ||
            std::max(predicted[0], predicted[1]) >= m_best.longest() + noWay / 2)
            continue;
        const double allowed = temperature * m_random.exponential();
        if (least > allowed)
            continue;
        double real = 0;
        for (int side = 0; side < sides; ++side)
            real += cost.cost(predicted[side]) - cost.cost(times[change[side].crew]);
        if (real > allowed)
            continue;
        m_arrays.apply(change);
        for (int side = 0; side < sides; ++side) {
            assert(times[change[side].crew] == predicted[side]);
            slopes[change[side].crew] = cost.slope(predicted[side]);
        }
        note(m_arrays);
    }
}

void TourSearch::chooseBoundaries()
{
    for (int crew = 0; m_space.hasChoices() && crew < std::ssize(m_scratch); ++crew)
        chooseBoundaryNodes(m_space, crew, m_scratch[crew]);
}

void TourSearch::anneal(double cooled, int steps)
{
    const std::vector<Millis>& times = m_best.score.times;
    m_leg = 1 + static_cast<double>(std::reduce(times.begin(), times.end())) /
                    static_cast<double>(m_space.size() + times.size());
    const double temperature = m_leg * cool(TourTuning::hotLegs, TourTuning::coldLegs, cooled);
    const double softness = std::max(m_leg / 2, static_cast<double>(m_best.longest()) *
                                                    cool(TourTuning::hotSoftness, TourTuning::coldSoftness, cooled));
    const auto costNow = [&] { return SoftLongest(longest(), softness, TourTuning::totalTimeWeight); };
    ruinAndRecreate(steps, temperature, costNow());

    const SoftLongest cost = costNow();
    m_linked.copyTo(m_scratch);
    m_arrays.assign(m_scratch);
    splice(steps * TourTuning::splicesPerStep, temperature, cost);
    m_arrays.copyTo(m_scratch);
    m_stepsSinceChoice += steps;
    m_steps += steps;
    if (m_stepsSinceChoice >= m_space.size()) {
        m_stepsSinceChoice = 0;
        chooseBoundaries();
    }
    m_linked.assign(m_scratch);
    note(m_linked);
}

double TourSearch::effort() const
{
    return TourTuning::stepSeconds * static_cast<double>(m_steps);
}

void TourSearch::polish(int steps)
{
    m_steps += steps;
    m_scratch = m_best.stops;
    chooseBoundaries();
    m_linked.assign(m_scratch);
    note(m_linked);
    for (int step = 0; step < steps; ++step) {
        // Drawn apart, as compilers evaluate arguments in different orders.
        const double softness = m_leg * m_random.unit();
        m_ruinRecreate.attempt(SoftLongest(m_random.pick(m_best.score.times), softness, TourTuning::totalTimeWeight));
        if (!note(m_linked))
            m_ruinRecreate.undo();
    }
}

} // namespace roadmend
