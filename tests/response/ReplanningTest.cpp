#include "core/planning/Planner.h"
#include "core/response/Response.h"
#include "tests/support/BruteForce.h"
#include "tests/support/Clocks.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

#include <random>

using namespace roadmend;

class ReplanningTest : public QObject {
    Q_OBJECT

    // 0 -x- 1 -x- 2: ten minutes to drive and an hour to repair each
    CheckedPlan m_plan =
        solve(std::make_shared<const Partition>(
                  test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}}, {{0, 1, 600}, {1, 2, 600}}),
                  Scenario{.clock = test::pragueAt("2024-02-28T23:00"),
                           .goal = {.budget = 100},
                           .crews = {{}},
                           .sites = {{0, oneHour, Access::Impassable, 30}, {1, oneHour, Access::Impassable, 40}}}),
              {});

    /// The crews hold the whole plan, and the reports come at the moment.
    static Response followed(const CheckedPlan& plan, Millis moment, std::vector<SiteReport> reports = {},
                             bool areSteady = false)
    {
        Response response(plan.partition->sharedNetwork(), plan.partition->scenario(), {});
        response.issue(plan, never, {}, areSteady);
        response.report({moment, std::move(reports)});
        return response;
    }
    static Scenario scenarioAt(const CheckedPlan& plan, Millis moment, bool areSteady = false)
    {
        return followed(plan, moment, {}, areSteady).scenario();
    }
    static Site site(int id, Millis left, int crewAtWork = none)
    {
        return {.link = id - 1,
                .repairTime = left,
                .access = Access::Impassable,
                .cost = 20.0 + 10 * id,
                .pinnedCrew = crewAtWork,
                .underWay = crewAtWork != none,
                .id = id};
    }

