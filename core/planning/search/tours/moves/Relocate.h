#pragma once

#include "core/planning/search/tours/ArrayTours.h"

namespace roadmend {

/// Moves the stretch from `a` to `end`, a place in the same tour, so that `a` comes next to `b`: behind it
/// for odd `dice`. A single stop may be replaced by a `substitute`.
inline TourChange relocate(const ArrayTours& tours, Position a, int end, Position b, unsigned dice,
                           Terminal substitute = none)
{
    const bool behindB = (dice & 1) != 0 || b.index == 0;
    const Segment moved{a.crew, std::min(a.index, end), std::max(a.index, end), behindB == (end < a.index), substitute};
    const Position gap{b.crew, behindB ? b.index : b.index - 1};
    const Segment before = tours.upTo({a.crew, moved.first - 1});
    const Segment behind = tours.after({a.crew, moved.last});
    if (a.crew != b.crew)
        return {Splice{a.crew, {before, behind}}, Splice{b.crew, {tours.upTo(gap), moved, tours.after(gap)}}};
    if (gap.index < moved.first - 1)
        return {Splice{a.crew, {tours.upTo(gap), moved, {a.crew, gap.index + 1, moved.first - 1}, behind}}};
    if (gap.index > moved.last)
        return {Splice{a.crew, {before, {a.crew, moved.last + 1, gap.index}, moved, tours.after(gap)}}};
    return {};
}

} // namespace roadmend
