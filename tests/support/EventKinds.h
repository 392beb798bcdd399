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

    EventKind mixed{.repairTimes = true, .mixedAccess = true, .severalBases = true, .optionalParts = true};
    const auto addRow = [](const char* name, EventKind kind, std::initializer_list<bool EventKind::*> rules,
                           Objective objective = Objective::Time) {
        for (bool EventKind::* const rule : rules)
            kind.*rule = true;
        kind.objective = objective;
        QTest::newRow(name) << kind;
    };
    using E = EventKind;
    addRow("budget, pins and starts", mixed, {&E::underWay, &E::budget});
    addRow("budget, pins and starts, people", mixed, {&E::underWay, &E::budget}, Objective::People);
    addRow("sites", mixed, {&E::sites});
    addRow("sites, relief", {}, {&E::sites});
    addRow("shifts and rates", mixed, {&E::paces});
    addRow("kinds of crew", mixed, {&E::crewKinds});
    addRow("water", mixed, {&E::sites, &E::water});
    addRow("water, relief", {}, {&E::water, &E::paces, &E::crewKinds});
    addRow("gateways and deadlines", mixed, {&E::gateways, &E::deadlines}, Objective::People);
    addRow("deadlines, relief", {}, {&E::gateways, &E::deadlines});
    addRow("deadlines, importance", mixed, {&E::deadlines, &E::water}, Objective::Importance);
    const auto allButHelp = {&E::underWay, &E::sites, &E::paces, &E::crewKinds, &E::water, &E::gateways, &E::deadlines};
    addRow("all but help", mixed, allButHelp);
    mixed.budget = true;
    addRow("all but help, budget, people", mixed, allButHelp, Objective::People);
    mixed.budget = false;
    mixed.mostBlocked = 3;
    mixed.extraLinks = 1;
    addRow("help", mixed, {&E::help});
    mixed.help = true;
    addRow("all", mixed, allButHelp);
    addRow("all, people", mixed, allButHelp, Objective::People);
}

/// More events than usual are tried when ROADMEND_TEST_SEEDS says how many.
inline unsigned seedCount(unsigned usual)
{
    return qEnvironmentVariableIsSet("ROADMEND_TEST_SEEDS") ? qEnvironmentVariableIntValue("ROADMEND_TEST_SEEDS")
                                                            : usual;
}

} // namespace roadmend::test

#define VERIFY_FOR_SEED(condition) QVERIFY2(condition, qPrintable(QStringLiteral("seed %1").arg(seed)))
