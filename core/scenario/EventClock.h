#pragma once

#include "core/network/Units.h"

#include <memory>
#include <string>
#include <vector>

namespace roadmend {

/// A time zone with its offsets from UTC, so that no clock depends on the computer that reads it.
struct TimeZone {
    struct Period {
        /// Since 1970 in UTC.
        Millis from;
        Millis offset;
    };

    std::string name;
    /// In ascending order, and at least one. The first also holds for all earlier times.
    std::vector<Period> periods;

    Millis offsetAt(Millis instant) const;
    /// The first instant at which clocks show `wall`, or else that much after the time that they skip.
    Millis instantAt(Millis wall) const;
};

/// The clock on the wall during an event: the instant of time 0, and a time zone. ClockText.h makes one.
class EventClock {
public:
    /// From `at` on, the wall clock is `ahead` of where it would be with no change since the start.
    struct Change {
        Millis at;
        Millis ahead;
    };

    /// With no start.
    EventClock() = default;
    EventClock(std::shared_ptr<const TimeZone> zone, Millis instant) : m_zone(std::move(zone)), m_start(instant) {}

    bool operator==(const EventClock& other) const
    {
        return m_start == other.m_start && zoneName() == other.zoneName();
    }

    bool hasStart() const { return m_zone != nullptr; }
    /// Empty with no start.
    const std::string& zoneName() const;
    /// The same clock with its time 0 moved to `time`.
    EventClock after(Millis time) const { return {m_zone, hasStart() ? instant(time) : 0}; }
    /// Since 1970 in UTC. Needs a start.
    Millis instant(Millis time) const { return m_start + time; }
    /// What the wall clock shows, as the time since 1970 began on that clock. Needs a start.
    Millis wallTime(Millis time) const { return instant(time) + m_zone->offsetAt(instant(time)); }
    /// The first time at which the wall clock shows `wall`, or else just after the hour that it skips. Needs a start.
    Millis timeAt(Millis wall) const { return m_zone->instantAt(wall) - m_start; }
    /// In ISO 8601 with the offset, rounded to a second unless `exact`. Empty with no start.
    std::string isoTime(Millis time, bool exact = false) const;
    /// To and from summer time, over the first two years.
    std::vector<Change> changes() const;

private:
    std::shared_ptr<const TimeZone> m_zone;
    Millis m_start = 0;
};

} // namespace roadmend
