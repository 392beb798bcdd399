#include "core/scenario/Situation.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class SituationTest : public QObject {
    Q_OBJECT

    // 0 - 1 x 2 X 3    4 - 5     x is blocked and X is destroyed
    std::shared_ptr<const RoadNetwork> m_network = test::sketchNetwork(
        {{0, 0}, {100, 0}, {200, 0}, {300, 0}, {900, 0}, {950, 0}}, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {4, 5, 1}});
    Scenario m_scenario{
        .crews = {{.base = {-5, 3}}},
        .blockages = {{.link = 1}, {.link = 2, .access = Access::Destroyed}},
        .places = {{"Home", {140, 9}, 1}, {"Near", {160, 9}, 20}, {"Far", {300, 0}, 300}, {"Island", {920, 5}, 4000}}};

private slots:
    void tellsCutOffFromOutOfReachAndNeverConnected()
    {
        const Situation situation(m_network, m_scenario);
        QCOMPARE(situation.reachablePartCount(), 2);
        QCOMPARE(situation.people(Reach::Home), 1.0);
        QCOMPARE(situation.people(Reach::CutOff), 20.0);
        QCOMPARE(situation.people(Reach::OutOfReach), 300.0);
        QCOMPARE(situation.people(Reach::NeverConnected), 4000.0);
        QCOMPARE(situation.peopleCutOff(), 320.0);
    }

    void requiresOnlyPartsWithEnoughPeople()
    {
        Scenario scenario = m_scenario;
        scenario.goal.minPeople = 20;
        QVERIFY(Situation(m_network, scenario).parts()[1].required);
        scenario.goal.minPeople = 21;
        QVERIFY(!Situation(m_network, scenario).parts()[1].required);
        QVERIFY(Situation(m_network, scenario).parts()[0].required);
    }

    void followsAPlaceThatHasMoved()
    {
        const Situation before(m_network, m_scenario);
        Scenario scenario = m_scenario;
        scenario.places[1].at = {0, 0};
        QCOMPARE(Situation(m_network, scenario, &before).people(Reach::Home), 21.0);
    }

    void takesTheLargestPartForHomeWithoutCrews()
    {
        Scenario scenario = m_scenario;
        scenario.crews.clear();
        QCOMPARE(Situation(m_network, scenario).peopleCutOff(), 320.0);
    }

    void keepsTheLatestBlockageOfALink()
    {
        Scenario scenario = m_scenario;
        scenario.block({{.link = 1, .repairTime = 5}, {.link = 0}, {.link = 1, .repairTime = 7}});
        QCOMPARE(scenario.blockages.size(), 3U);
        QCOMPARE(scenario.blockageOn(1)->repairTime, 7);
        scenario.unblock(std::vector<LinkId>{2, 0});
        QCOMPARE(scenario.blockages.size(), 1U);
        QVERIFY(!scenario.blockageOn(0));
    }
};

ROADMEND_SUITE(SituationTest)
#include "SituationTest.moc"
