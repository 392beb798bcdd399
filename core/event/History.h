#pragma once

#include "core/event/EventLog.h"

namespace roadmend {

/// What charts show of the time before a scenario's time 0. It is on that scenario's clock, so no time is above 0.
struct History {
    struct Count {
        Millis at = 0;
        CutOff cutOff;
    };
    /// A crew's work on a site, with the crew's id.
    struct Stint {
        int crew = none;
        Site site;
        Millis begin = 0;
        Millis end = 0;
        bool helped = false;
    };

    /// The event's start.
    Millis begin = 0;
    /// Both are in the order of time.
    std::vector<Count> counts;
    std::vector<Stint> stints;
};

History historyOf(const EventLog& log, const Scenario& scenario);

} // namespace roadmend
