#include "core/planning/search/tours/LatencySearch.h"

#include "core/planning/search/tours/BoundaryChoice.h"
#include "core/planning/search/tours/TourAnts.h"
#include "core/planning/search/tours/moves/RandomMove.h"

#include <numeric>

namespace roadmend {

LatencySearch::LatencySearch(const TourSpace& space, Random random) : m_space(space), m_random(random), m_tours(space)
{
    std::vector<double> people;
    for (int group = 0; group < space.size(); ++group)
        if (space.peopleIn(group) > 0)
            people.push_back(space.peopleIn(group));
    std::ranges::sort(people);
    m_peoplePerCrew = std::accumulate(people.begin(), people.end(), 0.0) / space.problem().crewCount();
    m_medianPeople = people[people.size() / 2];
}

void LatencySearch::build(const Trails& trails, double beta)
{
    resume(extendTours(m_space, Stops(m_space.problem().crewCount()), trails, beta, m_random));
}

bool LatencySearch::resume(const Stops& stops)
{
    m_best = {};
    assign(extendTours(m_space, stops, Trails({}, 1, 1), 1, m_random));
    return true;
}

void LatencySearch::assign(Stops stops)
{
    for (int crew = 0; m_space.hasChoices() && crew < std::ssize(stops); ++crew)
        chooseBoundaryNodes(m_space, crew, stops[crew]);
    m_tours.assign(stops);
    keepIfBest();
}

/// Moves a stretch of any length to anywhere in its tour: a double bridge.
void LatencySearch::perturb()
{
    const Position a = m_tours.positionOf(m_random.below(m_space.size()));
    const int stops = m_tours.lastIndex(a.crew);
    for (int attempt = 0; attempt < stops; ++attempt) {
        const int end = 1 + m_random.below(stops);
        const Position to{a.crew, m_random.below(stops + 1)};
        if (const TourChange change = relocate(m_tours, a, end, to, m_random.below(2)); change[0].crew != none) {
            m_tours.apply(change);
            m_best = {};
            keepIfBest();
            return;
        }
    }
}

void LatencySearch::keepIfBest()
{
    m_score.delay = 0;
    for (int crew = 0; crew < m_space.problem().crewCount(); ++crew)
        m_score.delay += m_tours.waitingOf(crew);
    if (!m_best.isEmpty() && m_score.delay > m_best.score.delay)
        return;
    m_score.times = m_tours.times();
    std::ranges::sort(m_score.times, std::greater{});
    if (m_best.isEmpty() || m_score < m_best.score) {
        m_best.score = m_score;
        m_tours.copyTo(m_best.stops);
    }
}

/// Besides the moves of any tour, latency needs two that shift stops far in time.
TourChange LatencySearch::drawChange()
{
    const auto dice = static_cast<unsigned>(m_random.next());
    const unsigned kind = (dice >> 8) % 4;
    if (kind >= 2 || m_space.size() == 1)
        return randomMove(m_space, m_tours, m_random);
    const int group = m_random.below(m_space.size());
    const Position a = m_tours.positionOf(group);
    Position b = m_tours.positionOf(drawNeighbour(m_space, group, m_random));
    if (kind == 0) {
        // One stop, to anywhere, with the boundary node that suits its new place.
        if ((dice & 2) != 0) {
            b.crew = m_random.below(m_tours.times().size());
            b.index = m_random.below(m_tours.lastIndex(b.crew) + 1);
        }
        const Terminal member =
            (dice & 4) != 0 ? m_space.nearestMember(group, m_tours.stopAt(b)) : m_random.pick(m_space.members(group));
        return relocate(m_tours, a, a.index, b, dice, member);
    }
    // A stretch of any length, whose far end also gets a near neighbour: a sequential 3-opt move.
    const int beside = m_space.groupOf(m_tours.stopAt({b.crew, (dice & 1) != 0 ? b.index + 1 : b.index - 1}));
    const Position end = m_tours.positionOf(drawNeighbour(m_space, beside == none ? group : beside, m_random));
    return end.crew == a.crew ? relocate(m_tours, a, end.index, b, dice) : TourChange();
}

void LatencySearch::splice(int steps, double waitingTemperature, double timeTemperature)
{
    const std::vector<Millis>& times = m_tours.times();
    const std::vector<Millis>& bestTimes = m_best.score.times;
    const double leg = 1 + static_cast<double>(std::reduce(bestTimes.begin(), bestTimes.end())) /
                               static_cast<double>(m_space.size() + times.size());
    const SoftLongest cost(std::ranges::max(times), leg, TourTuning::totalTimeWeight);
    m_steps += steps;
    for (int move = 0; move < steps * TourTuning::latencySplicesPerStep; ++move) {
        const TourChange change = drawChange();
        const int sides = change[0].crew == none ? 0 : change[1].crew == none ? 1 : 2;
        std::array<Millis, 2> predicted{};
        double worsening = 0;
        for (int side = 0; side < sides; ++side) {
            const auto [time, waiting] = m_tours.latencyOf(change[side]);
            predicted[side] = time;
            worsening += waiting - m_tours.waitingOf(change[side].crew);
        }
        if (sides == 0 || std::max(predicted[0], predicted[1]) >= m_best.longest() + noWay / 2)
            continue;
        const bool isTie = std::abs(worsening) < 0.5;
        for (int side = 0; isTie && side < sides; ++side)
            worsening += cost.cost(predicted[side]) - cost.cost(times[change[side].crew]);
        if (m_random.accepts(worsening, leg * (isTie ? timeTemperature : waitingTemperature))) {
            m_tours.apply(change);
            keepIfBest();
        }
    }
}

void LatencySearch::anneal(double cooled, int steps)
{
    // A detour at a tour's start holds up all its people, and one at its end only those of the last part.
    splice(steps, cool(TourTuning::hotLatencyShare * m_peoplePerCrew + m_medianPeople, m_medianPeople / 2, cooled),
           cool(TourTuning::hotLegs, TourTuning::coldLegs, cooled));
    Stops stops;
    m_tours.copyTo(stops);
    assign(std::move(stops));
}

void LatencySearch::polish(int steps)
{
    assign(m_best.stops);
    splice(steps, 0, TourTuning::coldLegs);
}

double LatencySearch::effort() const
{
    return TourTuning::stepSeconds / 4 * static_cast<double>(m_steps);
}

} // namespace roadmend