private slots:
    void keepsARepairUnderWay()
    {
        const Scenario now = scenarioAt(m_plan, 90 * oneMinute);
        QCOMPARE(now.sites, std::vector{site(2, 40 * oneMinute, 0)});
        QCOMPARE(now.crews[0].start, (Point{100, 0}));
        QCOMPARE(now.goal.budget, 70.0);
        QCOMPARE(now.clock.isoTime(0), "2024-02-29T00:30:00+01:00");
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

    void anImpassableSiteStaysClosedUntilItsCrewIsThrough()
    {
        const Scenario now = scenarioAt(m_plan, 64 * oneMinute);
        Site lastMetres = site(1, 0, 0);
        lastMetres.from = 0.4;
        QCOMPARE(now.sites.front(), lastMetres);
        QCOMPARE(now.crews[0].start, (Point{40, 0}));
        const CheckedPlan rest = solve(std::make_shared<const Partition>(m_plan.partition->sharedNetwork(), now), {});
        QCOMPARE(rest.figures.finish, m_plan.figures.finish - 64 * oneMinute);
    }

    void keepsTheClockAndTheShiftsAcrossSummerTime_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<int>("minutesOnTheWall");
        QTest::newRow("spring") << "2025-03-30T01:00" << "2025-03-30T03:30:00+02:00" << 150;
        QTest::newRow("autumn, first") << "2025-10-26T01:00" << "2025-10-26T02:30:00+02:00" << 90;
        QTest::newRow("autumn, second") << "2025-10-26T01:45" << "2025-10-26T02:15:00+01:00" << 30;
        QTest::newRow("own offset") << "2025-09-15T06:30+02:00" << "2025-09-15T08:00:00+02:00" << 90;
    }
    void keepsTheClockAndTheShiftsAcrossSummerTime()
    {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QFETCH(int, minutesOnTheWall);
        const auto partition = test::edited(*m_plan.partition, [&](Scenario& scenario) {
            scenario.clock = test::pragueAt(before);
            scenario.crews[0].shift = {0, 12 * oneHour};
        });
        const Scenario now = scenarioAt(solve(partition, {}), 90 * oneMinute);
        QCOMPARE(QString::fromStdString(now.clock.isoTime(0)), after);
        QCOMPARE(now.crews[0].shift->start, -minutesOnTheWall * oneMinute);
    }

    void withNothingChangedTheOrdersStand()
    {
        const auto ordersOf = [](const CheckedPlan& plan, Millis from) {
            std::vector<std::vector<std::pair<LinkId, double>>> lists(plan.routes.size());
            for (std::size_t crew = 0; crew < lists.size(); ++crew)
                for (const Step& step : plan.routes[crew])
                    if (step.repair && step.enter >= from)
                        lists[crew].emplace_back(step.link, step.low());
            return lists;
        };
        for (unsigned seed = 1; seed <= test::seedCount(40); ++seed) {
            const auto partition = test::randomEvent({.nodes = 9,
                                                      .mostBlocked = 10,
                                                      .mostCrews = 4,
                                                      .repairTimes = true,
                                                      .mixedAccess = true,
                                                      .objective = seed % 2 == 0 ? Objective::Time : Objective::People,
                                                      .sites = true,
                                                      .paces = seed % 3 == 0,
                                                      .crewKinds = seed % 3 == 0},
                                                     seed);
            const CheckedPlan first = solve(partition, {.iterations = 8, .threads = 1});
            const auto now = std::make_shared<const Partition>(partition->sharedNetwork(), scenarioAt(first, 0, true));
            const CheckedPlan again = solve(now, {.seed = seed + 1, .iterations = 4, .threads = 1});
            VERIFY_FOR_SEED(ordersOf(again, 0) == ordersOf(first, 0));
            VERIFY_FOR_SEED(again.figures.finish <= first.figures.finish);
        }
    }

    void ordersChangeOnlyForEnoughGain_data()
    {
        QTest::addColumn<int>("minutes");
        QTest::addColumn<bool>("due");
        QTest::addColumn<int>("crewOfSecond");
        // The first crew takes 1,000 minutes for both of its repairs; handing the second over saves just that one's
        // time.
        QTest::newRow("1.5 %") << 15 << false << 0;
        QTest::newRow("2.5 %") << 25 << false << 1;
        QTest::newRow("less late") << 15 << true << 1;
    }
    void ordersChangeOnlyForEnoughGain()
    {
        QFETCH(int, minutes);
        QFETCH(bool, due);
        QFETCH(int, crewOfSecond);
        const auto network = test::sketchNetwork({{0, 0}, {100, 0}, {-100, 0}}, {{0, 1, 0}, {0, 2, 0}});
        Scenario scenario{.crews = {{}, {}},
                          .sites = {{.link = 0,
                                     .repairTime = (1000 - minutes) * oneMinute,
                                     .pinnedCrew = 0,
                                     .underWay = true,
                                     .order = Order{0, 1}},
                                    {.link = 1, .repairTime = minutes * oneMinute, .order = Order{0, 2}}},
                          .places = {{"Hospital", {-100, 0}, 0, due ? std::optional(oneHour) : std::nullopt}}};
        const CheckedPlan plan = solve(std::make_shared<const Partition>(network, scenario), {});
        QCOMPARE(plan.figures.repairs[plan.figures.repairOfSite[1]].crew, crewOfSecond);
    }

    void anOverrunKeepsItsCrewAndUndoesWhatCameAfter()
    {
        const Response now = followed(m_plan, 150 * oneMinute, {{1, SiteReport::State::UnderWay, 2 * oneHour}});
        QCOMPARE(now.scenario().sites, (std::vector{site(1, 2 * oneHour, 0), site(2, oneHour)}));
        QVERIFY(!now.scenario().crews[0].start);
        QCOMPARE(now.scenario().goal.budget, 100.0);
        QCOMPARE(now.corrections(), (std::vector<Correction>{{Correction::Kind::CrewHeldUp, 150 * oneMinute, 1, 1}}));
    }

    void aCrewCannotWorkBehindAClosedSite()
    {
        const Response now =
            followed(m_plan, 10 * oneMinute,
                     {{1, SiteReport::State::NotStarted}, {2, SiteReport::State::UnderWay, oneMinute, 1}});
        QCOMPARE(now.scenario().sites, (std::vector{site(1, oneHour), site(2, oneMinute)}));
        QCOMPARE(now.corrections().back(), (Correction{Correction::Kind::CrewShutOut, 10 * oneMinute, 2, 1}));
    }

    void aRepairThatEndsEarlyFreesItsCrewBeyondIt()
    {
        const Scenario now = followed(m_plan, 10 * oneMinute, {{1, SiteReport::State::Open}}).scenario();
        QCOMPARE(now.sites.size(), 1U);
        QCOMPARE(now.crews[0].start, (Point{100, 0}));
        QCOMPARE(now.crews[0].availableFrom, 0);
    }

    void anyReportsLeaveAScenarioThatCanBePlanned()
    {
        for (unsigned seed = 1; seed <= test::seedCount(300); ++seed) {
            const auto partition = test::randomEvent({.mostBlocked = 7,
                                                      .repairTimes = true,
                                                      .mixedAccess = true,
                                                      .severalBases = true,
                                                      .sites = true,
                                                      .paces = true,
                                                      .crewKinds = true,
                                                      .water = true,
                                                      .help = true},
                                                     seed);
            const CheckedPlan first = solve(partition, {.iterations = 0, .threads = 1});
            std::mt19937 random(seed);
            std::vector<SiteReport> reports;
            for (const Site& site : partition->scenario().sites)
                if (const int crew = static_cast<int>(random() % (first.routes.size() + 1)); random() % 2 == 0)
                    reports.push_back({site.id, static_cast<SiteReport::State>(random() % 4),
                                       random() % 2 == 0 ? std::optional(oneHour) : std::nullopt,
                                       crew == 0 ? none : crew});
            const Scenario now =
                followed(first, first.figures.finish * (seed % 9) / 8, reports, seed % 2 == 0).scenario();
            for (const SiteReport& report : reports)
                VERIFY_FOR_SEED((indexOfId(now.sites, report.site) == none) ==
                                (report.state == SiteReport::State::Open));
            const auto later = std::make_shared<const Partition>(partition->sharedNetwork(), now);
            VERIFY_FOR_SEED(solve(later, {.iterations = 0, .threads = 1}).figures.leftCutOff.empty());
        }
    }

    void nothingHasHappenedAtTimeZero() { QCOMPARE(scenarioAt(m_plan, 0).sites, m_plan.partition->scenario().sites); }

    void goingOnIsNeverSlowerThanTheOldPlan()
    {
        for (unsigned seed = 1; seed <= test::seedCount(60); ++seed) {
            const bool field = seed % 3 == 0;
            const auto partition = test::randomEvent({.repairTimes = true,
                                                      .mixedAccess = true,
                                                      .severalBases = seed % 2 == 0,
                                                      .sites = field,
                                                      .paces = field,
                                                      .crewKinds = field,
                                                      .water = field},
                                                     seed);
            const CheckedPlan first = solve(partition, {.iterations = 1, .threads = 1});
            const Millis moment = first.figures.finish * (1 + seed % 7) / 8;
            const auto now = std::make_shared<const Partition>(partition->sharedNetwork(), scenarioAt(first, moment));
            const CheckedPlan rest = solve(now, {.iterations = 1, .threads = 1}, {}, {}, &first);
            VERIFY_FOR_SEED(rest.figures.finish <= first.figures.finish - moment + 10);
            const test::TriedPlan found = test::judgePlan(*now, rest.figures.times, rest.figures.siteOpens);
            VERIFY_FOR_SEED(test::comparePlans({}, found, test::bestOf({}, test::tryEveryPlan(*now))) == 0);
        }
    }
};

ROADMEND_SUITE(ReplanningTest)
#include "ReplanningTest.moc"
