#pragma once

#include "tests/support/RandomEvent.h"

#include <QTest>

Q_DECLARE_METATYPE(roadmend::test::EventKind)

namespace roadmend::test {

/// One row for each way of planning.
inline void addEventKinds()
{
    QTest::addColumn<EventKind>("kind");
    QTest::newRow("relief") << EventKind{};
    QTest::newRow("relief, destroyed and optional") << EventKind{.mixedAccess = true, .optionalParts = true};
    QTest::newRow("relief, several bases")
        << EventKind{.mixedAccess = true, .severalBases = true, .optionalParts = true};
    QTest::newRow("relief, people") << EventKind{.severalBases = true, .objective = Objective::People};
    QTest::newRow("bypassable") << EventKind{.repairTimes = true};
    QTest::newRow("mixed access") << EventKind{.repairTimes = true, .mixedAccess = true};
    QTest::newRow("optional parts") << EventKind{.repairTimes = true, .mixedAccess = true, .optionalParts = true};
    QTest::newRow("several bases") << EventKind{
        .repairTimes = true, .mixedAccess = true, .severalBases = true, .optionalParts = true};
    QTest::newRow("people") << EventKind{
        .repairTimes = true, .mixedAccess = true, .severalBases = true, .objective = Objective::People};
    QTest::newRow("under way") << EventKind{
        .repairTimes = true, .mixedAccess = true, .severalBases = true, .optionalParts = true, .underWay = true};
    QTest::newRow("relief, under way") << EventKind{.underWay = true};
    QTest::newRow("budget") << EventKind{
        .repairTimes = true, .mixedAccess = true, .optionalParts = true, .budget = true};
    QTest::newRow("budget, several bases") << EventKind{.repairTimes = true, .severalBases = true, .budget = true};
    QTest::newRow("importance") << EventKind{
        .repairTimes = true, .mixedAccess = true, .objective = Objective::Importance};
}

/// More events than usual are tried when ROADMEND_TEST_SEEDS says how many.
inline unsigned seedCount(unsigned usual)
{
    return qEnvironmentVariableIsSet("ROADMEND_TEST_SEEDS") ? qEnvironmentVariableIntValue("ROADMEND_TEST_SEEDS")
                                                            : usual;
}

} // namespace roadmend::test

#define VERIFY_FOR_SEED(condition) QVERIFY2(condition, qPrintable(QStringLiteral("seed %1").arg(seed)))
