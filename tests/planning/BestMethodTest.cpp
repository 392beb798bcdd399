#include "core/planning/Planner.h"
#include "core/planning/run/Run.h"
#include "core/planning/search/repairs/RepairSpace.h"
#include "core/scenario/SiteEdits.h"
#include "tests/support/BruteForce.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class BestMethodTest : public QObject {
    Q_OBJECT

    static QString describe(const test::TriedPlan& plan)
    {
        QString text = QStringLiteral("left %1 %2, late %3, person-hours %4, finish %5, times")
                           .arg(plan.peopleLeft)
                           .arg(plan.partsLeft)
                           .arg(plan.late)
                           .arg(plan.personHours)
                           .arg(plan.finish);
        for (const Millis time : plan.times)
            text += ' ' + QString::number(time);
        return text;
    }

    static std::shared_ptr<const Partition> largerEvent(test::EventKind kind, unsigned seed)
    {
        kind.nodes = 40;
        kind.extraLinks = kind.underWay ? 80 : 20;
        kind.mostBlocked = kind.underWay ? 200 : 50;
        kind.mostCrews = 5;
        auto partition = test::randomEvent(kind, seed);
        if (!kind.underWay || !(kind.crewKinds || kind.budget))
            return partition;
        // With so many pins, some would always be beyond their crew or the budget.
        return test::edited(*partition, [](Scenario& scenario) {
            for (Site& site : scenario.sites)
                site.pinnedCrew = none;
            for (Crew& crew : scenario.crews)
                crew.start.reset();
        });
    }

    static test::TriedPlan judged(const CheckedPlan& plan)
    {
        return test::judgePlan(*plan.partition, plan.figures.times, plan.figures.siteOpens);
    }

    static bool agreesWithTheJudge(const CheckedPlan& plan)
    {
        const test::TriedPlan found = judged(plan);
        return (found.isComplete() || plan.partition->scenario().goal.budget) && found.finish == plan.figures.finish &&
               found.late == plan.figures.late && std::abs(found.personHours - plan.figures.personHours) < 1e-6;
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
            const std::vector<test::TriedPlan> tried = test::tryEveryPlan(*partition);
            if (tried.empty()) {
                QVERIFY_THROWS_EXCEPTION(Unplannable, solve(partition, {}));
                continue;
            }
            const CheckedPlan plan = solve(partition, {.seed = seed, .iterations = 2, .threads = 1});
            const test::TriedPlan found = judged(plan);
            const test::TriedPlan best = test::bestOf(goal, tried);
            // The planner's helpers may also leave before the work is done, or arrive over the site itself.
            const int order = test::comparePlans(goal, found, best);
            QVERIFY2(
                order == 0 || (order < 0 && kind.help),
                qPrintable(QStringLiteral("seed %1: %2 against %3").arg(seed).arg(describe(found), describe(best))));
            VERIFY_FOR_SEED(agreesWithTheJudge(plan));
            const bool isPlainRelief = !kind.repairTimes && !kind.underWay && !kind.water && !kind.deadlines;
            VERIFY_FOR_SEED(plan.optimal || !isPlainRelief || kind.objective != Objective::Time);
        }
    }

    void aLargerEventIsPlannedInFull_data() { test::addEventKinds(); }
    void aLargerEventIsPlannedInFull()
    {
        QFETCH(test::EventKind, kind);
        for (unsigned seed = 1; seed <= test::seedCount(2); ++seed) {
            const auto partition = largerEvent(kind, seed);
            const CheckedPlan plan = solve(partition, {.seed = seed, .iterations = 1, .threads = 2});
            VERIFY_FOR_SEED(agreesWithTheJudge(plan));

            const auto later = test::edited(*partition, [&](Scenario& scenario) {
                scenario.sites.erase(scenario.sites.begin());
                addSites(scenario, partition->network(), {{.link = static_cast<LinkId>(seed % 39)}});
                scenario.crews.push_back(scenario.crews.front());
            });
            const CheckedPlan warm = solve(later, {.iterations = 0, .threads = 1}, {}, {}, &plan);
            VERIFY_FOR_SEED(agreesWithTheJudge(warm));
        }
    }

    void moreIterationsNeverGiveAWorsePlan_data() { test::addEventKinds(); }
    void moreIterationsNeverGiveAWorsePlan()
    {
        QFETCH(test::EventKind, kind);
        for (unsigned seed = 1; seed <= test::seedCount(1); ++seed) {
            const auto partition = largerEvent(kind, seed);
            std::optional<test::TriedPlan> before;
            for (const std::int64_t iterations : {0, 1, 2, 3, 4}) {
                const test::TriedPlan now =
                    judged(solve(partition, {.seed = seed, .iterations = iterations, .isOneOfMany = true}));
                VERIFY_FOR_SEED(!before || test::comparePlans(partition->scenario().goal, now, *before) <= 0);
                before = now;
            }
        }
    }

    void theSearchPromisesNoMoreThanTheReplayFinds()
    {
        for (unsigned seed = 1; seed <= test::seedCount(20); ++seed) {
            const auto partition = largerEvent({.repairTimes = true,
                                                .mixedAccess = true,
                                                .objective = Objective::People,
                                                .paces = seed % 2 == 0,
                                                .water = true,
                                                .help = true,
                                                .deadlines = true},
                                               seed);
            WorkerPool pool(1);
            const Problem problem(*partition, pool, {});
            RepairSpace space(problem, pool, {});
            const auto search = space.makeSearch(Random(seed));
            for (int start = 0; start < 8; ++start) {
                search->build(Trails({}, 1, 1), 1);
                search->anneal(0, 500);
                const Candidate& best = search->best();
                const PlanFigures figures = replay(*partition, space.planOfAll(best.stops));
                VERIFY_FOR_SEED(figures.late <= best.score.late && figures.finish <= best.score.finish());
                VERIFY_FOR_SEED(figures.personHours < best.score.delay / oneHour + 1e-6);
            }
        }
    }

    void aRepairThatNobodyNeedsIsDropped()
    {
        // 2 -x- 0 -x- 1, and two more sites beside 0 - 1 by way of 3. Only 1 has people. The earlier plan repairs all.
        const auto network = test::sketchNetwork({{0, 0}, {900, 0}, {-900, 0}, {450, 400}},
                                                 {{0, 1, 60}, {0, 2, 60}, {0, 3, 600}, {3, 1, 600}});
        Scenario scenario{.goal = {.objective = Objective::People},
                          .crews = {{}, {}},
                          .sites = {{0, oneHour}, {1, oneHour}, {2, oneHour}, {3, oneHour}},
                          .places = {{"Village", {900, 0}, 100}}};
        for (Site& site : scenario.sites)
            site.pinnedCrew = site.link == 0 ? 0 : 1;
        const CheckedPlan earlier = solve(std::make_shared<const Partition>(network, scenario), {.iterations = 1});
        QCOMPARE(earlier.figures.repairs.size(), 4U);
        for (Site& site : scenario.sites)
            site.pinnedCrew = none;
        scenario.goal.minPeople = 1;
        const CheckedPlan plan =
            solve(std::make_shared<const Partition>(network, scenario), {.iterations = 0}, {}, {}, &earlier);
        QCOMPARE(plan.figures.repairs.size(), 1U);
    }

    void aWrongBoundIsWithdrawnAndThePlanKept()
    {
        const auto network = test::sketchNetwork({{0, 0}, {900, 0}}, {{0, 1, 60}});
        const auto partition = std::make_shared<const Partition>(
            network, Scenario{.crews = {{}}, .sites = {{0, oneHour}}, .places = {{"Village", {900, 0}, 60}}});
        Run run(partition, {.threads = 1}, {}, {});
        run.setPlanMaker([&](const Stops&) { return Plan{.routes = solve(partition, {}).routes}; });
        run.offer({{{0}}, {.times = {62 * oneMinute}}});
        run.raiseBound(oneDay);
        run.raisePersonHoursBound(1000);
        run.markOptimal();
        const CheckedPlan plan = run.finish();
        QCOMPARE(std::tuple(plan.figures.finish, plan.lowerBound, plan.personHoursBound, plan.optimal),
                 std::tuple(62 * oneMinute, 0, 0.0, false));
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
