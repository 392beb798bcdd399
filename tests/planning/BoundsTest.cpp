#include "core/planning/bounds/LowerBound.h"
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
        }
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
