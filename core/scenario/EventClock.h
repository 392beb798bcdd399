#pragma once

#include "core/network/Units.h"

#include <optional>
#include <string>
#include <vector>

namespace roadmend {

/// The clock on the wall during an event. It follows this computer's time zone, unless the start names an offset from
/// UTC that the zone does not have at that moment; then it keeps that offset.
class EventClock {
public:
    /// From `at` on, the wall clock is `ahead` of where it would be with no change since the start.
    struct Change {
        Millis at;
        Millis ahead;
    };

    /// Takes Scenario::startsAt.
    explicit EventClock(const std::string& startsAt);

    bool hasStart() const { return m_start.has_value(); }
    /// What the wall clock shows, as the time since 1970 began on that clock. Needs a start.
    Millis wallTime(Millis time) const { return *m_start + time + offsetAt(*m_start + time); }
    /// The first time at which the wall clock shows `wall`, or else just after the hour that it skips. Needs a start.
    Millis timeAt(Millis wall) const { return instantAt(wall) - *m_start; }
    /// In ISO 8601, with the offset if the start had one or the hour occurs twice. Empty with no start.
    std::string isoTime(Millis time) const;
    /// To and from summer time, over the first two years.
    std::vector<Change> changes() const;

private:
    Millis offsetAt(Millis instant) const;
    Millis instantAt(Millis wall) const;

    /// Since 1970 in UTC.
    std::optional<Millis> m_start;
    std::optional<Millis> m_fixedOffset;
    bool m_namesOffset = false;
};

} // namespace roadmend
