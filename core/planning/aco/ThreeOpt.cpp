#include "core/planning/aco/ThreeOpt.h"

#include <numeric>

namespace roadmend {
namespace {

/// A move cuts after positions i < j < k, and puts the two stretches between back in one of seven other ways.
constexpr int reverseFirst = 1;
constexpr int reverseSecond = 2;
constexpr int swapBoth = 4;

void sortLongestFirst(std::array<Millis, 3>& times)
{
    for (const int at : {0, 1, 0})
        if (times[at] < times[at + 1])
            std::swap(times[at], times[at + 1]);
}

} // namespace

Candidate ThreeOpt::improve(const Stops& routes, const std::function<bool()>& mustStop)
{
    m_tour = {m_graph.base()};
    for (const std::vector<Terminal>& route : routes) {
        m_tour.insert(m_tour.end(), route.begin(), route.end());
        m_tour.push_back(m_graph.base());
    }
    index();
    if (m_graph.countsRepairs())
        m_score = m_graph.score(routes);

    const int cutCount = static_cast<int>(m_tour.size()) - 1;
    for (int cut = 0, fruitless = 0; fruitless < cutCount && !mustStop();) {
        if (improveAt(cut)) {
            fruitless = 0;
        } else {
            ++fruitless;
            cut = (cut + 1) % cutCount;
        }
    }
    Stops improved = split(m_tour);
    Score score = m_graph.score(improved);
    return {std::move(improved), std::move(score)};
}

void ThreeOpt::index()
{
    const int size = static_cast<int>(m_tour.size());
    m_driven.assign(size, 0);
    m_baseBefore.assign(size, 0);
    m_baseAfter.assign(size, size - 1);
    for (int at = 1; at < size; ++at) {
        m_driven[at] = m_driven[at - 1] + leg(m_tour[at - 1], m_tour[at]);
        m_baseBefore[at] = m_tour[at] == m_graph.base() ? at : m_baseBefore[at - 1];
    }
    for (int at = size - 2; at >= 0; --at)
        m_baseAfter[at] = m_tour[at] == m_graph.base() ? at : m_baseAfter[at + 1];
}

Stops ThreeOpt::split(const std::vector<Terminal>& tour) const
{
    Stops routes;
    for (std::size_t at = 0; at + 1 < tour.size(); ++at) {
        if (tour[at] == m_graph.base())
            routes.emplace_back();
        else
            routes.back().push_back(tour[at]);
    }
    return routes;
}

ThreeOpt::Stretch ThreeOpt::stretch(int from, int to) const
{
    if (m_baseAfter[from] > to)
        return {m_tour[from], m_tour[to], m_driven[to] - m_driven[from], 0, false};
    return {m_tour[from], m_tour[to], m_driven[m_baseAfter[from]] - m_driven[from],
            m_driven[to] - m_driven[m_baseBefore[to]], true};
}

ThreeOpt::Stretch ThreeOpt::reversedStretch(int from, int to) const
{
    Stretch turned = stretch(from, to);
    std::swap(turned.first, turned.last);
    if (!turned.passesBase)
        return turned;
    // On open routes the way to the base is free and the way from it is not, so the legs at the base change.
    std::swap(turned.head, turned.tail);
    const Terminal base = m_graph.base();
    if (const int lastBase = m_baseBefore[to]; lastBase < to)
        turned.head += leg(m_tour[lastBase + 1], base) - leg(base, m_tour[lastBase + 1]);
    if (const int firstBase = m_baseAfter[from]; firstBase > from)
        turned.tail += leg(base, m_tour[firstBase - 1]) - leg(m_tour[firstBase - 1], base);
    return turned;
}

void ThreeOpt::findNearbyCuts(int cut)
{
    // Trying every triple takes cubic time, so long tours try only the cuts that are nearest on the road.
    constexpr int mostCuts = 20;
    m_nearby.resize(m_tour.size() - 1);
    std::iota(m_nearby.begin(), m_nearby.end(), 0);
    if (std::ssize(m_nearby) <= mostCuts) {
        m_nearby.erase(m_nearby.begin(), m_nearby.begin() + cut + 1);
        return;
    }
    m_nearby.erase(m_nearby.begin() + cut);
    std::ranges::nth_element(m_nearby, m_nearby.begin() + mostCuts - 1, {}, [&](int other) {
        return std::pair(
            std::min({m_travel(m_tour[cut], m_tour[other]), m_travel(m_tour[cut], m_tour[other + 1]),
                      m_travel(m_tour[cut + 1], m_tour[other]), m_travel(m_tour[cut + 1], m_tour[other + 1])}),
            other);
    });
    m_nearby.resize(mostCuts);
    std::ranges::sort(m_nearby);
}

bool ThreeOpt::improveAt(int cut)
{
    findNearbyCuts(cut);
    for (std::size_t a = 0; a < m_nearby.size(); ++a) {
        for (std::size_t b = a + 1; b < m_nearby.size(); ++b) {
            const int low = m_nearby[a];
            const int high = m_nearby[b];
            if (tryCuts(std::min(cut, low), std::clamp(cut, low, high), std::max(cut, high)))
                return true;
        }
    }
    return false;
}

bool ThreeOpt::tryCuts(int i, int j, int k)
{
    const auto routeTime = [this](int cut) { return m_driven[m_baseAfter[cut + 1]] - m_driven[m_baseBefore[cut]]; };
    Cut before{routeTime(i), m_baseBefore[j] > i ? routeTime(j) : 0, m_baseBefore[k] > j ? routeTime(k) : 0};
    sortLongestFirst(before);

    const Stretch firsts[] = {stretch(i + 1, j), reversedStretch(i + 1, j)};
    const Stretch seconds[] = {stretch(j + 1, k), reversedStretch(j + 1, k)};
    for (int variant = 1; variant < 8; ++variant) {
        const Stretch& first = firsts[(variant & reverseFirst) != 0 ? 1 : 0];
        const Stretch& second = seconds[(variant & reverseSecond) != 0 ? 1 : 0];
        const bool swapped = (variant & swapBoth) != 0;
        if (beats(before, i, swapped ? second : first, swapped ? first : second, k) && apply(i, j, k, variant))
            return true;
    }
    return false;
}

bool ThreeOpt::beats(const Cut& before, int i, const Stretch& second, const Stretch& third, int k) const
{
    Cut after{};
    int count = 0;
    Millis time = m_driven[i] - m_driven[m_baseBefore[i]];
    Terminal at = m_tour[i];
    for (const Stretch* next : {&second, &third}) {
        time += leg(at, next->first) + next->head;
        if (time > before[0])
            return false;
        if (next->passesBase)
            after[count++] = std::exchange(time, next->tail);
        at = next->last;
    }
    after[count] = time + leg(at, m_tour[k + 1]) + m_driven[m_baseAfter[k + 1]] - m_driven[k + 1];
    if (after[count] > before[0])
        return false;
    sortLongestFirst(after);
    return after < before;
}

bool ThreeOpt::apply(int i, int j, int k, int variant)
{
    std::vector<Terminal> tour = m_tour;
    const auto turn = [&](int from, int to) {
        std::reverse(tour.begin() + from, tour.begin() + to + 1);
        // Whole routes inside the stretch keep their direction, which matters when they are open.
        if (m_baseAfter[from] <= to)
            std::reverse(tour.begin() + from + to - m_baseBefore[to], tour.begin() + from + to - m_baseAfter[from] + 1);
    };
    if ((variant & reverseFirst) != 0)
        turn(i + 1, j);
    if ((variant & reverseSecond) != 0)
        turn(j + 1, k);
    if ((variant & swapBoth) != 0)
        std::rotate(tour.begin() + i + 1, tour.begin() + j + 1, tour.begin() + k + 1);

    // Who repairs what depends on all routes together, so a gain in driving has to be confirmed.
    if (m_graph.countsRepairs()) {
        Score score = m_graph.score(split(tour));
        if (score >= m_score)
            return false;
        m_score = std::move(score);
    }
    m_tour = std::move(tour);
    index();
    return true;
}

} // namespace roadmend
