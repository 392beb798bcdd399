#pragma once

#include "core/network/Geometry.h"
#include "core/network/Units.h"

#include <optional>

namespace roadmend {

// Reports name sites and crews by their ids, and count moments from the event's start.

/// Word from the field on how one site stands.
struct SiteReport {
    enum class State {
        Open,
        UnderWay,
        NotStarted,
        Stopped, ///< The work that was done stays done, but no crew is at it.
    };

    int site = none;
    State state = State::NotStarted;
    /// Until the work is done at its crew's pace, or until the water has gone.
    std::optional<Millis> remaining;
    /// Without it, the crew that has the orders for it.
    int crew = none;
    /// For one that is open. Without it, as the orders have it or else just now.
    std::optional<Millis> openedAt;

    bool operator==(const SiteReport&) const = default;
};

/// Word on a crew that is not as its orders say.
struct CrewReport {
    int crew = none;
    bool outOfService = false;
    /// Where it stands. Without it, one in service is at its base, and another stays where it was.
    std::optional<Point> at;
    /// When one that is out of service can work again, if that is known.
    std::optional<Millis> until;

    bool operator==(const CrewReport&) const = default;
};

} // namespace roadmend
