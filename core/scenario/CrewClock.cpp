#include "core/scenario/CrewClock.h"

namespace roadmend {

CrewClock::CrewClock(const std::optional<Shift>& shift, std::span<const EventClock::Change> changes)
{
    if (!shift || shift->work >= oneDay)
        return;
    m_shift = {(shift->start % oneDay + oneDay) % oneDay, shift->work};
    const auto begin = [this](Millis from, Millis worked, Millis ahead) {
        // Whole days are added, so that the pattern's times are never negative.
        const Millis toPattern = 3 * oneDay - m_shift.start + ahead;
        m_seasons.push_back({from, worked, toPattern, worked - workedInPattern(from + toPattern)});
    };
    begin(0, 0, 0);
    for (const EventClock::Change& change : changes)
        begin(change.at, workedBy(change.at), change.ahead);
}

const CrewClock::Season& CrewClock::seasonAt(Millis time) const
{
    auto season = m_seasons.begin();
    while (season + 1 != m_seasons.end() && season[1].from <= time)
        ++season;
    return *season;
}

Millis CrewClock::restingWorkedBy(Millis time) const
{
    const Season& season = seasonAt(time);
    return workedInPattern(time + season.toPattern) + season.fromPattern;
}

Millis CrewClock::restingTimeAfter(Millis worked) const
{
    if (worked <= 0)
        return 0;
    auto season = m_seasons.begin();
    while (season + 1 != m_seasons.end() && season[1].worked < worked)
        ++season;
    const Millis inPattern = worked - season->fromPattern;
    const Millis days = (inPattern - 1) / m_shift.work;
    return days * (oneDay - m_shift.work) + inPattern - season->toPattern;
}

Millis CrewClock::shiftEndAfter(Millis time) const
{
    if (!rests())
        return never;
    const Millis from = onShiftFrom(time);
    const Season& season = seasonAt(from);
    const Millis end = from + m_shift.work - (from + season.toPattern) % oneDay;
    if (&season == &m_seasons.back() || end < (&season)[1].from)
        return end;
    // The wall clock jumps within the shift, and may jump past its end.
    const Millis change = (&season)[1].from;
    return onShiftFrom(change) == change ? shiftEndAfter(change) : change;
}

} // namespace roadmend
