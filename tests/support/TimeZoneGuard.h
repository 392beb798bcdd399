#pragma once

#include <QByteArray>

#include <ctime>

namespace roadmend::test {

/// While it lives, the computer is in Central Europe. The rule is spelled out, so no database of zones is needed.
class TimeZoneGuard {
public:
    TimeZoneGuard()
    {
        qputenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3");
        tzset();
    }
    ~TimeZoneGuard()
    {
        m_before.isNull() ? qunsetenv("TZ") : qputenv("TZ", m_before);
        tzset();
    }
    TimeZoneGuard(const TimeZoneGuard&) = delete;
    TimeZoneGuard& operator=(const TimeZoneGuard&) = delete;

private:
    QByteArray m_before = qgetenv("TZ");
};

} // namespace roadmend::test
