#include "core/planning/Planner.h"
#include "tests/support/Clocks.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

/// Each rule of the field against arithmetic.
class FieldRulesTest : public QObject {
    Q_OBJECT

    // 0 - 1 - 2, each link taking 100 minutes. The village is at 2, and the slide takes 10 minutes to drive through.
    std::shared_ptr<const RoadNetwork> m_network =
        test::sketchNetwork({{0, 0}, {10000, 0}, {20000, 0}}, {{0, 1, 6000}, {1, 2, 6000}});
    Scenario m_scenario;

    CheckedPlan planned(Method method = Method::Best) const
    {
        return solve(std::make_shared<const Partition>(m_network, m_scenario), {.method = method, .iterations = 4});
    }

    static void verifyMinutes(Millis time, double minutes)
    {
        QVERIFY2(std::abs(static_cast<double>(time) - minutes * oneMinute) <= 5,
                 qPrintable(QString::number(toHours(time) * 60)));
    }

private slots:
    void init()
    {
        m_scenario = {.goal = {.returnToBase = false},
                      .crews = {{}},
                      .sites = {{.link = 1,
                                 .repairTime = 10 * oneHour,
                                 .access = Access::Impassable,
                                 .from = 0.2,
                                 .to = 0.3,
                                 .kind = "mud"}},
                      .places = {{"Village", {20000, 0}, 60}}};
    }

    void aCrewTurnsRoundAtTheSite()
    {
        m_scenario.goal.returnToBase = true;
        const CheckedPlan plan = planned();
        verifyMinutes(plan.figures.peopleJoined, 120 + 610);
        verifyMinutes(plan.figures.finish, 730 + 130);
        QCOMPARE(planned(Method::Paper).figures.finish, plan.figures.finish);
    }

    void ratesDivideDrivingAndWork()
    {
        m_scenario.crews[0].driveRate = 0.4;
        m_scenario.crews[0].workRate = 3;
        verifyMinutes(planned().figures.finish, 130 / 0.4 + 200);
    }

    void aNightIsShorterWhenSummerTimeBegins()
    {
        m_scenario.crews[0].shift = {0, 8 * oneHour};
        const CheckedPlan plan = planned();
        verifyMinutes(plan.figures.finish, 24 * 60 + 730 - 480);
        verifyMinutes(plan.figures.crews[0].resting, 16 * 60);
        m_scenario.clock = test::pragueAt("2026-03-28T07:00");
        verifyMinutes(planned().figures.finish, 23 * 60 + 730 - 480);
    }

    void aHelperAndItsRepairerEndTogether()
    {
        m_scenario.sites[0].crewsMax = 3;
        m_scenario.crews = {{}, {}, {.workRate = 2}};
        // One of the slow crews spends 10 minutes on driving through.
        verifyMinutes(planned().figures.peopleJoined, 120 + (600 + 10) / 4.0);
    }

    void aHelperLeavesEarlyForALongWayHome()
    {
        m_scenario.goal.returnToBase = true;
        m_scenario.sites[0].crewsMax = 2;
        m_scenario.sites[0].pinnedCrew = 0;
        m_scenario.crews = {{.base = {12000, 0}}, {}};
        // The repairer drives for 20 minutes and the helper for 240, so at best both are home after 430.
        const CheckedPlan plan = planned();
        QVERIFY(plan.figures.finish >= 430 * oneMinute && plan.figures.finish < 432 * oneMinute);
    }

    void fallingWaterNeedsNobody()
    {
        m_scenario.sites[0].access = Access::Clears;
        m_scenario.sites[0].readyAt = oneDay;
        const CheckedPlan plan = planned();
        QCOMPARE(std::tuple(plan.figures.finish, plan.figures.longest(), plan.figures.personHours),
                 std::tuple(oneDay, 0, 24.0 * 60));
        QCOMPARE(plan.lowerBound, oneDay);
    }

    void aDeadlineComesBeforePeople()
    {
        m_scenario.goal.objective = Objective::People;
        m_scenario.crews[0].base = {10000, 0};
        m_scenario.sites.push_back({.link = 0, .repairTime = oneHour, .from = 0.8, .to = 0.9});
        m_scenario.places.push_back({"Town", {0, 0}, 9000});
        m_scenario.places[0].dueAt = 10 * oneHour;
        verifyMinutes(planned().figures.late, 20 + 610 - 600);
    }

    void thePapersMethodNamesWhatItDoesNotKnow()
    {
        m_scenario.crews[0].shift = {0, 8 * oneHour};
        m_scenario.places[0].dueAt = 0;
        try {
            planned(Method::Paper);
            QFAIL("The scenario was planned.");
        } catch (const Unplannable& refusal) {
            QCOMPARE(refusal.features, (std::vector{Unplannable::Feature::Shifts, Unplannable::Feature::Deadlines}));
        }
    }
};

ROADMEND_SUITE(FieldRulesTest)
#include "FieldRulesTest.moc"
