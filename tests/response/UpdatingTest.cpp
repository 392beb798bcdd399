#include "core/event/Differences.h"
#include "core/response/DateMoves.h"
#include "core/response/OrderChanges.h"
#include "core/response/Recovery.h"
#include "core/response/SteadyPlanning.h"
#include "tests/support/Clocks.h"
#include "tests/support/EventKinds.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

static_assert(!std::is_aggregate_v<CheckedPlan> && !std::is_default_constructible_v<CheckedPlan> &&
              !std::is_constructible_v<CheckedPlan, TimedPlan>);

class UpdatingTest : public QObject {
    Q_OBJECT

    using enum SiteReport::State;

    // West -3- base -1- Near -2- Far, with no time to drive. Sites 1, 2 and 3 take 2, 3 and 4 hours.
    std::shared_ptr<const RoadNetwork> m_network =
        test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}, {-100, 0}}, {{0, 1, 0}, {1, 2, 0}, {0, 3, 0}});
    Scenario m_start{.clock = test::pragueAt("2025-09-15T06:00"),
                     .goal = {.objective = Objective::People},
                     .crews = {{"A"}, {"B"}},
                     .sites = {{0, 2 * oneHour, Access::Impassable},
                               {1, 3 * oneHour, Access::Impassable},
                               {2, 4 * oneHour, Access::Impassable}},
                     .places = {{"Near", {100, 0}, 100}, {"Far", {200, 0}, 10}, {"West", {-100, 0}, 1}}};
    std::optional<Response> m_event;

    const Scenario& scenario() const { return m_event->scenario(); }
    const Orders& orders() const { return *m_event->state().orders(); }
    const SiteState& site(int id) const { return m_event->state().sites().at(id); }
    CheckedPlan plan() const { return solve(std::make_shared<const Partition>(m_network, scenario()), {}); }
    Promise promise() const
    {
        return {m_event->log(), m_event->log().ordersBefore(never), m_network, startOf(scenario())};
    }

    void edit(const std::function<void(Scenario&)>& change)
    {
        Scenario edited = scenario();
        change(edited);
        m_event = Response(m_network, edited, m_event->log());
    }

    /// The id of the crew that has the orders for the site.
    int crewOf(int site) const
    {
        const auto hasIt = [site](const CrewOrders& crew) {
            return std::ranges::count(crew.jobs, site, &Assignment::site) > 0;
        };
        return std::ranges::find_if(orders().crews, hasIt)->crew;
    }

    template <typename Kind>
    int factAt(Millis time) const
    {
        const EventLog& log = m_event->log();
        return *std::ranges::find_if(log.standing(), [&](int index) {
            return log[index].at == time && log[index].as<Kind>() && log[index].source != Source::Assumed;
        });
    }

