#pragma once

#include "core/scenario/EventClock.h"
#include "core/scenario/Scenario.h"

namespace roadmend {

/// Turns the event's time into a crew's working time and back. Both are 0 at time 0.
class CrewClock {
public:
    /// Round the clock.
    CrewClock() = default;
    CrewClock(const std::optional<Shift>& shift, std::span<const EventClock::Change> changes);

    bool operator==(const CrewClock&) const = default;
    bool rests() const { return m_shift.work < oneDay; }

    Millis workedBy(Millis time) const { return rests() ? restingWorkedBy(time) : time; }
    /// The first time, from 0 on, by which it has worked so long.
    Millis timeAfter(Millis worked) const { return rests() ? restingTimeAfter(worked) : worked; }
    /// When it goes on after having worked so long: at a shift's end, that is the next shift's start.
    Millis resumesAfter(Millis worked) const { return timeAfter(worked + 1) - 1; }
    /// The time itself, if the crew works then, or else the start of its next shift.
    Millis onShiftFrom(Millis time) const { return resumesAfter(workedBy(time)); }
    /// The end of the shift that is under way or comes next; `never` for a crew that does not rest.
    Millis shiftEndAfter(Millis time) const;

private:
    /// Between two changes of the wall clock.
    struct Season {
        Millis from = 0;
        Millis worked = 0;
        /// Add to a time to get the wall clock's time since the start of a shift.
        Millis toPattern = 0;
        /// Add to the work in the pattern of shifts to get the work since time 0.
        Millis fromPattern = 0;

        bool operator==(const Season&) const = default;
    };

    Millis workedInPattern(Millis time) const
    {
        return time / oneDay * m_shift.work + std::min(time % oneDay, m_shift.work);
    }
    const Season& seasonAt(Millis time) const;
    Millis restingWorkedBy(Millis time) const;
    Millis restingTimeAfter(Millis worked) const;

    Shift m_shift;
    std::vector<Season> m_seasons;
};

} // namespace roadmend
