#pragma once

#include "core/network/Geometry.h"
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
    /// For one that is open. Without it, as planned or else just now.
    std::optional<Millis> openedAt;

    bool operator==(const SiteReport&) const = default;
};

/// Word on a crew that is not as its plan says.
struct CrewReport {
    int crew = none;
    bool outOfService = false;
    /// Where it stands; without it, at its base.
    std::optional<Point> at;

    bool operator==(const CrewReport&) const = default;
};

} // namespace roadmend