private slots:
    void init()
    {
        m_event.emplace(m_network, m_start, EventLog());
        m_event->issue(plan());
    }

    void anOverrunSlipsOnTheEventsClock()
    {
        QCOMPARE(plan().eventPersonHours(), 100 * 2 + 10 * 5 + 1 * 4.0);
        m_event->report({3 * oneHour, {{1, UnderWay, oneHour}}});
        const CheckedPlan later = plan();
        QCOMPARE(later.eventPersonHours(), 100 * 4 + 10 * 7 + 1 * 4.0);
        QCOMPARE(slipOf(promise(), later), 2 * oneHour);
        const std::vector<LongerWait> waits = longerWaits(promise(), later);
        QCOMPARE(waits.size(), 2U);
        QCOMPARE(waits.front().part, later.partition->partOfPlace(0));
        QCOMPARE(waits.front().by, 2 * oneHour);
        QVERIFY(crewsNeedingPapers(&orders(), later, never).empty());
    }

    void aCorrectedOpeningMovesAllThatFollows()
    {
        m_event->report({3 * oneHour, {{.site = 1, .state = Open, .openedAt = oneHour}}});
        QCOMPARE(scenario().past, (Past{3 * oneHour, 100 * 1 + 11 * 3}));
        m_event->report({6 * oneHour});
        QCOMPARE(scenario().past.personHours, 100 * 1 + 10 * 4 + 1 * 4.0);
        QCOMPARE(site(1).certainty, Certainty::Reported);
        QCOMPARE(site(2).certainty, Certainty::Assumed);

        m_event->correct(3 * oneHour, {3 * oneHour, {{.site = 1, .state = Open, .openedAt = oneHour / 2}}});
        QCOMPARE(scenario().past.personHours, 100 * 0.5 + 10 * 3.5 + 1 * 4.0);
        std::vector<std::pair<Millis, double>> gains;
        for (const RecoveryStep& step : recoveryOf(historyOf(m_event->log(), scenario()), plan(), true))
            if (step.reconnected > 0)
                gains.emplace_back(step.at + m_event->present(), step.reconnected);
        QCOMPARE(gains, (decltype(gains){{oneHour / 2, 100}, {7 * oneHour / 2, 10}, {4 * oneHour, 1}}));
    }

    void aLaterReportReplacesWhatAnEarlierUpdateAssumed()
    {
        m_event->report({3 * oneHour});
        m_event->report({6 * oneHour});
        QVERIFY(scenario().sites.empty());
        m_event->report({7 * oneHour, {{1, UnderWay, oneHour}}});
        QCOMPARE(scenario().sites.size(), 2U);
        QCOMPARE(scenario().past.personHours, 110 * 7 + 1 * 4.0);
        QCOMPARE(m_event->asOf(3 * oneHour).scenario().past.personHours, 100 * 2 + 11 * 3.0);
        QCOMPARE(stateAt(m_event->log(), 3 * oneHour).personHoursBy(3 * oneHour), 111 * 3.0);

        m_event->takeBack(factAt<SiteReport>(7 * oneHour));
        QVERIFY(scenario().sites.empty());
        QCOMPARE(scenario().past.personHours, 100 * 2 + 10 * 5 + 1 * 4.0);
    }

    void aDaysReportLeavesOutWhatCameAfterIt()
    {
        m_event->report({3 * oneHour});
        m_event->brief(*m_event->planInHand());
        m_event->report({2 * oneHour, {{.site = 1, .state = Open, .openedAt = oneHour}}});
        QCOMPARE(scenario().past.personHours, 100 * 1 + 11 * 3.0);
        QCOMPARE(m_event->asOf(4 * oneHour).scenario().past.personHours, 100 * 2 + 11 * 3.0);
    }

    void anOpeningBeforeItsReportIsRefused()
    {
        m_event->report({3 * oneHour});
        edit([](Scenario& now) { now.sites.push_back({.link = 0, .repairTime = oneHour}); });
        m_event->report({5 * oneHour});
        edit([](Scenario& now) { now.sites.push_back({.link = 1, .id = 9}); });
        QVERIFY_THROWS_EXCEPTION(BrokenLog,
                                 m_event->report({5 * oneHour, {{.site = 9, .state = Open, .openedAt = 4 * oneHour}}}));
    }

    void aSiteThatSlidesAgainKeepsItsNumberAndItsHistory()
    {
        m_event->report({6 * oneHour});
        edit([](Scenario& now) { now.sites = {{.link = 1, .repairTime = oneHour, .from = 0.2, .to = 0.4}}; });
        QCOMPARE(scenario().sites.at(0).id, 2);
        QCOMPARE(stateAt(m_event->log(), 5 * oneHour).sites().at(2).openedAt, 5 * oneHour);
        // The old papers do not send a crew back to it.
        m_event->report({20 * oneHour});
        QCOMPARE(scenario().sites.at(0).repairTime, oneHour);
    }

    void noNumberIsGivenTwice()
    {
        edit([](Scenario& now) { now.sites.pop_back(); });
        Scenario fresh = scenario();
        fresh.sites = {{.link = 2}};
        fresh.lastIds = {};
        identify(fresh, m_event->log());
        QCOMPARE(fresh.sites[0].id, 4);
    }

    void takingBackKeepsLaterEditsAndADeadline()
    {
        edit([](Scenario& now) { now.places[1].dueAt = 4 * oneHour; });
        Scenario expected = scenario();
        m_event->report({6 * oneHour, {}, {{1, true}}});
        QCOMPARE(scenario().places[1].dueAt, 0);
        edit([](Scenario& now) { now.places[1].people = 20; });
        m_event->takeBack(factAt<Updated>(6 * oneHour));
        QVERIFY(m_event->log().updates().empty());
        expected.places[1].people = 20;
        QVERIFY(scenario() == expected);
    }

    void anUpdateInTheMiddleIsTakenBackOrMoved()
    {
        m_event->report({oneHour, {{1, UnderWay, 4 * oneHour}}});
        m_event->report({9 * oneHour});
        QCOMPARE(site(2).openedAt, 8 * oneHour);
        m_event->correct(oneHour, {oneHour / 2, m_event->updateAt(oneHour).sites});
        QCOMPARE(site(2).openedAt, 15 * oneHour / 2);
        m_event->takeBack(factAt<Updated>(oneHour / 2));
        QCOMPARE(site(2).openedAt, 5 * oneHour);
        QCOMPARE(m_event->log().updates(), std::vector{9 * oneHour});
    }

    void aBrokenMachineHandsItsWorkOver()
    {
        const int broken = crewOf(3) - 1;
        m_event->report({oneHour, {}, {{broken + 1, true}}});
        QCOMPARE(m_event->state().asReport(3, oneHour), (SiteReport{3, Stopped, 3 * oneHour}));
        QCOMPARE(site(3).workDone, oneHour);
        const CheckedPlan later = plan();
        QVERIFY(later.routes[broken].empty());
        const Orders& first = *m_event->log()[factAt<Orders>(0)].as<Orders>();
        const std::vector<CrewChanges> changes = crewChanges(first, later);
        QVERIFY(std::ranges::count(changes[1 - broken].gained, CrewChanges::Handover{2, broken}) == 1);
        QVERIFY(std::ranges::count(changes[broken].lost, CrewChanges::Handover{2, 1 - broken}) == 1);
        m_event->issue(later);
        QCOMPARE(orders().crews[1 - broken].revision, 2);
        QCOMPARE(orders().crews[1 - broken].issuedAt, oneHour);
        QCOMPARE(orders().crews[broken].revision, 1);
    }

    void aCrewIsOutOfServiceUntilATime()
    {
        const int crew = crewOf(3);
        m_event->report({oneHour, {}, {{.crew = crew, .outOfService = true, .until = 3 * oneHour}}});
        QCOMPARE(scenario().crews[crew - 1].availableFrom, 2 * oneHour);
        const CheckedPlan later = plan();
        QCOMPARE(later.figures.siteOpens[2], (2 + 3) * oneHour);
        m_event->issue(later);
        m_event->report({7 * oneHour});
        QCOMPARE(site(3).openedAt, 6 * oneHour);
    }

    void editsSinceTheOrdersAreNotLost()
    {
        edit([](Scenario& now) {
            now.sites[0].access = Access::Destroyed;
            now.sites[2].repairTime = 9 * oneHour;
        });
        m_event->report({6 * oneHour});
        QCOMPARE(scenario().sites.size(), 3U);
        QCOMPARE(scenario().sites[0].access, Access::Destroyed);
        QVERIFY(scenario().sites[2].underWay && scenario().sites[2].repairTime == 3 * oneHour);
    }

    void aCrewHoldsOnlyWhatItsPaperSays()
    {
        Scenario start = m_start;
        start.crews = {{.name = "A", .shift = Shift{0, 2 * oneHour}}};
        m_event.emplace(
            test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}, {-100, 0}}, {{0, 1, 0}, {1, 2, 60}, {0, 3, 60}}), start,
            EventLog());
        const CheckedPlan first = solve(std::make_shared<const Partition>(m_event->network(), scenario()), {});
        QCOMPARE(nextShiftEnd(*first.partition), 2 * oneHour);
        m_event->issue(first, 2 * oneHour);
        QCOMPARE(orders().crews[0].onPaper, 1);

        m_event->report({3 * oneDay});
        QCOMPARE(scenario().sites.size(), 2U);
        QCOMPARE(site(2).workDone, 0);
        const CheckedPlan rest = *m_event->planInHand();
        const std::vector<PaperNeed> needs = crewsNeedingPapers(&orders(), rest, nextShiftEnd(*rest.partition));
        QVERIFY(needs.size() == 1 && needs[0].runsOutAt == 0);
        // Without that paper it is still named, however often others get theirs.
        m_event->issue(rest, nextShiftEnd(*rest.partition), std::vector<int>());
        QCOMPARE(crewsNeedingPapers(&orders(), rest, nextShiftEnd(*rest.partition)).size(), 1U);
        m_event->issue(rest, nextShiftEnd(*rest.partition));
        m_event->report({4 * oneDay});
        QCOMPARE(site(2).workDone, 2 * oneHour);
    }

    void anUpdateWithNoNewOrdersAddsOnlyItsFacts()
    {
        m_event->report({oneHour});
        const int size = m_event->log().size();
        m_event->issue(*m_event->planInHand());
        QCOMPARE(Response(m_network, scenario(), m_event->log()).log().size(), size);
    }

    void theFactsThatMovedTheDateAddUp()
    {
        const int first = m_event->log().ordersBefore(never);
        m_event->report({oneHour, {{1, UnderWay, 4 * oneHour}, {3, UnderWay, 2 * oneHour}}});
        const CheckedPlan later = plan();
        const DateMoves moves = dateMovesOf(*m_event, first, later);
        // Site 1 holds up site 2. That site 3 is quicker changes nothing, as its crew cannot get to site 2 either.
        QCOMPARE(moves.byFact.size(), 1U);
        QCOMPARE(m_event->log()[moves.byFact[0].first].site(), 1);
        QCOMPARE(moves.byFact[0].second, 3 * oneHour);
        QVERIFY(moves.otherwise == 0 && moves.byNewPlan == 0 && moves.replanned.empty());

        m_event->report({oneHour, {}, {{crewOf(3), true}}});
        const DateMoves broken = dateMovesOf(*m_event, first, plan());
        QCOMPARE(broken.replanned, std::vector{factAt<CrewReport>(oneHour)});
        QCOMPARE(broken.byNewPlan, 2 * oneHour);
    }

    void openSinceOverrulesAnEarlierUpdateUntilItIsTakenBack()
    {
        m_event->report({3 * oneHour, {{1, UnderWay, oneHour}}});
        m_event->report({3 * oneHour + oneMinute, {{.site = 1, .state = Open, .openedAt = 150 * oneMinute}}});
        QCOMPARE(site(1).openedAt, 150 * oneMinute);
        m_event->takeBack(factAt<SiteReport>(150 * oneMinute));
        QVERIFY(!site(1).openedAt);
        QCOMPARE(site(1).site.repairTime, 59 * oneMinute);
    }

    void aBegunRepairIsPassedWhileItsCrewRests()
    {
        // The day crew begins site 1 and goes home. Only the night crew can repair site 2, behind it.
        Scenario start = m_start;
        start.sites = {{.link = 0, .repairTime = 20 * oneHour, .pinnedCrew = 0, .underWay = true},
                       {.link = 1, .repairTime = oneHour, .pinnedCrew = 1}};
        start.crews[0].shift = {12 * oneHour, 12 * oneHour};
        start.crews[1].shift = {0, 12 * oneHour};
        const CheckedPlan night = solve(std::make_shared<const Partition>(m_network, start), {});
        QCOMPARE(night.figures.siteOpens[1], oneHour);
    }

    void withNothingChangedNoOrderAndNoTimeChanges()
    {
        unsigned shifted = 0;
        for (unsigned seed = 1; seed <= test::seedCount(400); ++seed) {
            const auto partition = test::randomEvent({.extraLinks = 0,
                                                      .mostBlocked = 6,
                                                      .repairTimes = true,
                                                      .mixedAccess = seed % 2 == 0,
                                                      .sites = true,
                                                      .paces = seed % 3 > 0,
                                                      .crewKinds = true,
                                                      .water = true,
                                                      .help = true},
                                                     seed);
            const CheckedPlan first = solve(partition, {.iterations = 1, .threads = 1});
            Response response(partition->sharedNetwork(), partition->scenario(), {});
            response.issue(first);
            for (const unsigned eighths : {seed % 4, 4 + seed % 3}) {
                const Millis moment = first.figures.finish * eighths / 8;
                response.report({moment});
                const std::optional<CheckedPlan> rest = response.planInHand();
                VERIFY_FOR_SEED(rest.has_value());
                VERIFY_FOR_SEED(crewsNeedingPapers(response.state().orders().get(), *rest, never).empty());
                const auto isOnTime = [&](const Repair& repair) {
                    return repair.end + moment == first.figures.siteOpens[repair.siteId - 1];
                };
                if (std::ranges::all_of(rest->figures.repairs, isOnTime))
                    continue;
                // Others may follow a crew into a site that it is driving through, and it may have to wait there for
                // help.
                VERIFY_FOR_SEED(std::ranges::any_of(first.figures.repairs, [&](const Repair& repair) {
                    const CrewClock& clock = partition->clockOf(repair.crew);
                    const Millis driving = travelTimeOf(partition->network(), first.routes[repair.crew][repair.step]);
                    return repair.begin < moment && moment < repair.end &&
                           clock.workedBy(repair.end) - clock.workedBy(moment) <= 2 * driving;
                }));
                ++shifted;
                break;
            }
        }
        QVERIFY(shifted <= 1 + test::seedCount(400) / 200);
    }

    void alikeCrewsDoNotSwapOnATie()
    {
        const auto partition = std::make_shared<const Partition>(m_network, m_start);
        const CheckedPlan first = solve(partition, {});
        Plan swapped = first;
        std::swap(swapped.routes[0], swapped.routes[1]);
        const CheckedPlan earlier = checkPlan(swapped, partition);
        QCOMPARE(steadied(first, nullptr, &earlier).routes, earlier.routes);

        const auto longer = test::edited(*partition, [](Scenario& now) { now.sites[2].repairTime += oneMinute; });
        const CheckedPlan edited = steadied(solve(longer, {}), nullptr, &earlier);
        QVERIFY(std::ranges::none_of(crewChanges(ordersOf(*partition, earlier.routes), edited), &CrewChanges::any));
    }
};

ROADMEND_SUITE(UpdatingTest)
#include "UpdatingTest.moc"
