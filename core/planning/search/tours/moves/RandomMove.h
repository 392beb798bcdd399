#pragma once

#include "core/planning/search/tours/TourTuning.h"
#include "core/planning/search/tours/moves/CrossExchange.h"
#include "core/planning/search/tours/moves/Relocate.h"
#include "core/planning/search/tours/moves/TailExchange.h"
#include "core/planning/search/tours/moves/TwoOpt.h"

namespace roadmend {

inline int drawNeighbour(const TourSpace& space, int group, Random& random)
{
    const std::vector<int>& near = space.neighbours(group);
    return near[random.below(std::min<std::size_t>(near.size(), TourTuning::spliceNeighbours))];
}

/// Draws a stop, one of its neighbours or a base, and a move that brings the two together.
inline TourChange randomMove(const TourSpace& space, const ArrayTours& tours, Random& random)
{
    const auto dice = static_cast<unsigned>(random.next());
    const int group = random.below(space.size());
    const Position a = tours.positionOf(group);
    const bool toBase = (dice >> 8) % TourTuning::toBaseEvery == 0 || space.size() == 1;
    const Position b = toBase ? Position{random.below(tours.times().size()), 0}
                              : tours.positionOf(drawNeighbour(space, group, random));

    const auto stretchEnd = [&](Position from) {
        return std::clamp(from.index - TourTuning::stretchReach + random.below(2 * TourTuning::stretchReach + 1),
                          std::min(1, from.index), std::max(from.index, tours.lastIndex(from.crew)));
    };
    const unsigned kind = (dice >> 16) % 8;
    if (kind < TourTuning::rejoiningEighths)
        return a.crew == b.crew ? twoOpt(tours, a, b, dice) : tailExchange(tours, a, b, dice);
    if (kind < TourTuning::rejoiningEighths + TourTuning::relocatingEighths || a.crew == b.crew)
        return relocate(tours, a, stretchEnd(a), b, dice);
    const int endA = stretchEnd(a);
    return crossExchange(tours, a, endA, b, stretchEnd(b));
}

} // namespace roadmend
