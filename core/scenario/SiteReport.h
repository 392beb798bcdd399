#pragma once

#include "core/network/Units.h"

#include <optional>

namespace roadmend {

/// Word from the field on how one site stands.
struct SiteReport {
    enum class State { Open, UnderWay, NotStarted };

    /// An index into Scenario::sites.
    int site = none;
    State state = State::NotStarted;
    /// Until the work is done at its crew's pace, or until the water has gone.
    std::optional<Millis> remaining;
    int crew = none;
};

} // namespace roadmend
