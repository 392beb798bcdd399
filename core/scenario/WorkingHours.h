#pragma once

#include "core/scenario/Scenario.h"

namespace roadmend {

/// A crew's hours on the wall clock. A scenario's shifts count from its start instead.
struct WorkingHours {
    /// Since midnight.
    Millis begin = 0;
    Millis length = oneDay;

    bool operator==(const WorkingHours&) const = default;

    /// From one time of day to another; round the clock when they are the same.
    static WorkingHours between(Millis from, Millis to);
    static WorkingHours of(const Scenario& scenario, int crew);
    /// Those that most crews have.
    static WorkingHours usual(const Scenario& scenario);
    /// A scenario with no start gets one from `now`, at the next beginning of these hours.
    void applyTo(Scenario& scenario, int crew, const EventClock& now = {}) const;
    /// The same for the crews that have the usual hours. The others keep their own.
    void makeUsual(Scenario& scenario, const EventClock& now) const;
};

/// Gives the scenario another start or zone, or none. The crews keep their hours on the wall clock.
void setClock(Scenario& scenario, EventClock clock);

} // namespace roadmend
