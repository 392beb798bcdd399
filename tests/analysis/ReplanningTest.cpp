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
    Result m_result =
        solve(std::make_shared<const Situation>(
                  test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}}, {{0, 1, 600}, {1, 2, 600}}),
                  Scenario{.startsAt = "2024-02-28T23:00",
                           .goal = {.budget = 100},
                           .crews = {{}},
                           .blockages = {{0, oneHour, Access::Impassable, 30}, {1, oneHour, Access::Impassable, 40}}}),
              {});

private slots:
    void keepsARepairUnderWay()
    {
        const Scenario now = scenarioAt(m_result, 90 * oneMinute);
        QCOMPARE(now.blockages, (std::vector<Blockage>{{1, 40 * oneMinute, Access::Impassable, 40, {}, 0, true}}));
        QCOMPARE(now.crews[0].start, (Point{100, 0}));
        QCOMPARE(now.goal.budget, 70.0);
        QCOMPARE(now.startsAt, "2024-02-29T00:30:00");
        const Result rest = solve(std::make_shared<const Situation>(m_result.situation->sharedNetwork(), now), {});
        QCOMPARE(rest.outcome.longest(), m_result.outcome.longest() - 90 * oneMinute);
    }

    void aDrivingCrewStartsAtTheNextJunction()
    {
        const Scenario now = scenarioAt(m_result, 143 * oneMinute);
        QVERIFY(now.blockages.empty());
        QCOMPARE(now.crews[0].start, (Point{100, 0}));
        QCOMPARE(now.crews[0].availableFrom, 7 * oneMinute);
    }

    void nothingHasHappenedAtTimeZero()
    {
        QCOMPARE(scenarioAt(m_result, 0).blockages, m_result.situation->scenario().blockages);
    }

    void goingOnIsNeverSlowerThanTheOldPlan()
    {
        for (unsigned seed = 1; seed <= test::seedCount(60); ++seed) {
            const auto situation =
                test::randomEvent({.repairTimes = true, .mixedAccess = true, .severalBases = seed % 2 == 0}, seed);
            const Result first = solve(situation, {.iterations = 1, .threads = 1});
            const Millis moment = first.outcome.longest() * (1 + seed % 7) / 8;
            const auto now = std::make_shared<const Situation>(situation->sharedNetwork(), scenarioAt(first, moment));
            const Result rest = solve(now, {.iterations = 1, .threads = 1}, {}, {}, &first.plan);
            VERIFY_FOR_SEED(rest.outcome.longest() <= first.outcome.longest() - moment);
            VERIFY_FOR_SEED(rest.outcome.times ==
                            std::ranges::min(test::tryEveryPlan(*now), {}, &test::TriedPlan::times).times);
        }
    }
};

ROADMEND_SUITE(ReplanningTest)
#include "ReplanningTest.moc"
