#pragma once

#include "core/planning/search/tours/ArrayTours.h"

namespace roadmend {

/// Within one tour, turns round the stretch between `a` and `b`, which makes them neighbours.
inline TourChange twoOpt(const ArrayTours& tours, Position a, Position b, unsigned dice)
{
    const int shift = static_cast<int>(dice & 1);
    const int low = std::min(a.index, b.index) - shift;
    const int high = std::max(a.index, b.index) - shift;
    if (low < 0 || high - low < 2)
        return {};
    return {Splice{a.crew, {tours.upTo({a.crew, low}), {a.crew, low + 1, high, true}, tours.after({a.crew, high})}}};
}

} // namespace roadmend
