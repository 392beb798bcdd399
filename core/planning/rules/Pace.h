#pragma once

#include "core/scenario/CrewClock.h"

namespace roadmend {

/// A crew's time, counted in ticks: the working time in which it drives one millisecond of the roads' travel time.
/// In ticks every crew has the same shortest paths, and only the moments at which sites open need converting.
class Pace {
public:
    Pace() = default;
    Pace(CrewClock clock, double driveRate, double workRate)
        : m_clock(std::move(clock)),
          m_driveRate(driveRate),
          m_workPerTick(workRate / driveRate),
          m_isPlain(!m_clock.rests() && driveRate == 1 && workRate == 1)
    {
    }

    bool operator==(const Pace&) const = default;
    /// Ticks, time and work are all the same.
    bool isPlain() const { return m_isPlain; }
    const CrewClock& clock() const { return m_clock; }
    double driveRate() const { return m_driveRate; }
    double workRate() const { return m_workPerTick * m_driveRate; }
    double workPerTick() const { return m_workPerTick; }

    /// The first tick that begins at or after the time, and the last that ends by it.
    Millis ticksFrom(Millis time) const { return m_isPlain || time >= never ? time : ticksOf(m_clock.workedBy(time)); }
    Millis ticksBy(Millis time) const
    {
        return static_cast<Millis>(static_cast<double>(m_clock.workedBy(time)) * m_driveRate);
    }
    /// The first tick that ends at or after the time.
    Millis ticksUntil(Millis time) const { return time <= 0 ? 0 : ticksOf(m_clock.workedBy(time - 1) + 1); }
    /// When something that takes until this tick ends, and when the next thing begins: a night may lie between.
    Millis endsAt(Millis ticks) const
    {
        return m_isPlain || ticks >= never ? ticks : m_clock.timeAfter(workedIn(ticks));
    }
    Millis beginsAt(Millis ticks) const
    {
        return m_isPlain || ticks >= never ? ticks : m_clock.resumesAfter(workedIn(ticks));
    }
    Millis ticksOfWork(Millis work) const
    {
        return m_isPlain ? work : rounded(static_cast<double>(work) / m_workPerTick);
    }

private:
    /// std::llround is a call into the library, and these are in the search's inner loop.
    static Millis rounded(double positive) { return (static_cast<Millis>(2 * positive) + 1) / 2; }
    Millis workedIn(Millis ticks) const { return rounded(static_cast<double>(ticks) / m_driveRate); }
    Millis ticksOf(Millis worked) const
    {
        const double exact = static_cast<double>(worked) * m_driveRate;
        const auto ticks = static_cast<Millis>(exact);
        return static_cast<double>(ticks) < exact ? ticks + 1 : ticks;
    }

    CrewClock m_clock;
    double m_driveRate = 1;
    double m_workPerTick = 1;
    bool m_isPlain = true;
};

} // namespace roadmend
