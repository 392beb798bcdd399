#include "core/scenario/EventClock.h"

#include <algorithm>
#include <chrono>
#include <ctime>
#include <iomanip>
#include <regex>
#include <sstream>

namespace roadmend {
namespace {

Millis sinceEpoch(int year, int month, int day, int hour, int minute, double second)
{
    const std::chrono::sys_days date = std::chrono::year(year) / month / day;
    return date.time_since_epoch().count() * oneDay + hour * oneHour + minute * oneMinute + fromSeconds(second);
}

/// The standard library of GCC 12 has no time zones yet.
Millis zoneOffsetAt(Millis instant)
{
    const std::time_t seconds = instant / oneSecond;
    std::tm local{};
#ifdef _WIN32
    const bool known = localtime_s(&local, &seconds) == 0;
#else
    tzset();
    const bool known = localtime_r(&seconds, &local) != nullptr;
#endif
    return known ? sinceEpoch(local.tm_year + 1900, local.tm_mon + 1, local.tm_mday, local.tm_hour, local.tm_min,
                              local.tm_sec) -
                       seconds * oneSecond
                 : 0;
}

} // namespace

EventClock::EventClock(const std::string& startsAt)
{
    static const std::regex iso(R"((\d{4})\D(\d\d)\D(\d\d)(?:[Tt ](\d\d)(?::(\d\d)(?::(\d\d))?)?(?:[.,]\d+)?)?)"
                                R"(\s*(?:([Zz])|([+-])(\d\d?):?(\d\d)?)?)");
    std::smatch parts;
    if (startsAt.empty() || !std::regex_match(startsAt, parts, iso))
        return;
    const auto number = [&parts](int index) { return parts[index].matched ? std::stoi(parts[index]) : 0; };
    const Millis wall = sinceEpoch(number(1), number(2), number(3), number(4), number(5), number(6));
    m_namesOffset = parts[7].matched || parts[8].matched;
    const Millis offset = (parts[8] == "-" ? -1 : 1) * (number(9) * oneHour + number(10) * oneMinute);
    m_start = m_namesOffset ? wall - offset : instantAt(wall);
    if (m_namesOffset && zoneOffsetAt(*m_start) != offset)
        m_fixedOffset = offset;
}

Millis EventClock::offsetAt(Millis instant) const
{
    return m_fixedOffset ? *m_fixedOffset : zoneOffsetAt(instant);
}

Millis EventClock::instantAt(Millis wall) const
{
    const Millis before = offsetAt(wall - oneDay);
    const Millis after = offsetAt(wall + oneDay);
    return offsetAt(wall - before) != before && offsetAt(wall - after) == after ? wall - after : wall - before;
}

std::string EventClock::isoTime(Millis time) const
{
    if (!m_start)
        return {};
    using namespace std::chrono;
    time = round<seconds>(milliseconds(time)).count() * oneSecond;
    const sys_time<milliseconds> wall{milliseconds(wallTime(time))};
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
    if (const Millis offset = offsetAt(*m_start + time); m_namesOffset || timeAt(wallTime(time)) != time) {
        append(offset < 0 ? '-' : '+', std::abs(offset) / oneHour);
        append(':', std::abs(offset) % oneHour / oneMinute);
    }
    return text.str();
}

std::vector<EventClock::Change> EventClock::changes() const
{
    std::vector<Change> found;
    if (!m_start)
        return found;
    constexpr Millis week = 7 * oneDay;
    constexpr int weeks = 105;
    const Millis first = offsetAt(*m_start);
    Millis offset = first;
    for (Millis end = week; end <= weeks * week; end += week) {
        if (offsetAt(*m_start + end) == offset)
            continue;
        Millis changed = end;
        for (Millis unchanged = end - week; unchanged + 1 < changed;) {
            const Millis middle = (unchanged + changed) / 2;
            (offsetAt(*m_start + middle) == offset ? unchanged : changed) = middle;
        }
        offset = offsetAt(*m_start + changed);
        found.push_back({changed, offset - first});
    }
    return found;
}

} // namespace roadmend
