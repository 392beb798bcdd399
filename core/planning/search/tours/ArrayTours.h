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
    /// For a single stop: another member of its group to visit in its place, or `none`.
    Terminal substitute = none;
};

/// A crew's new tour, pieced together from the present ones.
struct Splice {
    int crew = none;
    std::array<Segment, 4> segments;
};

/// What a move proposes: one or two new tours. With no crew in the first, the move does not apply.
using TourChange = std::array<Splice, 2>;

/// Tours as arrays with running sums. A segment's duration, people and waiting are differences of these, so any splice
/// is evaluated in constant time by joining segments, as Silva, Subramanian, Vidal and Ochi (2012) do for latency.
class ArrayTours {
public:
    explicit ArrayTours(const TourSpace& space) : m_space(space), m_travel(space.problem().travel) {}

    void assign(const Stops& stops);
    void copyTo(Stops& stops) const;

    Position positionOf(int group) const { return m_positions[group]; }
    Terminal stopAt(Position position) const { return m_tours[position.crew][position.index].stop; }
    int lastIndex(int crew) const { return static_cast<int>(m_tours[crew].size()) - 2; }
    const std::vector<Millis>& times() const { return m_times; }

    Segment upTo(Position end) const { return {end.crew, 1, end.index}; }
    Segment after(Position start) const { return {start.crew, start.index + 1, lastIndex(start.crew)}; }

    /// People times milliseconds until they are reached.
    double waitingOf(int crew) const { return m_sums[crew].back().waiting; }

    Millis timeOf(const Splice& splice) const
    {
        return follow(splice, [](const Segment& /*segment*/, Millis /*reached*/) {});
    }

    /// The splice's time and waiting. Only where the space counts people.
    std::pair<Millis, double> latencyOf(const Splice& splice) const
    {
        double waiting = 0;
        const Millis time = follow(splice, [&](const Segment& segment, Millis reached) {
            const Sums& before = m_sums[segment.crew][segment.first - 1];
            const Sums& upToLast = m_sums[segment.crew][segment.last];
            const double people = upToLast.people - before.people;
            const double present = upToLast.waiting - before.waiting;
            const std::vector<Visit>& tour = m_tours[segment.crew];
            waiting += segment.reversed ? people * static_cast<double>(reached + tour[segment.last].arrival) - present
                                        : people * static_cast<double>(reached - tour[segment.first].arrival) + present;
        });
        return {time, waiting};
    }

    void apply(const TourChange& change);

private:
    struct Visit {
        Terminal stop;
        Millis arrival;
    };

    /// Over a tour up to a stop.
    struct Sums {
        double people = 0;
        double waiting = 0;
    };

    /// Tells `reach` when each segment is entered, and returns the time of the whole.
    template <class Reach>
    Millis follow(const Splice& splice, const Reach& reach) const
    {
        Terminal at = m_tours[splice.crew].front().stop;
        Millis time = 0;
        for (const Segment& segment : splice.segments) {
            if (segment.first > segment.last)
                continue;
            const Visit& first = m_tours[segment.crew][segment.first];
            const Visit& last = m_tours[segment.crew][segment.last];
            const auto [entry, exit] = segment.substitute != none ? std::pair(segment.substitute, segment.substitute)
                                       : segment.reversed         ? std::pair(last.stop, first.stop)
                                                                  : std::pair(first.stop, last.stop);
            time += m_travel(std::exchange(at, exit), entry);
            reach(segment, time);
            time += last.arrival - first.arrival;
        }
        return time + m_travel(m_tours[splice.crew].back().stop, at);
    }

    void reindex(int crew, int from);

    const TourSpace& m_space;
    const TravelTable& m_travel;
    std::vector<std::vector<Visit>> m_tours;
    std::vector<std::vector<Sums>> m_sums;
    std::array<std::vector<Visit>, 2> m_spliced;
    std::vector<Position> m_positions;
    std::vector<Millis> m_times;
};

} // namespace roadmend
