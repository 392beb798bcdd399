#include "core/analysis/CrewCounts.h"
#include "core/analysis/CrewsNeeded.h"
#include "core/analysis/Study.h"
#include "core/analysis/TradeOff.h"
#include "tests/support/BruteForce.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class AnalysisTest : public QObject {
    Q_OBJECT

    using Points = std::vector<std::pair<Millis, long long>>;

    static Points nonDominated(Points points)
    {
        std::ranges::sort(points);
        Points front;
        for (const auto& point : points)
            if (front.empty() || point.second < front.back().second)
                front.push_back(point);
        return front;
    }

    static Points pointsOf(const std::vector<CheckedPlan>& plans)
    {
        Points points;
        for (const CheckedPlan& plan : plans)
            points.emplace_back(plan.figures.finish, std::llround(plan.figures.personHours * 3600));
        return points;
    }

private slots:
    void theTradeOffIsThatOfBruteForce()
    {
        const test::EventKind plain{
            .extraLinks = 2, .mostBlocked = 8, .mostCrews = 2, .repairTimes = true, .mixedAccess = true};
        test::EventKind relief = plain;
        relief.repairTimes = false;
        test::EventKind mixed = plain;
        mixed.mostBlocked = 6;
        mixed.severalBases = mixed.optionalParts = mixed.underWay = mixed.budget = true;
        test::EventKind field = mixed;
        field.budget = false;
        field.water = field.paces = field.crewKinds = field.gateways = field.deadlines = true;
        std::size_t largest = 0;
        for (unsigned seed = 1; seed <= test::seedCount(60); ++seed) {
            const auto partition = test::randomEvent(std::array{plain, relief, mixed, field}[seed % 4], seed);
            const std::vector<test::TriedPlan> tried = test::tryEveryPlan(*partition);
            if (tried.empty())
                continue;
            // Only plans that are as complete and as punctual as any may trade time for people.
            const test::TriedPlan best = test::bestOf(partition->scenario().goal, tried);
            const auto standing = [](const test::TriedPlan& plan) {
                return std::tuple(plan.duePlacesLeft, plan.peopleLeft, plan.partsLeft, plan.late);
            };
            Points all;
            for (const test::TriedPlan& plan : tried)
                if (standing(plan) == standing(best))
                    all.emplace_back(plan.finish, std::llround(plan.personHours * 3600));
            const Points found = pointsOf(findTradeOff(partition, {.iterations = 2}));
            VERIFY_FOR_SEED(found == nonDominated(all));
            largest = std::max(largest, found.size());
        }
        QVERIFY(largest >= 3);
    }

    void fewerCrewsNeverLoseABase()
    {
        // 0 -x- 1 -X- 2 -x- 3, with two crews at 0 and one at 2, behind a destroyed link.
        const auto network =
            test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}, {300, 0}}, {{0, 1, 60}, {1, 2, 60}, {2, 3, 60}});
        const Partition partition(network, {.crews = {{}, {}, {.base = {200, 0}}},
                                            .sites = {{0, oneHour}, {1, 0, Access::Destroyed}, {2, oneHour}},
                                            .places = {{"Near", {100, 0}, 10}, {"Far", {300, 0}, 2000}}});
        const std::vector<CheckedPlan> plans = planForEachCrewCount(partition, 4, {.iterations = 1});
        QCOMPARE(plans.size(), 3U);
        QCOMPARE(plans.front().routes.size(), 2U);
        for (const CheckedPlan& plan : plans)
            QCOMPARE(plan.figures.peopleReconnected, 2010.0);
    }

    void aDeadlineNamesTheTypeAndTheBase()
    {
        // 0 -x- 1 --- 2 -x- 3, with saw teams at 1 and 2, trees towards 0 and a slide towards 3.
        const auto network =
            test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}, {300, 0}}, {{0, 1, 60}, {1, 2, 3600}, {2, 3, 60}});
        const std::vector<std::string> trees{"trees"};
        const Partition partition(network,
                                  {.crews = {{.base = {100, 0}, .can = trees}, {.base = {200, 0}, .can = trees}},
                                   .sites = {{.link = 0, .repairTime = oneHour, .kind = "trees"},
                                             {.link = 2, .repairTime = 4 * oneHour, .kind = "landslide"}},
                                   .places = {{"West", {0, 0}, 10}, {"East", {300, 0}, 20}}});
        CrewQuestion question{
            150 * oneMinute,
            4,
            {{.type = "General"}, {.can = std::vector<std::string>{"landslide"}, .workRate = 2, .type = "Digger"}}};
        const CrewsNeeded needed = findCrewsNeeded(partition, question, {.iterations = 2});
        // The saw teams are done in an hour, but only because they cannot reach East.
        const CheckedPlan& plan = needed.plans.at(needed.enough);
        QCOMPARE(plan.routes.size(), 3U);
        QCOMPARE(plan.partition->scenario().crews.back().type, "Digger");
        QVERIFY(plan.partition->scenario().crews.back().base == (Point{200, 0}));
        QCOMPARE(allReconnectedAt(plan), 121 * oneMinute);

        question.deadline = 90 * oneMinute;
        const CrewsNeeded hopeless = findCrewsNeeded(partition, question, {.iterations = 2});
        QCOMPARE(hopeless.enough, none);
        QCOMPARE(hopeless.plans.at(hopeless.nearest).routes.size(), 3U);
    }

    void thePapersTraceEndsAtItsFastestPlan()
    {
        const auto partition = test::randomEvent({.nodes = 30, .extraLinks = 20, .mostBlocked = 70}, 2);
        const Parameters parameters{.method = Method::Paper, .iterations = 20, .preferPopulous = true};
        const Points found = pointsOf(findTradeOff(partition, parameters));
        QVERIFY(found.size() > 1);
        QCOMPARE(found, nonDominated(found));
        QCOMPARE(found.front().first, solve(partition, parameters).figures.longest());
    }

    void eachCrewCountHasItsOptimum()
    {
        for (unsigned seed = 1; seed <= test::seedCount(10); ++seed) {
            const auto partition = test::randomEvent({.repairTimes = true, .mixedAccess = true}, seed);
            const std::vector<CheckedPlan> plans = planForEachCrewCount(*partition, 4, {.iterations = 2});
            for (std::size_t crews = 1; crews <= 4; ++crews) {
                const CheckedPlan& plan = plans.at(crews - 1);
                QCOMPARE(plan.routes.size(), crews);
                VERIFY_FOR_SEED(
                    plan.figures.times ==
                    std::ranges::min(test::tryEveryPlan(*plan.partition), {}, &test::TriedPlan::times).times);
            }
        }
    }

    void theAnalysesAgreeWithSolveAndWithEachOther()
    {
        for (unsigned seed = 1; seed <= test::seedCount(3); ++seed) {
            const auto partition = test::randomEvent({.nodes = 30,
                                                      .extraLinks = 15,
                                                      .mostBlocked = 40,
                                                      .repairTimes = true,
                                                      .objective = Objective::People,
                                                      .paces = true,
                                                      .help = true},
                                                     seed);
            const Parameters parameters{.seed = seed, .iterations = 0};
            const double solved = solve(partition, parameters).figures.personHours;
            std::vector<double> rows;
            planForEachCrewCount(*partition, 8, parameters, {},
                                 [&rows](const CheckedPlan& plan) { rows.push_back(plan.figures.personHours); });
            QCOMPARE(rows.size(), 8U);
            VERIFY_FOR_SEED(std::ranges::is_sorted(rows, std::greater()));
            VERIFY_FOR_SEED(rows[partition->scenario().crews.size() - 1] <= solved);
            VERIFY_FOR_SEED(seed > 1 || findTradeOff(partition, parameters).back().figures.personHours <= solved);
        }
    }

    void aTightBudgetSaysWhatEverythingWouldCost()
    {
        int tight = 0;
        for (unsigned seed = 1; seed <= test::seedCount(60); ++seed) {
            const auto partition = test::randomEvent(
                {.mostBlocked = 7, .mostCrews = 1, .repairTimes = true, .optionalParts = seed % 2 == 0, .budget = true},
                seed);
            const auto unlimited = test::edited(*partition, [](Scenario& scenario) { scenario.goal.budget.reset(); });
            const double least = std::ranges::min(test::tryEveryPlan(*unlimited), {}, &test::TriedPlan::cost).cost;
            const CheckedPlan plan = solve(partition, {.iterations = 0});
            const bool isEnough = least <= *partition->scenario().goal.budget;
            VERIFY_FOR_SEED(plan.fullCost == (isEnough ? 0 : least) && plan.figures.leftCutOff.empty() == isEnough);
            tight += isEnough ? 0 : 1;
        }
        QVERIFY(tight > 5);
    }

    void aStudySumsUpSingleRuns()
    {
        const auto partition =
            test::randomEvent({.nodes = 30, .extraLinks = 10, .mostBlocked = 40, .repairTimes = true}, 4);
        Parameters parameters{.method = Method::Paper, .seed = 5, .colonies = 3};
        const std::vector<StudyCell> cells = runStudy(partition, {parameters, {1, 2}, {1, 3}, {2}, 3});
        QCOMPARE(cells.size(), 4U);

        parameters.iterations = 0;
        const double first = toSeconds(solve(partition, parameters).figures.longest());
        parameters.iterations = 2;
        parameters.alpha = 2;
        std::vector<double> longest;
        for (; parameters.seed < 8; ++parameters.seed)
            longest.push_back(toSeconds(solve(partition, parameters).figures.longest()));
        const double mean = (longest[0] + longest[1] + longest[2]) / 3;
        const RankStatistics& rank = cells[2].ranks[0];
        QCOMPARE(toSeconds(rank.best), std::ranges::min(longest));
        QCOMPARE(rank.seconds.mean, mean);
        QCOMPARE(rank.changePercent->mean, 100 * (mean / first - 1));
        QCOMPARE(spreadOf(std::array{2.0, 4.0, 6.0}).relativePercent(), 50.0);
    }

    void aCancelEndsEachAnalysis()
    {
        const auto partition = test::randomEvent({.nodes = 20, .mostBlocked = 20, .repairTimes = true}, 4);
        const auto cancelling = [] {
            const std::stop_source stop;
            return Task{stop.get_token(), [stop](double) { stop.request_stop(); }};
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, findTradeOff(partition, {.iterations = 1}, cancelling()));
        QVERIFY_THROWS_EXCEPTION(Cancelled, findTradeOff(partition, {.method = Method::Paper}, cancelling()));
        QVERIFY_THROWS_EXCEPTION(Cancelled, planForEachCrewCount(*partition, 3, {}, cancelling()));
        QVERIFY_THROWS_EXCEPTION(Cancelled, runStudy(partition, {{.threads = 1}, {1}, {1}, {5}, 4}, cancelling()));
    }
};

ROADMEND_SUITE(AnalysisTest)
#include "AnalysisTest.moc"
