#pragma once

#include <QByteArray>

#include <ctime>

namespace roadmend::test {

/// While it lives, the computer is in this time zone.
class TimeZoneGuard {
public:
    explicit TimeZoneGuard(const char* zone)
    {
        qputenv("TZ", zone);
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
