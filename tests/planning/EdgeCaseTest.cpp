#include "core/planning/Planner.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

Q_DECLARE_METATYPE(roadmend::Method)

class EdgeCaseTest : public QObject {
    Q_OBJECT

    // 0 - 1 - 2 - 3, each link taking a minute
    std::shared_ptr<const RoadNetwork> m_network =
        test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}, {300, 0}}, {{0, 1, 60}, {1, 2, 60}, {2, 3, 60}});

    CheckedPlan planFor(const Scenario& scenario) const
    {
        QFETCH_GLOBAL(Method, method);
        return solve(std::make_shared<const Partition>(m_network, scenario), {.method = method, .iterations = 3});
    }

    std::optional<Unplannable::Reason> refusal(const Scenario& scenario) const
    {
        try {
            planFor(scenario);
        } catch (const Unplannable& error) {
            return error.reason;
        }
        return std::nullopt;
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<Method>("method");
        QTest::newRow("best") << Method::Best;
        QTest::newRow("paper") << Method::Paper;
    }

    void withNoSiteEveryoneStaysAtHome()
    {
        const CheckedPlan plan = planFor({.crews = {{}, {}}});
        QCOMPARE(plan.routes, std::vector<Route>(2));
        QVERIFY(plan.optimal);
    }

    void spareCrewsStayAtHome()
    {
        const CheckedPlan plan = planFor({.crews = {{}, {}, {}}, .sites = {{1, oneHour}}});
        QCOMPARE(plan.figures.times, (std::vector<Millis>{oneHour + 4 * oneMinute, 0, 0}));
        QCOMPARE(plan.lowerBound, plan.figures.longest());
    }

    void aBaseInASmallPartWorksOutwards()
    {
        const CheckedPlan plan =
            planFor({.crews = {{.base = {300, 0}}}, .sites = {{2, oneHour}}, .places = {{"Town", {0, 0}, 600}}});
        QCOMPARE(plan.figures.longest(), oneHour + 2 * oneMinute);
        QCOMPARE(plan.figures.personHours, 610.0);
    }

    void partsBehindDestroyedLinksAreLeftOut()
    {
        const CheckedPlan plan = planFor({.crews = {{}}, .sites = {{0}, {1, 0, Access::Destroyed}, {2}}});
        QCOMPARE(plan.partition->reachablePartCount(), 2);
        QCOMPARE(plan.figures.longest(), 2 * oneMinute);
    }

    void saysWhyAScenarioCannotBePlanned()
    {
        using enum Unplannable::Reason;
        QFETCH_GLOBAL(Method, method);
        const bool paper = method == Method::Paper;
        QCOMPARE(refusal({.sites = {{1}}}), NoCrew);
        QCOMPARE(refusal({.crews = {{.start = Point{300, 0}}}, .sites = {{1, 0, Access::Destroyed}}}), CrewStranded);
        QCOMPARE(refusal({.crews = {{}}, .sites = {{1, 0, Access::Destroyed}, {.link = 2, .pinnedCrew = 0}}}),
                 PinOutOfReach);
        QCOMPARE(refusal({.goal = {.budget = 5},
                          .crews = {{}},
                          .sites = {{.link = 0, .cost = 6}, {.link = 2, .pinnedCrew = 0}}}),
                 paper ? PaperLacksFeature : PinsOverBudget);
        QCOMPARE(refusal({.crews = {{}, {.base = {100, 0}}}}), paper ? std::optional(PaperNeedsOneBase) : std::nullopt);
    }
};

ROADMEND_SUITE(EdgeCaseTest)
#include "EdgeCaseTest.moc"
