#include "core/response/Updating.h"
#include "core/response/History.h"
#include "core/response/OrderChanges.h"
#include "core/response/Orders.h"
#include "core/response/SteadyPlanning.h"
#include "tests/support/Clocks.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class UpdatingTest : public QObject {
    Q_OBJECT

    using State = SiteReport::State;

    // 3 -x- 0 -x- 1 -x- 2, with the base at 0 and no time to drive. The repairs take 2, 3 and 4 hours.
    std::shared_ptr<const RoadNetwork> m_network =
        test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}, {-100, 0}}, {{0, 1, 0}, {1, 2, 0}, {0, 3, 0}});
    Scenario m_scenario;
    EventLog m_log;

    std::shared_ptr<const CheckedPlan> plan() const
    {
        return std::make_shared<const CheckedPlan>(solve(std::make_shared<const Partition>(m_network, m_scenario), {}));
    }

    void issue()
    {
        const auto issued = plan();
        issueOrders(m_log.orders, issued, never);
        markOrders(m_scenario, *issued);
    }

    int crewOf(int site) const
    {
        return m_log.orders.plan->figures.repairs[m_log.orders.plan->figures.repairOfSite[site]].crew;
    }

    void update(Millis time, std::vector<SiteReport> sites = {}, std::vector<CrewReport> crews = {})
    {
        recordUpdate(m_log, m_scenario, {time, m_log.orders.plan, std::move(sites), std::move(crews)});
    }

