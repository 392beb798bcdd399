#pragma once

#include "core/planning/search/tours/TourSpace.h"

#include <array>

namespace roadmend {

/// Where a stop is: the crew, and the place in its tour counted from 1. Place 0 is the base.
struct Position {
    int crew;
    int index;
};

/// The stops `first` to `last` of a crew's present tour; empty when first is greater.
struct Segment {
    int crew = 0;
    int first = 1;
    int last = 0;
    bool reversed = false;
};

/// A crew's new tour, pieced together from the present ones.
struct Splice {
    int crew = none;
    std::array<Segment, 4> segments;
};

/// What a move proposes: one or two new tours. With no crew in the first, the move does not apply.
using TourChange = std::array<Splice, 2>;

/// Tours as arrays with running times, where the time of any splice is known in constant time.
class ArrayTours {
public:
    explicit ArrayTours(const TourSpace& space) : m_space(space), m_travel(space.problem().travel) {}

    void assign(const Stops& stops);
    void copyTo(Stops& stops) const;

    Position positionOf(int group) const { return m_positions[group]; }
    int lastIndex(int crew) const { return static_cast<int>(m_tours[crew].size()) - 2; }
    const std::vector<Millis>& times() const { return m_times; }

    Segment upTo(Position end) const { return {end.crew, 1, end.index}; }
    Segment after(Position start) const { return {start.crew, start.index + 1, lastIndex(start.crew)}; }

    Millis timeOf(const Splice& splice) const
    {
        Terminal at = m_tours[splice.crew].front().stop;
        Millis time = 0;
        for (const Segment& segment : splice.segments) {
            if (segment.first > segment.last)
                continue;
            const Visit& first = m_tours[segment.crew][segment.first];
            const Visit& last = m_tours[segment.crew][segment.last];
            time += m_travel(at, segment.reversed ? last.stop : first.stop) + last.arrival - first.arrival;
            at = segment.reversed ? first.stop : last.stop;
        }
        return time + m_travel(m_tours[splice.crew].back().stop, at);
    }

    void apply(const TourChange& change);

private:
    struct Visit {
        Terminal stop;
        Millis arrival;
    };

    void reindex(int crew, int from);

    const TourSpace& m_space;
    const TravelTable& m_travel;
    std::vector<std::vector<Visit>> m_tours;
    std::array<std::vector<Visit>, 2> m_spliced;
    std::vector<Position> m_positions;
    std::vector<Millis> m_times;
};

} // namespace roadmend
