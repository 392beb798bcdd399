#include "core/scenario/CrewClock.h"
#include "tests/support/Clocks.h"
#include "tests/support/Suite.h"

#include <QDateTime>
#include <QTimeZone>

using namespace roadmend;

class CrewClockTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithCountingMinutesOnQtsClock_data()
    {
        QTest::addColumn<QString>("start");
        QTest::addColumn<int>("fromHour");
        QTest::addColumn<int>("hours");
        for (const char* start : {"2025-03-28T09:00", "2025-10-24T20:00", "2025-06-01T00:00"})
            for (const auto& [from, hours] : {std::pair(6, 12), {22, 8}, {2, 5}, {18, 8}, {3, 23}})
                QTest::addRow("%s, %d h from %d", start, hours, from) << start << from << hours;
    }
    void agreesWithCountingMinutesOnQtsClock()
    {
        QFETCH(QString, start);
        QFETCH(int, fromHour);
        QFETCH(int, hours);
        QDateTime zero = QDateTime::fromString(start, Qt::ISODate);
        zero.setTimeZone(QTimeZone("Europe/Prague"));
        const CrewClock clock(Shift{(fromHour - zero.time().hour()) * oneHour, hours * oneHour},
                              test::pragueAt(start).changes());
        constexpr Millis stride = 30 * oneMinute;
        Millis worked = 0;
        for (Millis time = 0; time < 5 * oneDay; time += stride) {
            const int hour = zero.addMSecs(time).time().hour();
            const bool works = (hour - fromHour + 24) % 24 < hours;
            QCOMPARE(clock.workedBy(time), worked);
            QCOMPARE(clock.onShiftFrom(time) == time, works);
            worked += works ? stride : 0;
            if (works) {
                QCOMPARE(clock.timeAfter(worked), time + stride);
                const Millis end = clock.shiftEndAfter(time);
                QCOMPARE(clock.workedBy(end) - clock.workedBy(time), end - time);
                QVERIFY(end > time && clock.onShiftFrom(end) > end);
            }
        }
    }
};

ROADMEND_SUITE(CrewClockTest)
#include "CrewClockTest.moc"
