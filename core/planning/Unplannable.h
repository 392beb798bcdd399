#pragma once

#include "core/network/Units.h"

#include <stdexcept>

namespace roadmend {

/// The scenario cannot be planned as it stands. The front ends put the reason into words.
struct Unplannable : std::runtime_error {
    enum class Reason {
        NoCrew,
        TooLarge,       ///< The damage has more than `maxTerminals` road ends.
        CrewStranded,   ///< Destroyed links separate `crew` from its base.
        PinOutOfReach,  ///< `crew` cannot get to the `link` that is pinned to it.
        PinsOverBudget, ///< Pinned repairs and the crews' ways home cost more than the budget.
        PaperNeedsOneBase,
        PaperLacksFeature, ///< The paper's method knows no pins, late crews or crews away from base.
    };

    explicit Unplannable(Reason why, int whichCrew = none, LinkId whichLink = none)
        : std::runtime_error("the scenario cannot be planned"), reason(why), crew(whichCrew), link(whichLink)
    {
    }

    Reason reason;
    int crew;
    LinkId link;
};

/// Bounds the table of travel times between the ends of blocked links, which grows with the square.
constexpr int maxTerminals = 16000;
constexpr int maxCrews = 1024;

} // namespace roadmend
