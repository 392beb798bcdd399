#include "core/planning/Planner.h"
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
            const test::TriedPlan found = test::judgePlan(*partition, plan.figures.times, plan.figures.siteOpens);
            const test::TriedPlan best = test::bestOf(goal, tried);
            // The planner's helpers may also leave before the work is done, or arrive over the site itself.
            const int order = test::comparePlans(goal, found, best);
            QVERIFY2(
                order == 0 || (order < 0 && kind.help),
                qPrintable(QStringLiteral("seed %1: %2 against %3").arg(seed).arg(describe(found), describe(best))));
            VERIFY_FOR_SEED(std::tuple(found.finish, found.late) == std::tuple(plan.figures.finish, plan.figures.late));
            VERIFY_FOR_SEED(std::abs(found.personHours - plan.figures.personHours) < 1e-6);
            const bool isPlainRelief = !kind.repairTimes && !kind.underWay && !kind.water && !kind.deadlines;
            VERIFY_FOR_SEED(plan.optimal || !isPlainRelief || kind.objective != Objective::Time);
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
        for (unsigned seed = 1; seed <= test::seedCount(2); ++seed) {
            auto partition = test::randomEvent(kind, seed);
            if (kind.underWay && (kind.crewKinds || kind.budget))
                partition = test::edited(*partition, [](Scenario& scenario) {
                    // With so many pins, some would always be beyond their crew or the budget.
                    for (Site& site : scenario.sites)
                        site.pinnedCrew = none;
                    for (Crew& crew : scenario.crews)
                        crew.start.reset();
                });
            const CheckedPlan plan = solve(partition, {.seed = seed, .iterations = 1, .threads = 2});
            VERIFY_FOR_SEED(replay(*partition, plan).times == plan.figures.times);

            const auto later = test::edited(*partition, [&](Scenario& scenario) {
                scenario.sites.erase(scenario.sites.begin());
                addSites(scenario, partition->network(), {{.link = static_cast<LinkId>(seed % 39)}});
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
