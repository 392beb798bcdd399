#include "core/analysis/Explanation.h"
#include "core/planning/Planner.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"
#include <QTest>

using namespace roadmend;

/// A valley 0 - 1 - 2 from the base at 0, and two more dead ends from there, to 3 and 4.
class ExplanationTest : public QObject {
    Q_OBJECT

    Scenario m_scenario;

    CheckedPlan planned() const
    {
        const auto network = test::sketchNetwork({{0, 0}, {1000, 0}, {2000, 0}, {0, 1000}, {0, -1000}},
                                                 {{0, 1, 60}, {1, 2, 60}, {0, 3, 60}, {0, 4, 60}});
        return solve(std::make_shared<const Partition>(network, m_scenario), {.iterations = 5});
    }

    static Site slide(LinkId link, int hours)
    {
        return {.link = link, .repairTime = hours * oneHour, .access = Access::Impassable, .kind = "landslide"};
    }

private slots:
    void init()
    {
        m_scenario = {
            .crews = {{"A"}, {"B"}}, .sites = {slide(1, 5), slide(0, 5)}, .places = {{"Top", {2000, 0}, 100}}};
    }

    void aValleyWaitsForItsChain()
    {
        m_scenario.crews[1].can = std::vector<std::string>{"trees"};
        const CheckedPlan plan = planned();
        const Explanation why(plan);
        const PartId top = plan.partition->partOfPlace(0);
        QCOMPARE(why.chainTo(top), (std::vector{1, 0}));
        QCOMPARE(why.waitingFor(0), std::vector{top});
        QCOMPARE(why.waitingFor(1).size(), 2U);
        QCOMPARE(why.bottleneck().kind, Bottleneck::Kind::Chain);
        QVERIFY(why.bottleneck().moreCrewsGainLittle);
        QCOMPARE(why.whyIdle(1), WhyIdle::NoWorkOfItsKind);
    }

    void roomForHelpMeansThatCrewsWouldGain()
    {
        m_scenario.crews[1].availableFrom = 2 * oneDay;
        m_scenario.sites[0].crewsMax = 2;
        const CheckedPlan plan = planned();
        QVERIFY(!Explanation(plan).bottleneck().moreCrewsGainLittle);
        QCOMPARE(Explanation(plan).whyIdle(1), WhyIdle::TooLate);
    }

    void oneCrewForSeparateSitesIsAWorkload()
    {
        m_scenario.crews.pop_back();
        m_scenario.sites = {slide(0, 5), slide(2, 5), slide(3, 5)};
        const CheckedPlan plan = planned();
        QCOMPARE(Explanation(plan).bottleneck().kind, Bottleneck::Kind::Workload);
    }

    void lateWaterDecides()
    {
        m_scenario.sites.push_back({.link = 2, .access = Access::Clears, .readyAt = 2 * oneDay});
        const CheckedPlan plan = planned();
        QCOMPARE(Explanation(plan).bottleneck().kind, Bottleneck::Kind::NotReady);
        QCOMPARE(Explanation(plan).bottleneck().sites, std::vector{2});
    }

    void repairsHaveTheirReasons()
    {
        m_scenario.goal.minPeople = 1;
        m_scenario.crews[1].base = {0, 1000};
        m_scenario.sites = {slide(1, 5), slide(0, 5), slide(2, 1), slide(3, 1)};
        m_scenario.sites[3].pinnedCrew = 0;
        const CheckedPlan plan = planned();
        QCOMPARE(Explanation(plan).whyRepaired(1), WhyRepaired::Reconnects);
        QCOMPARE(Explanation(plan).whyRepaired(2), WhyRepaired::JoinsBases);
        QCOMPARE(Explanation(plan).whyRepaired(3), WhyRepaired::Pinned);

        // With a gateway on either side nobody waits for that site, but the only crew is behind it.
        m_scenario.gateways = {{.at = {0, 0}}, {.at = {0, 1000}}};
        m_scenario.crews.erase(m_scenario.crews.begin());
        const CheckedPlan fromBehind = planned();
        QCOMPARE(Explanation(fromBehind).whyRepaired(2), WhyRepaired::OnACrewsWay);
    }

    void closedSitesHaveTheirReasons()
    {
        m_scenario.goal = {.minPeople = 1, .budget = 1};
        m_scenario.sites = {slide(1, 5), slide(0, 5), slide(2, 1), {.link = 3, .access = Access::Destroyed}};
        m_scenario.sites[0].cost = m_scenario.sites[1].cost = 5;
        const CheckedPlan plan = planned();
        QCOMPARE(Explanation(plan).whyClosed(1), WhyClosed::Budget);
        QCOMPARE(Explanation(plan).whyClosed(2), WhyClosed::NobodyRequired);
        QCOMPARE(Explanation(plan).whyClosed(3), WhyClosed::Destroyed);
    }
};

ROADMEND_SUITE(ExplanationTest)
#include "ExplanationTest.moc"
