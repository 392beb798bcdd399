#include "core/scenario/EventClock.h"

#include <algorithm>
#include <chrono>
#include <iomanip>
#include <sstream>

namespace roadmend {

Millis TimeZone::offsetAt(Millis instant) const
{
    return std::prev(std::ranges::upper_bound(periods.begin() + 1, periods.end(), instant, {}, &Period::from))->offset;
}

Millis TimeZone::instantAt(Millis wall) const
{
    const Millis before = offsetAt(wall - oneDay);
    const Millis after = offsetAt(wall + oneDay);
    return offsetAt(wall - before) != before && offsetAt(wall - after) == after ? wall - after : wall - before;
}

const std::string& EventClock::zoneName() const
{
    static const std::string noZone;
    return m_zone ? m_zone->name : noZone;
}

std::string EventClock::isoTime(Millis time, bool exact) const
{
    if (!hasStart())
        return {};
    using namespace std::chrono;
    const milliseconds utc = exact ? milliseconds(instant(time)) : round<seconds>(milliseconds(instant(time)));
    const Millis offset = m_zone->offsetAt(utc.count());
    const sys_time<milliseconds> wall{utc + milliseconds(offset)};
    const year_month_day date(floor<days>(wall));
    const hh_mm_ss hour(wall - floor<days>(wall));
    std::ostringstream text;
    text << std::setfill('0') << std::setw(4) << static_cast<int>(date.year());
    const auto append = [&text](char separator, auto value) { text << separator << std::setw(2) << value; };
    append('-', static_cast<unsigned>(date.month()));
    append('-', static_cast<unsigned>(date.day()));
    append('T', hour.hours().count());
    append(':', hour.minutes().count());
    append(':', hour.seconds().count());
    if (hour.subseconds().count() != 0)
        text << '.' << std::setw(3) << hour.subseconds().count();
    append(offset < 0 ? '-' : '+', std::abs(offset) / oneHour);
    append(':', std::abs(offset) % oneHour / oneMinute);
    return text.str();
}

std::vector<EventClock::Change> EventClock::changes() const
{
    std::vector<Change> found;
    if (hasStart())
        for (const auto& [from, offset] : m_zone->periods)
            if (from > m_start && from <= instant(735 * oneDay))
                found.push_back({from - m_start, offset - m_zone->offsetAt(m_start)});
    return found;
}

} // namespace roadmend
