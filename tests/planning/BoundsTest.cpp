#include "core/planning/Planner.h"
#include "core/planning/proof/LowerBound.h"
#include "core/planning/proof/Refutation.h"
#include "core/planning/run/WorkerPool.h"
#include "tests/support/BruteForce.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class BoundsTest : public QObject {
    Q_OBJECT

    WorkerPool m_pool{1};
    const std::function<bool()> m_neverStop = [] { return false; };

    /// The work bound is found by halving, to a few parts in a thousand.
    static void verifyJustBelow(Millis bound, Millis exact)
    {
        QVERIFY2(bound <= exact && bound >= exact - exact / 300, qPrintable(QString::number(bound)));
    }

private slots:
    void noBoundExceedsTheOptimum_data() { test::addEventKinds(); }
    void noBoundExceedsTheOptimum()
    {
        QFETCH(test::EventKind, kind);
        for (unsigned seed = 1001; seed <= 1000 + test::seedCount(60); ++seed) {
            const auto partition = test::randomEvent(kind, seed);
            Millis optimum = never;
            double fewestHours = std::numeric_limits<double>::infinity();
            for (const test::TriedPlan& plan : test::tryEveryPlan(*partition)) {
                optimum = std::min(optimum, plan.isComplete() ? plan.finish : never);
                fewestHours = plan.isComplete() ? std::min(fewestHours, plan.personHours) : fewestHours;
            }
            if (optimum == never)
                continue;
            const Problem problem(*partition, m_pool, {});
            const Millis poorPlan = 1000 * oneHour;
            VERIFY_FOR_SEED(chainBound(problem, poorPlan) <= optimum);
            VERIFY_FOR_SEED(workBound(problem, m_neverStop) <= optimum);
            VERIFY_FOR_SEED(visitBound(problem, poorPlan, m_neverStop) <= optimum);
            VERIFY_FOR_SEED(personHoursBound(problem) <= fewestHours + 1e-6);
            if (!canRefute(problem, optimum))
                continue;
            Effort effort(1, m_neverStop);
            VERIFY_FOR_SEED(!refute(problem, optimum, effort).holds);
            // With no rule that the proof leaves out, it is exact.
            if (!kind.underWay && !kind.budget && !kind.crewKinds && !kind.water && optimum > 0 &&
                !problem.repairsAreInstant())
                VERIFY_FOR_SEED(refute(problem, optimum - 1, effort).holds);
        }
    }

    void theProofIsExactForCrewsThatShareAShift()
    {
        for (unsigned seed = 1; seed <= test::seedCount(40); ++seed) {
            const auto partition =
                test::edited(*test::randomEvent({.repairTimes = true, .mixedAccess = true, .paces = true}, seed),
                             [](Scenario& scenario) {
                                 for (Crew& crew : scenario.crews)
                                     crew = {.base = crew.base, .shift = Shift{10 * oneMinute, 25 * oneMinute}};
                             });
            const Millis optimum =
                std::ranges::min(test::tryEveryPlan(*partition), {}, &test::TriedPlan::finish).finish;
            const Problem problem(*partition, m_pool, {});
            Effort effort(1, m_neverStop);
            VERIFY_FOR_SEED(canRefute(problem, optimum) && !refute(problem, optimum, effort).holds);
            VERIFY_FOR_SEED(optimum == 0 || refute(problem, optimum - 1, effort).holds);
        }
    }

    /// These are too large for brute force, and have more jobs than a branch shares out exactly.
    void noLimitThatASearchKeepsIsRefuted()
    {
        for (unsigned seed = 1; seed <= test::seedCount(24); ++seed) {
            const auto partition = test::randomEvent({.nodes = 8 + 3 * static_cast<int>(seed % 7),
                                                      .extraLinks = 8,
                                                      .mostBlocked = 12 + 8 * static_cast<int>(seed % 7),
                                                      .mostCrews = 6,
                                                      .repairTimes = true,
                                                      .mixedAccess = true,
                                                      .severalBases = seed % 2 == 0,
                                                      .optionalParts = seed % 3 == 0,
                                                      .objective = seed % 4 == 1 ? Objective::People : Objective::Time},
                                                     seed);
            const CheckedPlan plan = solve(partition, {.iterations = 3, .threads = 1, .isOneOfMany = true});
            const Problem problem(*partition, m_pool, {});
            Effort effort(0.05, m_neverStop);
            VERIFY_FOR_SEED(!refute(problem, plan.figures.finish, effort).holds);
            VERIFY_FOR_SEED(workBound(problem, m_neverStop) <= plan.figures.finish);
            VERIFY_FOR_SEED(personHoursBound(problem) <= plan.figures.personHours + 1e-6);
        }
    }

    void aCrewMayRepairItsOwnShortCut()
    {
        // 0 -- 1 -x- 2, and a closed road beside the first: driving round takes 100 minutes, and repairing through 20.
        const auto network = test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}}, {{0, 1, 6000}, {0, 1, 600}, {1, 2, 60}});
        const Partition partition(
            network, {.goal = {.returnToBase = false},
                      .crews = {{}},
                      .sites = {{1, 10 * oneMinute, Access::Impassable}, {2, oneHour, Access::Impassable}}});
        const Problem problem(partition, m_pool, {});
        Effort effort(1, m_neverStop);
        QVERIFY(!refute(problem, 81 * oneMinute, effort).holds);
        QVERIFY(refute(problem, 81 * oneMinute - 1, effort).holds);
    }

    void oneCrewKeepsTheSecondVillageWaiting()
    {
        // 2 -x- 0 -x- 1: a minute to drive and an hour to repair each. The villages open after 61 and 123 minutes.
        const auto network = test::sketchNetwork({{0, 0}, {100, 0}, {-100, 0}}, {{0, 1, 60}, {0, 2, 60}});
        const Partition partition(network, {.crews = {{}},
                                            .sites = {{0, oneHour}, {1, oneHour}},
                                            .places = {{"", {100, 0}, 120}, {"", {-100, 0}, 60}}});
        const double bound = personHoursBound(Problem(partition, m_pool, {}));
        QVERIFY2(bound <= 2 * 61 + 123 + 1e-6 && bound > 0.995 * (2 * 61 + 123), qPrintable(QString::number(bound)));
    }

    void aTownBehindAnEmptyJunctionWaitsForBothRepairs()
    {
        // 3 -x- 0 -x- 1 -x- 2, all bypassable. Alone, the crew opens the town at 2 after 122 minutes, and the village
        // at 3 after 185; with many crews the town would open after 62.
        const auto network =
            test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}, {-100, 0}}, {{0, 1, 60}, {1, 2, 60}, {0, 3, 60}});
        const Partition partition(network, {.goal = {.minPeople = 1},
                                            .crews = {{}},
                                            .sites = {{0, oneHour}, {1, oneHour}, {2, oneHour}},
                                            .places = {{"", {200, 0}, 600}, {"", {-100, 0}, 60}}});
        const double bound = personHoursBound(Problem(partition, m_pool, {}));
        QVERIFY2(bound <= 10 * 122 + 185 + 1e-6 && bound > 0.995 * (10 * 122 + 185),
                 qPrintable(QString::number(bound)));
    }

    void everyCrewThatSharesTheWorkMakesItsOwnTrip()
    {
        // Ten minutes from the base, two links fork off. One trip to both would be 24 minutes, and two take 44.
        const auto network =
            test::sketchNetwork({{0, 0}, {900, 0}, {950, 50}, {950, -50}}, {{0, 1, 600}, {1, 2, 60}, {1, 3, 60}});
        const Partition partition(network, {.crews = {{}, {}}, .sites = {{1, oneHour}, {2, oneHour}}});
        verifyJustBelow(workBound(Problem(partition, m_pool, {}), m_neverStop), oneHour + 22 * oneMinute);
    }

    void eachBoundIsWhatArithmeticGives()
    {
        // 3 -x- 0 -x- 1 -x- 2: each link takes a minute to drive and an hour to repair.
        const auto network =
            test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}, {-100, 0}}, {{0, 1, 60}, {1, 2, 60}, {0, 3, 60}});
        for (const Access access : {Access::Impassable, Access::Bypassable}) {
            const Partition partition(
                network,
                {.crews = {{}, {}}, .sites = {{0, oneHour, access}, {1, oneHour, access}, {2, oneHour, access}}});
            const Problem problem(partition, m_pool, {});
            QCOMPARE(chainBound(problem, 9 * oneHour),
                     (access == Access::Impassable ? 2 : 1) * oneHour + 4 * oneMinute);
            // One crew makes two of the three repairs, at best the two in a row.
            verifyJustBelow(workBound(problem, m_neverStop), 2 * oneHour + 4 * oneMinute);
            QCOMPARE(visitBound(problem, 9 * oneHour, m_neverStop), 4 * oneMinute);
        }
    }
};

ROADMEND_SUITE(BoundsTest)
#include "BoundsTest.moc"