private slots:
    void init()
    {
        m_log = {};
        m_scenario = {.clock = test::pragueAt("2025-09-15T06:00"),
                      .goal = {.objective = Objective::People},
                      .crews = {{"A"}, {"B"}},
                      .sites = {{0, 2 * oneHour, Access::Impassable},
                                {1, 3 * oneHour, Access::Impassable},
                                {2, 4 * oneHour, Access::Impassable}},
                      .places = {{"Near", {100, 0}, 100}, {"Far", {200, 0}, 10}, {"West", {-100, 0}, 1}}};
        issue();
    }

    void anOverrunSlipsOnTheEventsClock()
    {
        QCOMPARE(m_log.orders.plan->eventPersonHours(), 100 * 2 + 10 * 5 + 1 * 4.0);
        update(3 * oneHour, {{0, State::UnderWay, oneHour}});
        const auto later = plan();
        QCOMPARE(later->eventPersonHours(), 100 * 4 + 10 * 7 + 1 * 4.0);
        QCOMPARE(slipOf(*m_log.orders.plan, *later), 2 * oneHour);
        const std::vector<LongerWait> waits = longerWaits(*m_log.orders.plan, *later);
        QCOMPARE(waits.size(), 2U);
        QCOMPARE(waits.front().part, later->partition->partOfPlace(0));
        QCOMPARE(waits.front().by, 2 * oneHour);
        QVERIFY(crewsNeedingOrders(m_log.orders, *later, never).empty());
    }

    void thePastIsAsReportedAndCanBeCorrected()
    {
        update(3 * oneHour, {{.site = 0, .state = State::Open, .openedAt = oneHour}});
        QCOMPARE(m_scenario.past, (Past{3 * oneHour, 100 * 1 + 11 * 3}));
        issue();
        update(6 * oneHour);
        QCOMPARE(m_scenario.past.personHours, 100 * 1 + 10 * 5 + 1 * 4.0);

        Update corrected = m_log.updates.front();
        corrected.sites.front().openedAt = oneHour / 2;
        correctUpdate(m_log, m_scenario, 0, corrected);
        QCOMPARE(m_scenario.past.personHours, 100 * 0.5 + 10 * 5 + 1 * 4.0);
        std::vector<std::pair<Millis, double>> gains;
        for (const RecoveryStep& step : recoveryOf(historyOf(m_log, m_scenario), *plan(), true))
            if (step.reconnected > 0)
                gains.emplace_back(step.at + m_scenario.past.elapsed, step.reconnected);
        QCOMPARE(gains, (decltype(gains){{oneHour / 2, 100}, {4 * oneHour, 1}, {5 * oneHour, 10}}));
    }

    void correctingTheLastUpdateClosesARoadAgain()
    {
        update(3 * oneHour);
        QCOMPARE(m_scenario.sites.size(), 2U);
        m_scenario.crews.push_back({"C"});
        correctUpdate(m_log, m_scenario, 0, {3 * oneHour, m_log.updates[0].held, {{0, State::UnderWay, oneHour}}});
        QCOMPARE(m_scenario.sites.size(), 3U);
        QCOMPARE(m_scenario.crews.size(), 3U);
        QCOMPARE(plan()->eventPersonHours(), 100 * 4 + 10 * 7 + 1 * 4.0);
    }

    void takingBackRestoresTheScenarioAndKeepsLaterEdits()
    {
        const Scenario before = m_scenario;
        update(3 * oneHour, {}, {{0, true}});
        m_scenario.places[1].people = 20;
        takeBackUpdate(m_log, m_scenario);
        QVERIFY(m_log.updates.empty());
        QCOMPARE(m_scenario.places[1].people, 20.0);
        m_scenario.places = before.places;
        std::ranges::sort(m_scenario.sites, {}, &Site::link);
        QVERIFY(m_scenario == before);
    }

    void aBrokenMachineHandsItsWorkOver()
    {
        const int broken = crewOf(2);
        update(oneHour, {}, {{broken, true}});
        QCOMPARE(m_scenario.sites[2].repairTime, 3 * oneHour);
        const auto later = plan();
        QVERIFY(later->routes[broken].empty());
        const std::vector<CrewChanges> changes = crewChanges(*m_log.orders.plan, *later);
        QVERIFY(std::ranges::count(changes[1 - broken].gained, CrewChanges::Handover{2, broken}) == 1);
        QVERIFY(std::ranges::count(changes[broken].lost, CrewChanges::Handover{2, 1 - broken}) == 1);
        issueOrders(m_log.orders, later, never);
        QCOMPARE(m_log.orders.issues[1 - broken], (OrderIssue{2, oneHour}));
        QCOMPARE(m_log.orders.issues[broken], (OrderIssue{1, 0}));
    }

    void editsSinceTheOrdersAreNotLost()
    {
        m_scenario.sites[0].access = Access::Destroyed;
        m_scenario.sites[2].repairTime = 9 * oneHour;
        update(6 * oneHour, reportsInEdits(*m_log.orders.plan, 6 * oneHour, m_scenario));
        QCOMPARE(m_scenario.sites.size(), 3U);
        QCOMPARE(m_scenario.sites[0].access, Access::Destroyed);
        QVERIFY(m_scenario.sites[2].underWay && m_scenario.sites[2].repairTime >= 3 * oneHour);
    }

    void paperRunsToTheEndOfTheNextWholeShift()
    {
        for (Crew& crew : m_scenario.crews)
            crew.shift = {0, 3 * oneHour / 2};
        m_log = {};
        const auto first = plan();
        QCOMPARE(nextShiftEnd(*first->partition), 3 * oneHour / 2);
        issueOrders(m_log.orders, first, nextShiftEnd(*first->partition));
        update(oneHour);
        const auto partition = std::make_shared<const Partition>(m_network, m_scenario);
        QCOMPARE(nextShiftEnd(*partition), oneDay + oneHour / 2);
        // The far site is begun on the second day, which the first paper did not cover.
        const CheckedPlan rest = continuationOf(*first, partition).value();
        QCOMPARE(crewsNeedingOrders(m_log.orders, rest, nextShiftEnd(*partition)), std::vector{crewOf(1)});
    }

    void withNothingChangedNoOrderAndNoTimeChanges()
    {
        for (unsigned seed = 1; seed <= test::seedCount(200); ++seed) {
            auto partition = test::randomEvent({.extraLinks = 0,
                                                .mostBlocked = 6,
                                                .repairTimes = true,
                                                .sites = true,
                                                .paces = seed % 3 > 0,
                                                .crewKinds = true,
                                                .water = true,
                                                .help = true},
                                               seed);
            // A site that could be passed once begun is closed again until its crew is back on shift.
            if (seed % 3 > 0)
                partition = test::edited(*partition, [](Scenario& scenario) {
                    for (Site& site : scenario.sites)
                        site.access = site.needsCrew() ? Access::Impassable : site.access;
                });
            const auto first = std::make_shared<const CheckedPlan>(solve(partition, {.iterations = 1, .threads = 1}));
            const Millis moment = first->figures.finish * (seed % 8) / 8;
            const auto now =
                std::make_shared<const Partition>(partition->sharedNetwork(), outcomeOf({moment, first}).scenario);
            const std::optional<CheckedPlan> rest = continuationOf(*first, now);
            VERIFY_FOR_SEED(rest.has_value());
            VERIFY_FOR_SEED(std::ranges::none_of(crewChanges(*first, *rest), &CrewChanges::any));
            for (const Repair& repair : rest->figures.repairs) {
                const int site = partition->siteWithin(now->scenario().sites[repair.site].stretch());
                VERIFY_FOR_SEED(repair.end + moment == first->figures.siteOpens[site]);
            }
        }
    }

    void alikeCrewsDoNotSwapOnATie()
    {
        for (Site& site : m_scenario.sites)
            site.order.reset();
        const auto first = plan();
        Plan swapped = *first;
        std::swap(swapped.routes[0], swapped.routes[1]);
        const CheckedPlan earlier = checkPlan(swapped, first->partition);
        QCOMPARE(steadied(*first, earlier, false).routes, earlier.routes);

        m_scenario.sites[2].repairTime += oneMinute;
        const CheckedPlan edited = steadied(*plan(), earlier, false);
        QVERIFY(std::ranges::none_of(crewChanges(earlier, edited), &CrewChanges::any));
    }
};

ROADMEND_SUITE(UpdatingTest)
#include "UpdatingTest.moc"
