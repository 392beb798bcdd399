#include "core/planning/Replay.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

using Tampering = std::function<void(Scenario&, Plan&)>;
Q_DECLARE_METATYPE(Tampering)

class ReplayTest : public QObject {
    Q_OBJECT

    // 0 -x- 1 -x- 2: the first crew repairs the first link, while the second waits and then repairs the other.
    static PlanFigures replayWith(const Tampering& tamper)
    {
        Scenario scenario{.goal = {.returnToBase = false},
                          .crews = {{}, {}},
                          .sites = {{0, 9000, Access::Impassable, 30}, {1, 6000, Access::Bypassable, 40}},
                          .places = {{"A", {100, 0}, 360}, {"B", {200, 0}, 1800}}};
        Plan plan{.routes = {{{{0}, 0, 10000, true}}, {{{0}, 10000, 11000}, {{1}, 11000, 18000, true}}}};
        tamper(scenario, plan);
        return replay(Partition(test::sketchNetwork({{0, 0}, {100, 0}, {200, 0}}, {{0, 1, 1}, {1, 2, 1}}), scenario),
                      plan);
    }

private slots:
    void addsUpAValidPlan()
    {
        const PlanFigures figures = replayWith([](Scenario&, Plan&) {});
        QCOMPARE(figures.times, (std::vector<Millis>{18000, 10000}));
        QCOMPARE(figures.personHours, 1.0 + 9.0);
        QCOMPARE(figures.crews[1].waiting, 10000);
        QCOMPARE(figures.crews[1].driving, 2000);
        QCOMPARE(figures.crews[1].people, 1800.0);
        QCOMPARE(figures.cost, 70.0);
    }

    void refusesABrokenRule_data()
    {
        QTest::addColumn<Tampering>("tamper");
        const auto row = [](const char* rule, const Tampering& tamper) { QTest::newRow(rule) << tamper; };
        row("every crew", [](Scenario&, Plan& plan) { plan.routes.pop_back(); });
        row("not in the network", [](Scenario&, Plan& plan) { plan.routes[0][0].link = 2; });
        row("not a walk", [](Scenario&, Plan& plan) { plan.routes[1].erase(plan.routes[1].begin()); });
        row("before the crew arrives", [](Scenario& scenario, Plan&) { scenario.crews[0].availableFrom = 20; });
        row("wrong time", [](Scenario&, Plan& plan) { plan.routes[1][1].leave -= 20; });
        row("too early", [](Scenario&, Plan& plan) { plan.routes[1][0] = {{0}, 9980, 10980}; });
        row("never repaired", [](Scenario&, Plan& plan) { plan.routes[0].clear(); });
        row("repaired twice", [](Scenario&, Plan& plan) { plan.routes[1][0] = plan.routes[0][0]; });
        row("open link", [](Scenario& scenario, Plan&) { scenario.sites.pop_back(); });
        row("destroyed", [](Scenario& scenario, Plan&) { scenario.sites[1].access = Access::Destroyed; });
        row("does not return", [](Scenario& scenario, Plan&) { scenario.goal.returnToBase = true; });
        row("not joined", [](Scenario&, Plan& plan) { plan.routes[1].clear(); });
        row("budget", [](Scenario& scenario, Plan&) { scenario.goal.budget = 69; });
        row("changes crew", [](Scenario& scenario, Plan&) { scenario.sites[1].pinnedCrew = 0; });
        row("off shift", [](Scenario& scenario, Plan&) { scenario.crews[0].shift = {0, 9000}; });
        row("step takes the wrong time", [](Scenario& scenario, Plan&) { scenario.crews[1].driveRate = 2; });
        row("repair takes the wrong time", [](Scenario& scenario, Plan&) { scenario.crews[0].workRate = 2; });
        row("before it is ready", [](Scenario& scenario, Plan&) { scenario.sites[1].readyAt = 12000; });
        row("exactly one site", [](Scenario& scenario, Plan&) { scenario.sites[1].to = 0.5; });
        row("that it cannot", [](Scenario& scenario, Plan&) {
            scenario.sites[0].kind = "mud";
            scenario.crews[0].can = {{"trees"}};
        });
        const auto helpFrom = [](Millis from, int site) {
            return [=](Scenario& scenario, Plan& plan) {
                scenario.sites[0].repairTime += 1000;
                scenario.sites[0].crewsMax = from == 0 ? 1 : 2;
                plan.routes[1] = {{{0, 0, 0}, from, from + 1000, false, site}};
            };
        };
        row("too many crews", helpFrom(0, 0));
        row("help goes on after", helpFrom(9500, 0));
        row("away from its site", helpFrom(1000, 1));
        row("lower bound", [](Scenario&, Plan& plan) { plan.lowerBound = 18001; });
    }
    void refusesABrokenRule()
    {
        QFETCH(Tampering, tamper);
        try {
            replayWith(tamper);
            QFAIL("The plan was accepted.");
        } catch (const BrokenRule& rule) {
            QVERIFY2(QByteArray(rule.what()).contains(QTest::currentDataTag()), rule.what());
        }
    }
};

ROADMEND_SUITE(ReplayTest)
#include "ReplayTest.moc"
