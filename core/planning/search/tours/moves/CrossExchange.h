#pragma once

#include "core/planning/search/tours/ArrayTours.h"

namespace roadmend {

/// Swaps the stretch from `a` to `endA` with the one from `b` to `endB` in another tour, `a` taking the place of `b`.
inline TourChange crossExchange(const ArrayTours& tours, Position a, int endA, Position b, int endB)
{
    const bool opposite = (endA < a.index) != (endB < b.index);
    const Segment ofA{a.crew, std::min(a.index, endA), std::max(a.index, endA), opposite};
    const Segment ofB{b.crew, std::min(b.index, endB), std::max(b.index, endB), opposite};
    if (ofB.first == 0)
        return {};
    return {Splice{a.crew, {tours.upTo({a.crew, ofA.first - 1}), ofB, tours.after({a.crew, ofA.last})}},
            Splice{b.crew, {tours.upTo({b.crew, ofB.first - 1}), ofA, tours.after({b.crew, ofB.last})}}};
}

} // namespace roadmend
