#include "core/planning/search/tours/ArrayTours.h"

namespace roadmend {

void ArrayTours::assign(const Stops& stops)
{
    m_tours.resize(stops.size());
    m_times.resize(stops.size());
    m_sums.resize(stops.size());
    m_positions.resize(m_space.size());
    for (int crew = 0; crew < std::ssize(stops); ++crew) {
        m_tours[crew] = {{m_space.problem().crews[crew].base, 0}};
        for (const Terminal stop : stops[crew])
            m_tours[crew].push_back({stop, 0});
        m_tours[crew].push_back({m_space.problem().finish(crew), 0});
        reindex(crew, 1);
    }
}

void ArrayTours::copyTo(Stops& stops) const
{
    stops.resize(m_tours.size());
    for (int crew = 0; crew < std::ssize(stops); ++crew) {
        stops[crew].clear();
        for (int index = 1; index <= lastIndex(crew); ++index)
            stops[crew].push_back(m_tours[crew][index].stop);
    }
}

void ArrayTours::reindex(int crew, int from)
{
    std::vector<Visit>& tour = m_tours[crew];
    for (int index = from; index < std::ssize(tour); ++index)
        tour[index].arrival = tour[index - 1].arrival + m_travel(tour[index - 1].stop, tour[index].stop);
    for (int index = from; index <= lastIndex(crew); ++index)
        m_positions[m_space.groupOf(tour[index].stop)] = {crew, index};
    m_times[crew] = tour.back().arrival;
    if (!m_space.countsPeople())
        return;
    std::vector<Sums>& sums = m_sums[crew];
    sums.resize(lastIndex(crew) + 1);
    for (int index = from; index <= lastIndex(crew); ++index) {
        const double people = m_space.peopleIn(m_space.groupOf(tour[index].stop));
        sums[index] = {sums[index - 1].people + people,
                       sums[index - 1].waiting + people * static_cast<double>(tour[index].arrival)};
    }
}

void ArrayTours::apply(const TourChange& change)
{
    for (std::size_t side = 0; side < change.size() && change[side].crew != none; ++side) {
        std::vector<Visit>& tour = m_spliced[side];
        tour = {m_tours[change[side].crew].front()};
        for (const Segment& segment : change[side].segments) {
            if (segment.first > segment.last)
                continue;
            const auto first = m_tours[segment.crew].begin() + segment.first;
            const auto placed = tour.insert(tour.end(), first, first + (segment.last - segment.first + 1));
            if (segment.reversed)
                std::reverse(placed, tour.end());
            if (segment.substitute != none)
                placed->stop = segment.substitute;
        }
        tour.push_back(m_tours[change[side].crew].back());
    }
    for (std::size_t side = 0; side < change.size() && change[side].crew != none; ++side) {
        const auto& [crew, segments] = change[side];
        m_tours[crew].swap(m_spliced[side]);
        const bool keepsStart = segments[0].crew == crew && segments[0].first == 1 && !segments[0].reversed;
        reindex(crew, keepsStart ? segments[0].last + 1 : 1);
    }
}

} // namespace roadmend
