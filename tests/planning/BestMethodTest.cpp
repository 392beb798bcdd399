#include "core/planning/Planner.h"
#include "tests/support/BruteForce.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class BestMethodTest : public QObject {
    Q_OBJECT

    /// The objective, written out once more and rounded so that equal sums compare equal.
    static auto rank(const Goal& goal, const test::TriedPlan& plan)
    {
        std::vector<double> weakest;
        for (const double importance : plan.importances)
            if (goal.objective == Objective::Importance)
                weakest.push_back(-importance);
        const double delay = goal.objective == Objective::People       ? plan.personHours
                             : goal.objective == Objective::Importance ? plan.importanceHours
                                                                       : 0;
        return std::tuple(plan.peopleLeft, weakest, std::llround(delay * 1e5), plan.times);
    }

    static test::TriedPlan summarise(const CheckedPlan& plan)
    {
        const Partition& partition = *plan.partition;
        test::TriedPlan tried{.times = plan.figures.times, .personHours = plan.figures.personHours};
        for (const PartId part : plan.figures.leftCutOff)
            tried.peopleLeft += partition.parts()[part].people;
        for (const Repair& repair : plan.figures.repairs) {
            tried.importances.push_back(partition.importance(*partition.scenario().siteOn(repair.link)));
            tried.importanceHours += tried.importances.back() * toHours(repair.end);
        }
        std::ranges::sort(tried.importances);
        return tried;
    }

private slots:
    void matchesBruteForce_data() { test::addEventKinds(); }
    void matchesBruteForce()
    {
        QFETCH(test::EventKind, kind);
        const unsigned seeds = test::seedCount(30);
        for (unsigned seed = 1; seed <= seeds; ++seed) {
            const auto partition = test::randomEvent(kind, seed);
            const Goal& goal = partition->scenario().goal;
            std::vector<test::TriedPlan> tried = test::tryEveryPlan(*partition);
            if (tried.empty()) {
                QVERIFY_THROWS_EXCEPTION(Unplannable, solve(partition, {}));
                continue;
            }
            const CheckedPlan plan = solve(partition, {.seed = seed, .iterations = 2, .threads = 1});
            // Where a budget cannot pay for all, only the people reconnected are compared.
            const bool canComplete = std::ranges::any_of(tried, &test::TriedPlan::complete);
            std::erase_if(tried, [&](const test::TriedPlan& plan) { return canComplete && !plan.complete; });
            const auto best =
                std::ranges::min(tried, {}, [&](const test::TriedPlan& plan) { return rank(goal, plan); });
            if (!canComplete) {
                VERIFY_FOR_SEED(summarise(plan).peopleLeft == best.peopleLeft);
                continue;
            }
            VERIFY_FOR_SEED(rank(goal, summarise(plan)) == rank(goal, best));
            VERIFY_FOR_SEED(plan.lowerBound <= std::ranges::min(tried, {}, &test::TriedPlan::times).times.front());
            VERIFY_FOR_SEED(plan.optimal || kind.repairTimes || kind.underWay || kind.objective != Objective::Time);
        }
    }

    void everyPlanOfALargerEventReplays_data() { test::addEventKinds(); }
    void everyPlanOfALargerEventReplays()
    {
        QFETCH(test::EventKind, kind);
        kind.nodes = 40;
        kind.extraLinks = kind.underWay ? 80 : 20;
        kind.mostBlocked = kind.underWay ? 200 : 50;
        kind.mostCrews = 5;
        for (unsigned seed = 1; seed <= test::seedCount(4); ++seed) {
            const auto partition = test::randomEvent(kind, seed);
            const CheckedPlan plan = solve(partition, {.seed = seed, .iterations = 1, .threads = 2});
            VERIFY_FOR_SEED(replay(*partition, plan).times == plan.figures.times);

            const auto later = test::edited(*partition, [&](Scenario& scenario) {
                scenario.block({{.link = static_cast<LinkId>(seed % 39)}});
                scenario.unblock(std::vector{scenario.sites.back().link});
                scenario.crews.push_back(scenario.crews.front());
            });
            const CheckedPlan warm = solve(later, {.iterations = 0, .threads = 1}, {}, {}, &plan);
            VERIFY_FOR_SEED(replay(*later, warm).times == warm.figures.times);
        }
    }

    void drivesRoundCostlyDamage()
    {
        // 0 -x- 1     The direct link takes 10 h to repair; the long way round takes 1 h.
        //  \-2-x/
        const auto network = test::sketchNetwork({{0, 0}, {900, 0}, {0, 900}}, {{0, 1, 60}, {0, 2, 600}, {2, 1, 600}});
        const auto partition = std::make_shared<const Partition>(
            network, Scenario{.crews = {{}}, .sites = {{0, 10 * oneHour}, {2, oneHour}}});
        QCOMPARE(solve(partition, {}).figures.longest(), oneHour + 2400 * oneSecond);
        QCOMPARE(solve(partition, {.method = Method::Paper, .iterations = 0}).figures.longest(),
                 10 * oneHour + 120 * oneSecond);
    }

    void aWarmStartKeepsAGoodPlan()
    {
        for (const bool repairTimes : {false, true}) {
            const auto partition =
                test::randomEvent({.nodes = 60, .extraLinks = 20, .mostBlocked = 80, .repairTimes = repairTimes}, 5);
            const CheckedPlan good = solve(partition, {.iterations = 4});
            QVERIFY(solve(partition, {.iterations = 0}).figures.times > good.figures.times);
            QVERIFY(solve(partition, {.iterations = 0}, {}, {}, &good).figures.longest() <= good.figures.longest());
        }
    }

    void aLimitOfIterationsGivesOnePlanOnAnyThreads()
    {
        const auto partition =
            test::randomEvent({.nodes = 40, .extraLinks = 20, .mostBlocked = 50, .repairTimes = true}, 3);
        QCOMPARE(Plan(solve(partition, {.iterations = 8, .threads = 1})),
                 Plan(solve(partition, {.iterations = 8, .threads = 3})));
    }

    void aStopKeepsTheBestPlanSoFar()
    {
        const auto partition =
            test::randomEvent({.nodes = 40, .extraLinks = 20, .mostBlocked = 50, .repairTimes = true}, 3);
        const std::stop_source stop;
        std::vector<std::vector<Millis>> shown;
        const CheckedPlan plan = solve(partition, {.seconds = 1e5}, stop.get_token(), [&](const Progress& progress) {
            shown.push_back(progress.best->figures.times);
            if (progress.iteration > 0)
                stop.request_stop();
        });
        QVERIFY(std::ranges::is_sorted(shown, std::greater{}));
        QCOMPARE(shown.back(), plan.figures.times);
        QVERIFY_THROWS_EXCEPTION(Cancelled, solve(partition, {}, stop.get_token()));
    }
};

ROADMEND_SUITE(BestMethodTest)
#include "BestMethodTest.moc"
