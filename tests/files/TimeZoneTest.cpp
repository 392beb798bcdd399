#include "tests/support/Clocks.h"
#include "tests/support/Program.h"
#include "tests/support/Suite.h"
#include "tests/support/TimeZoneGuard.h"
#include "tests/workspace/Workspace.h"

#include <QJsonObject>

using namespace roadmend;
using namespace roadmend::test;

class TimeZoneTest : public QObject {
    Q_OBJECT

    Workspace m_files;

    OpenedFile opened(const QJsonObject& keys)
    {
        QJsonObject json{{"format", "roadmend-scenario"},
                         {"network", QJsonDocument::fromJson(m_files.everyKeyScenario())["network"]}};
        for (const QString& key : keys.keys())
            json[key] = keys[key];
        return openScenarioFile(m_files.write("event.roadmend", QJsonDocument(json).toJson()));
    }

private slots:
    void aCellsTimeIsReadAsSpreadsheetsWriteIt()
    {
        const EventClock clock = clockStartingAt("2025-09-10T06:00", "Europe/Prague");
        for (const char* cell : {"2025-09-11 14:30", "11.09.2025 14:30", "11. 9. 2025 14:30:00", "11/09/2025 14:30",
                                 "9/11/2025 2:30 pm", "11 Sep 2025 14:30", "45911.6041666667", "45911,6041666667"})
            QVERIFY2(timeInCell(cell, clock) == 32 * oneHour + 30 * oneMinute, cell);
        VERIFY_MENTIONS(errorOf([&] { timeInCell("3/4/2025 14:30", clock); }), "2025-09-15T06:30");
    }

    void readsTimesOnTheEventsClock()
    {
        const EventClock clock = pragueAt("2025-10-25T12:00");
        QCOMPARE(timeOnClock("2025-10-26 12:00", clock), 25 * oneHour);
        QCOMPARE(timeOnClock("2025-10-25T09:00Z", clock), -oneHour);
        QCOMPARE(clock.after(-200 * oneDay).after(200 * oneDay), clock);
        QCOMPARE(EventClock().after(oneHour), EventClock());
        QCOMPARE(clockStartingAt("2025-01-01T06:00", "-03:30").isoTime(0), "2025-01-01T06:00:00-03:30");
        QCOMPARE(pragueAt("2060-07-01T06:00").isoTime(0), "2060-07-01T06:00:00+02:00");
        VERIFY_MENTIONS(errorOf([&] { timeOnClock("2025-10-26T02:30", clock); }), "2025-10-26T02:30:00+01:00");
        VERIFY_MENTIONS(errorOf([&] { timeOnClock("2026-03-29T02:30", clock); }), "clocks go forward");
        for (const char* name : {"Prague", "CEST", "Europe/Atlantis", "Europe", "+25"})
            VERIFY_MENTIONS(errorOf([&] { timeZoneNamed(name); }), "not a time zone");
        VERIFY_MENTIONS(errorOf([&] { timeOnClock("2025-02-30T06:00", clock); }), "is not a date");
        VERIFY_MENTIONS(errorOf([&] { timeOnClock("2025-10-26T12:00", {}); }), "no start");
    }

    void anOlderFileGetsTheComputersZoneAndKeepsIt()
    {
        for (const char* zone : {"Europe/Prague", "CET-1CEST,M3.5.0,M10.5.0/3"}) {
            const TimeZoneGuard here(zone);
            OpenedFile old = opened({{"version", 2}, {"starts_at", "2025-10-25T06:00"}, {"time_zone", "ours"}});
            EventClock& clock = old.scenarioFile.scenario.clock;
            QCOMPARE(clock.isoTime(oneDay), "2025-10-26T05:00:00+01:00");
            clock = clock.after(250);
            saveScenarioFile(old.scenarioFile, m_files.path("saved.roadmend"));
            const QJsonDocument saved = QJsonDocument::fromJson(m_files.read("saved.roadmend"));
            QVERIFY(saved["version"] == 3 && saved["time_zone"] == zone && saved["v1_time_zone"] == "ours");
            const TimeZoneGuard elsewhere("Asia/Tokyo");
            QCOMPARE(openScenarioFile(m_files.path("saved.roadmend")).scenarioFile.scenario.clock, clock);
        }
    }

    void saysOnlyWhatMatters()
    {
        const TimeZoneGuard here("Europe/Prague");
        const auto said = [this](const QJsonObject& keys) { return opened(keys).warnings.filter("Europe/Prague"); };
        QCOMPARE(said({{"version", 2}, {"starts_at", "2025-09-15T06:00"}}).size(), 0);
        QCOMPARE(said({{"version", 2}, {"starts_at", "2025-09-15T06:00+02:00"}, {"log", QJsonObject()}}).size(), 0);
        VERIFY_MENTIONS(said({{"version", 2}, {"starts_at", "2025-09-15T06:00"}, {"log", QJsonObject()}}),
                        "no time zone");
        VERIFY_MENTIONS(said({{"version", 1}, {"starts_at", "2025-03-30T02:30"}}), "clocks go forward");
        VERIFY_MENTIONS(said({{"version", 1}, {"starts_at", "2025-10-26T02:30"}}), "clocks go back");
        QCOMPARE(
            opened({{"version", 2}, {"starts_at", "2025-09-15T06:00+09:00"}}).scenarioFile.scenario.clock.zoneName(),
            "UTC+09:00");
        VERIFY_MENTIONS(errorOf([this] { opened({{"version", 3}, {"time_zone", "Europe/Atlantis"}}); }), "time_zone");
    }
};

ROADMEND_SUITE(TimeZoneTest)
#include "TimeZoneTest.moc"
