#include "core/scenario/Partition.h"
#include "core/scenario/SiteEdits.h"
#include "tests/support/RandomEvent.h"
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

    void aPlaceKeepsToItsSideOfASite()
    {
        Scenario scenario = m_scenario;
        scenario.sites = {{.link = 1, .from = 0.7, .to = 0.8}};
        QCOMPARE(Partition(m_network, scenario).people(Reach::Home), 21.0);
        scenario.sites = {{.link = 1, .from = 0.1, .to = 0.2}};
        QCOMPARE(Partition(m_network, scenario).people(Reach::Home), 0.0);
        scenario.sites = {{.link = 1, .from = 0.3, .to = 0.65}};
        QCOMPARE(Partition(m_network, scenario).people(Reach::Home), 1.0);
    }

    void roadBetweenSitesIsAPartOnlyWithSomethingOnIt()
    {
        Scenario scenario = m_scenario;
        scenario.sites = {
            {.link = 1, .from = 0.7, .to = 0.8}, {.link = 1, .from = 0.1, .to = 0.2}, {.link = 1, .from = 0.9}};
        const Partition partition(m_network, scenario);
        QCOMPARE(partition.reachablePartCount(), 3);
        QCOMPARE(partition.partCount(Reach::BetweenSites), 1);
        QCOMPARE(partition.parts()[partition.partOfPlace(0)].people, 21.0);
    }

    void aBaseInACutOffTownDoesNotHideIt()
    {
        Scenario scenario = m_scenario;
        scenario.sites = {{.link = 1}};
        QCOMPARE(Partition(m_network, scenario).peopleCutOff(), 320.0);
        scenario.goal.reconnectTo = ReconnectTo::Main;
        QCOMPARE(Partition(m_network, scenario).peopleCutOff(), 1.0);
        scenario.goal.reconnectTo = ReconnectTo::Base;
        scenario.gateways = {{.at = {250, 0}}};
        QCOMPARE(Partition(m_network, scenario).peopleCutOff(), 1.0);
    }

    void withNoPeopleTheMainPartHasTheMostRoad()
    {
        Scenario scenario{.goal = {.reconnectTo = ReconnectTo::Main}, .crews = {{}}};
        for (const auto& [from, homeNode] : {std::pair(0.3, 3), std::pair(0.6, 0)}) {
            scenario.sites = {{.link = 1, .from = from, .to = from + 0.1}};
            const Partition partition(m_network, scenario);
            QCOMPARE(partition.parts()[partition.partOf(homeNode)].reach, Reach::Home);
        }
    }

    void saysWhyASiteCannotBeOpened()
    {
        // The saw team is shut in behind mud, which only a crew on the far side of the trees could clear.
        Scenario scenario{
            .crews = {{.can = {{"trees"}}}, {.base = {300, 0}, .can = {{"mud"}}}},
            .sites = {{.link = 0, .kind = "mud"}, {.link = 2, .kind = "trees"}, {.link = 3, .kind = "bridge"}}};
        const Partition stuck(m_network, scenario);
        QCOMPARE(stuck.prospectOf(0), Prospect::NoCrewReaches);
        QCOMPARE(stuck.prospectOf(2), Prospect::NoCrewCan);
        QCOMPARE(stuck.partCount(Reach::OutOfReach), 1);
        scenario.crews[1].base = {200, 0};
        QCOMPARE(Partition(m_network, scenario).prospectOf(1), Prospect::Opens);
    }

    void buildingOnTheLastPartitionChangesNothing()
    {
        for (unsigned seed = 1; seed <= 40; ++seed) {
            auto last = test::randomEvent({.nodes = 30, .extraLinks = 12, .mostBlocked = 15, .sites = true}, seed);
            for (unsigned edit = 0; edit < 20; ++edit) {
                Scenario scenario = last->scenario();
                if (edit % 3 == 0)
                    scenario.sites.erase(scenario.sites.begin());
                for (unsigned added = 0; added < (edit + seed) % 3; ++added)
                    addSites(scenario, last->network(),
                             {{.link = static_cast<LinkId>((seed * 7 + edit * 11 + added) % 41)}});
                const Partition fresh(last->sharedNetwork(), scenario);
                last = std::make_shared<const Partition>(last->sharedNetwork(), scenario, last.get());
                for (NodeId node = 0; node < fresh.cut().nodeCount(); ++node)
                    QCOMPARE(last->partOf(node), fresh.partOf(node));
            }
        }
    }
};

ROADMEND_SUITE(PartitionTest)
#include "PartitionTest.moc"
