#include "core/analysis/Replanning.h"
#include "core/planning/Planner.h"
#include "tests/support/BruteForce.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class ReplanningTest : public QObject {
    Q_OBJECT

    // 0 -x- 1 -x- 2: ten minutes to drive and an hour to repair each
    CheckedPlan m_plan =
        solve(std::make_shared<const Partition>(
                  test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}}, {{0, 1, 600}, {1, 2, 600}}),
                  Scenario{.startsAt = "2024-02-28T23:00",
                           .goal = {.budget = 100},
                           .crews = {{}},
                           .sites = {{0, oneHour, Access::Impassable, 30}, {1, oneHour, Access::Impassable, 40}}}),
              {});

private slots:
    void keepsARepairUnderWay()
    {
        const Scenario now = scenarioAt(m_plan, 90 * oneMinute);
        QCOMPARE(now.sites, (std::vector<Site>{{1, 40 * oneMinute, Access::Impassable, 40, {}, 0, true}}));
        QCOMPARE(now.crews[0].start, (Point{100, 0}));
        QCOMPARE(now.goal.budget, 70.0);
        QCOMPARE(now.startsAt, "2024-02-29T00:30:00");
        const CheckedPlan rest = solve(std::make_shared<const Partition>(m_plan.partition->sharedNetwork(), now), {});
        QCOMPARE(rest.figures.longest(), m_plan.figures.longest() - 90 * oneMinute);
    }

    void aDrivingCrewStartsAtTheNextJunction()
    {
        const Scenario now = scenarioAt(m_plan, 143 * oneMinute);
        QVERIFY(now.sites.empty());
        QCOMPARE(now.crews[0].start, (Point{100, 0}));
        QCOMPARE(now.crews[0].availableFrom, 7 * oneMinute);
    }

    void nothingHasHappenedAtTimeZero() { QCOMPARE(scenarioAt(m_plan, 0).sites, m_plan.partition->scenario().sites); }

    void goingOnIsNeverSlowerThanTheOldPlan()
    {
        for (unsigned seed = 1; seed <= test::seedCount(60); ++seed) {
            const auto partition =
                test::randomEvent({.repairTimes = true, .mixedAccess = true, .severalBases = seed % 2 == 0}, seed);
            const CheckedPlan first = solve(partition, {.iterations = 1, .threads = 1});
            const Millis moment = first.figures.longest() * (1 + seed % 7) / 8;
            const auto now = std::make_shared<const Partition>(partition->sharedNetwork(), scenarioAt(first, moment));
            const CheckedPlan rest = solve(now, {.iterations = 1, .threads = 1}, {}, {}, &first);
            VERIFY_FOR_SEED(rest.figures.longest() <= first.figures.longest() - moment);
            VERIFY_FOR_SEED(rest.figures.times ==
                            std::ranges::min(test::tryEveryPlan(*now), {}, &test::TriedPlan::times).times);
        }
    }
};

ROADMEND_SUITE(ReplanningTest)
#include "ReplanningTest.moc"
