#include "core/planning/graph/FirstCome.h"
#include "core/planning/proof/ExactTours.h"
#include "core/planning/run/Run.h"
#include "tests/support/BruteForce.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class ExactTest : public QObject {
    Q_OBJECT

    WorkerPool m_pool{1};

private slots:
    void findsTheOptimumWithNoHelpFromTheSearch()
    {
        for (unsigned seed = 1; seed <= test::seedCount(150); ++seed) {
            const auto partition = test::randomEvent({.nodes = 7,
                                                      .extraLinks = 2,
                                                      .mostBlocked = 7,
                                                      .mixedAccess = true,
                                                      .severalBases = seed % 2 == 0,
                                                      .optionalParts = seed % 3 == 0},
                                                     seed);
            const Problem problem(*partition, m_pool, {});
            QVERIFY(ExactTours::canProve(problem));
            ExactTours exact(problem, [] { return false; });
            std::vector<Millis> times(problem.crewCount(), 10 * oneHour);
            QVERIFY(exact.optimise(times, problem.crewCount()));
            VERIFY_FOR_SEED(times ==
                            std::ranges::min(test::tryEveryPlan(*partition), {}, &test::TriedPlan::times).times);
            LegFinder legs(*partition);
            VERIFY_FOR_SEED(
                replay(*partition, planThroughTerminals(problem, legs, exact.betterTours().value())).times == times);
        }
    }

    void provesEighteenParts()
    {
        // A star of 17 blocked spokes of 1 to 17 minutes: 153 minutes each way, which four crews share as 39, 38,
        // 38, 38.
        std::vector<Point> nodes{{0, 0}};
        std::vector<test::SketchLink> links;
        Scenario scenario{.crews = std::vector<Crew>(4)};
        for (int spoke = 1; spoke <= 17; ++spoke) {
            nodes.push_back({100.0 * spoke, 100});
            links.push_back({0, spoke, 60.0 * spoke});
            scenario.sites.push_back({.link = spoke - 1});
        }
        const CheckedPlan plan =
            solve(std::make_shared<const Partition>(test::sketchNetwork(nodes, links), scenario), {});
        QVERIFY(plan.optimal);
        QCOMPARE(plan.figures.times, (std::vector{78 * oneMinute, 76 * oneMinute, 76 * oneMinute, 76 * oneMinute}));
        QCOMPARE(plan.lowerBound, 78 * oneMinute);
    }
};

ROADMEND_SUITE(ExactTest)
#include "ExactTest.moc"
