#pragma once

#include "core/planning/search/tours/ArrayTours.h"

namespace roadmend {

/// 2-opt*: cuts two tours at `a` and `b`, and joins the halves the other way so that those become neighbours.
inline TourChange tailExchange(const ArrayTours& tours, Position a, Position b, unsigned dice)
{
    const auto turned = [](Segment segment) { return Segment{segment.crew, segment.first, segment.last, true}; };
    a.index -= static_cast<int>(dice & 1);
    const bool headToHead = (dice & 2) != 0;
    b.index = std::max(0, b.index - ((dice & 1) == (headToHead ? 1 : 0) ? 1 : 0));
    if (headToHead)
        return {Splice{a.crew, {tours.upTo(a), turned(tours.upTo(b))}},
                Splice{b.crew, {turned(tours.after(a)), tours.after(b)}}};
    return {Splice{a.crew, {tours.upTo(a), tours.after(b)}}, Splice{b.crew, {tours.upTo(b), tours.after(a)}}};
}

} // namespace roadmend
