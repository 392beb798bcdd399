#include "core/scenario/Partition.h"
#include "tests/support/Sketch.h"
#include "tests/support/Suite.h"

using namespace roadmend;

class PartitionTest : public QObject {
    Q_OBJECT

    // 0 - 1 x 2 X 3    4 - 5     x is blocked and X is destroyed
    std::shared_ptr<const RoadNetwork> m_network = test::sketchNetwork(
        {{0, 0}, {100, 0}, {200, 0}, {300, 0}, {900, 0}, {950, 0}}, {{0, 1, 1}, {1, 2, 1}, {2, 3, 1}, {4, 5, 1}});
    Scenario m_scenario{
        .crews = {{.base = {-5, 3}}},
        .sites = {{.link = 1}, {.link = 2, .access = Access::Destroyed}},
        .places = {{"Home", {140, 9}, 1}, {"Near", {160, 9}, 20}, {"Far", {300, 0}, 300}, {"Island", {920, 5}, 4000}}};

private slots:
    void tellsCutOffFromOutOfReachAndNeverConnected()
    {
        const Partition partition(m_network, m_scenario);
        QCOMPARE(partition.reachablePartCount(), 2);
        QCOMPARE(partition.people(Reach::Home), 1.0);
        QCOMPARE(partition.people(Reach::CutOff), 20.0);
        QCOMPARE(partition.people(Reach::OutOfReach), 300.0);
        QCOMPARE(partition.people(Reach::NeverConnected), 4000.0);
        QCOMPARE(partition.peopleCutOff(), 320.0);
    }

    void requiresOnlyPartsWithEnoughPeople()
    {
        Scenario scenario = m_scenario;
        scenario.goal.minPeople = 20;
        QVERIFY(Partition(m_network, scenario).parts()[1].required);
        scenario.goal.minPeople = 21;
        QVERIFY(!Partition(m_network, scenario).parts()[1].required);
        QVERIFY(Partition(m_network, scenario).parts()[0].required);
    }

    void followsAPlaceThatHasMoved()
    {
        const Partition before(m_network, m_scenario);
        Scenario scenario = m_scenario;
        scenario.places[1].at = {0, 0};
        QCOMPARE(Partition(m_network, scenario, &before).people(Reach::Home), 21.0);
    }

    void takesTheLargestPartForHomeWithoutCrews()
    {
        Scenario scenario = m_scenario;
        scenario.crews.clear();
        QCOMPARE(Partition(m_network, scenario).peopleCutOff(), 320.0);
    }

    void keepsTheLatestSiteOfALink()
    {
        Scenario scenario = m_scenario;
        scenario.block({{.link = 1, .repairTime = 5}, {.link = 0}, {.link = 1, .repairTime = 7}});
        QCOMPARE(scenario.sites.size(), 3U);
        QCOMPARE(scenario.siteOn(1)->repairTime, 7);
        scenario.unblock(std::vector<LinkId>{2, 0});
        QCOMPARE(scenario.sites.size(), 1U);
        QVERIFY(!scenario.siteOn(0));
    }
};

ROADMEND_SUITE(PartitionTest)
#include "PartitionTest.moc"
