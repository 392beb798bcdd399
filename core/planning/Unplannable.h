#pragma once

#include "core/network/Units.h"

#include <stdexcept>
#include <vector>

namespace roadmend {

/// The scenario cannot be planned as it stands. The front ends put the reason into words.
struct Unplannable : std::runtime_error {
    enum class Reason {
        NoCrew,
        TooLarge,         ///< The damage has more than `maxTerminals` road ends.
        CrewStranded,     ///< `crew` must return to its base, and no road that can be opened leads there.
        PinOutOfReach,    ///< `crew` cannot get to the `site` that is pinned to it.
        PinnedCrewCannot, ///< `crew` does not work on the kind of the `site` that is pinned to it.
        PinsOverBudget,   ///< Pinned repairs and the crews' ways home cost more than the budget.
        PaperNeedsOneBase,
        PaperLacksFeature, ///< The scenario uses `features`, which the paper's method does not know.
    };
    enum class Feature {
        Budget,
        Pins,
        LateCrews,
        Importance,
        Shifts,
        CrewKinds,
        Rates,
        Help,
        Gateways,
        Deadlines,
        Water,
        ReadyTimes
    };

    explicit Unplannable(Reason why, int whichCrew = none, int whichSite = none)
        : std::runtime_error("the scenario cannot be planned"), reason(why), crew(whichCrew), site(whichSite)
    {
    }

    Reason reason;
    int crew;
    int site;
    std::vector<Feature> features;
};

/// Bounds the table of travel times between the ends of blocked links, which grows with the square.
constexpr int maxTerminals = 16000;
constexpr int maxCrews = 1024;

} // namespace roadmend
