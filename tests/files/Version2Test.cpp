#include "core/formats/geo/Projection.h"
#include "core/planning/Planner.h"
#include "core/scenario/SiteEdits.h"
#include "core/storage/CarryOver.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace roadmend;
using namespace roadmend::test;

class Version2Test : public QObject {
    Q_OBJECT

    Workspace m_files;
    /// The road b bends north at 3 km and ends at the village.
    const QStringList m_lines{"0 0,1000 0;a;60", "1000 0,3000 0,3000 1000;b;180", "1000 0,1000 -500;c;30"};

    Roads roads(const QStringList& lines)
    {
        return m_files.roads(lines, "id;time_s", {.junctions = JunctionRule::Ends, .snapMetres = 0});
    }

    ScenarioFile wholeLinkClosed()
    {
        ScenarioFile file{roads(m_lines)};
        file.scenario = {.crews = {{"North", onMap(file.roads, {0, 0})}},
                         .sites = {{file.roads.network->findLink("b"), oneHour, Access::Impassable}},
                         .places = {{"Village", onMap(file.roads, {3000, 1000}), 100}}};
        file.scenario.giveIds();
        return file;
    }

    static std::shared_ptr<const CheckedPlan> planOf(const ScenarioFile& file)
    {
        return std::make_shared<CheckedPlan>(
            solve(std::make_shared<Partition>(file.roads.network, file.scenario), {.iterations = 2}));
    }

    QJsonObject save(const ScenarioFile& file)
    {
        saveScenarioFile(file, m_files.path("event.roadmend"));
        return QJsonDocument::fromJson(m_files.read("event.roadmend")).object();
    }
    void write(const QJsonObject& json) { m_files.write("event.roadmend", QJsonDocument(json).toJson()); }
    OpenedFile open() { return openScenarioFile(m_files.path("event.roadmend")); }

    static void changeFirst(QJsonObject& json, const char* list, const std::function<void(QJsonObject&)>& change)
    {
        QJsonArray items = json[list].toArray();
        QJsonObject item = items[0].toObject();
        change(item);
        items[0] = item;
        json[list] = items;
    }

    /// Every ten metres of the road b is closed just where it lies between the two distances along it.
    static void verifyClosedBetween(const ScenarioFile& file, double from, double to)
    {
        const RoadNetwork& network = *file.roads.network;
        const Partition partition(file.roads.network, file.scenario);
        const std::array road{onMap(file.roads, {1000, 0}), onMap(file.roads, {3000, 0}),
                              onMap(file.roads, {3000, 1000})};
        for (int metres = 5; metres < 3000; metres += 10) {
            const Point at = pointAlong(road, metres / 3000.0);
            const Spot spot = nearestSpot(network, at);
            const bool closed = partition.siteWithin({spot.link, spot.share - 1e-5, spot.share + 1e-5}) != none;
            QVERIFY2(closed == (metres > from && metres < to), qPrintable(QString::number(metres)));
        }
        double metres = 0;
        Millis work = 0;
        for (const Site& site : file.scenario.sites) {
            metres += metresOf(network, site.stretch());
            work += site.repairTime;
        }
        VERIFY_NEAR(metres, to - from, 3);
        QVERIFY(std::abs(work - oneHour) <= 2);
    }

private slots:
    void everyNewKeyNeedsVersion2AndComesBack()
    {
        using Change = std::function<void(Scenario&)>;
        const ScenarioFile plain = wholeLinkClosed();
        QCOMPARE(save(plain)["version"].toInt(), 1);
        const Point alongALink = onMap(plain.roads, {400, 0});
        for (const Change& change : std::initializer_list<Change>{
                 [](Scenario& s) { s.sites[0].to = 0.25; }, [](Scenario& s) { s.sites[0].kind = "mud"; },
                 [](Scenario& s) { s.sites[0].note = "Gas pipe"; }, [](Scenario& s) { s.sites[0].readyAt = oneHour; },
                 [](Scenario& s) { s.sites[0].crewsMax = 2; }, [](Scenario& s) { s.sites[0].access = Access::Clears; },
                 [](Scenario& s) { std::tie(s.sites[0].volume, s.sites[0].timeIsAssumed) = std::pair(40, true); },
                 [](Scenario& s) { s.sites[0].order = {0, 3}; }, [](Scenario& s) { s.goal.changeThreshold = 0.1; },
                 [](Scenario& s) { s.crews[0].can.emplace(); }, [](Scenario& s) { s.crews[0].type = "Saw team"; },
                 [](Scenario& s) { s.crews[0].baseName = "Depot"; },
                 [](Scenario& s) { std::tie(s.crews[0].workRate, s.crews[0].driveRate) = std::pair(2, 0.5); },
                 [](Scenario& s) { s.crews[0].shift = {-oneHour, 8 * oneHour}; },
                 [](Scenario& s) { s.places[0].dueAt = 0; },
                 [](Scenario& s) { s.goal.reconnectTo = ReconnectTo::Main; },
                 [&](Scenario& s) { s.gateways = {{"West", alongALink}}; },
                 [&](Scenario& s) { s.crews[0].base = alongALink; }}) {
            ScenarioFile file = plain;
            change(file.scenario);
            file.plan = planOf(file);
            const QJsonObject saved = save(file);
            QCOMPARE(saved["version"].toInt(), 2);
            const OpenedFile opened = open();
            QCOMPARE(opened.warnings, file.roads.warnings);
            QVERIFY(opened.scenarioFile.scenario.sites == file.scenario.sites);
            QCOMPARE(opened.scenarioFile.plan->figures.finish, file.plan->figures.finish);
            const QJsonObject again = save(opened.scenarioFile);
            for (const char* key : {"goal", "crews", "blocked", "places", "gateways"})
                QCOMPARE(again[key], saved[key]);
        }
    }

    void aVersion1FileMovesOnWithItsBaseItsPlansAndItsOwnKeys()
    {
        ScenarioFile file = wholeLinkClosed();
        file.keptPlans = {{"First", planOf(file)}};
        QJsonObject json = save(file);
        const Point nearNode = file.roads.projection->toLayerRounded(onMap(file.roads, {400, 0}));
        changeFirst(json, "crews", [&](QJsonObject& crew) { crew["base"] = QJsonArray{nearNode.x, nearNode.y}; });
        changeFirst(json, "blocked", [](QJsonObject& site) { site["from"] = "the police"; });
        write(json);

        file = open().scenarioFile;
        file.scenario.sites[0].kind = "mud";
        json = save(file);
        QCOMPARE(json["version"].toInt(), 2);
        QCOMPARE(json["blocked"].toArray()[0].toObject()["v1_from"].toString(), "the police");
        file = open().scenarioFile;
        constexpr Millis thereAndBack = oneHour + 8 * oneMinute;
        QCOMPARE(planOf(file)->figures.finish, thereAndBack);
        QCOMPARE(file.keptPlans.at(0).plan->figures.finish, thereAndBack);
    }

    void refusesAnImpossibleSite_data()
    {
        QTest::addColumn<QByteArray>("sites");
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("cause");
        QTest::newRow("outside") << QByteArray(R"({"link":"b","to":1.2})") << "to" << "between";
        QTest::newRow("backwards") << QByteArray(R"({"link":"b","from":0.6,"to":0.5})") << "to" << "must be less";
        QTest::newRow("no length") << QByteArray(R"({"link":"b","from":1})") << "from" << "must be less";
        QTest::newRow("overlap") << QByteArray(R"({"link":"b","to":0.5},{"link":"a"},{"link":"b","from":0.4})")
                                 << "from" << "overlaps site number 1";
    }
    void refusesAnImpossibleSite()
    {
        QFETCH(QByteArray, sites);
        QFETCH(QString, key);
        QFETCH(QString, cause);
        QJsonObject json = save(wholeLinkClosed());
        json["version"] = 2;
        json["blocked"] = QJsonDocument::fromJson('[' + sites + ']').array();
        write(json);
        const QString error = errorOf([this] { open(); });
        VERIFY_MENTIONS(error, "]." + key);
        VERIFY_MENTIONS(error, cause);
    }

    void damageKeepsItsGround_data()
    {
        QTest::addColumn<QStringList>("lines");
        const QStringList others{m_lines[0], m_lines[2]};
        QTest::newRow("turned round") << others + QStringList{"3000 1000,3000 0,1000 0;b;180"};
        QTest::newRow("merged") << QStringList{"0 0,3000 0,3000 1000;a;240"};
        QTest::newRow("merged backwards") << QStringList{"3000 1000,3000 0,0 0;b;240"};
        QTest::newRow("split, with a road straight on")
            << others + QStringList{"1000 0,3000 0;b;120", "3000 0,3000 1000;x;60", "3000 0,4500 0;y;60"};
        QTest::newRow("split thrice") << others + QStringList{"1000 0,2500 0;p;60", "2800 0,2500 0;q;60",
                                                              "2800 0,3000 0,3000 1000;b;60", "2500 0,2500 -900;r;60"};
    }
    void damageKeepsItsGround()
    {
        QFETCH(QStringList, lines);
        for (const auto& [from, to] : {std::pair(0, 3000), {1200, 2400}, {1490, 1520}}) {
            ScenarioFile file = wholeLinkClosed();
            Site& site = file.scenario.sites[0];
            placeSite(site, {site.link, from / 3000.0, to / 3000.0});
            QJsonObject json = save(file);
            verifyClosedBetween(carryOver(file, roads(lines)).scenarioFile, from, to);
            verifyClosedBetween(open().scenarioFile, from, to);
            if (!site.stretch().isWholeLink())
                continue;
            // The first release saved only a link's middle and length.
            changeFirst(json, "blocked", [](QJsonObject& entry) { entry.remove("line"); });
            write(json);
            verifyClosedBetween(open().scenarioFile, from, to);
        }
    }

    void mergedLinksKeepEachSiteWithItsAccess()
    {
        ScenarioFile file = wholeLinkClosed();
        file.scenario.sites.insert(file.scenario.sites.begin(),
                                   {file.roads.network->findLink("a"), 0, Access::Destroyed});
        save(file);
        roads({"0 0,3000 0,3000 1000;b;240"});
        const ScenarioFile opened = open().scenarioFile;
        QCOMPARE(opened.scenario.sites.size(), 2U);
        QCOMPARE(Partition(opened.roads.network, opened.scenario).people(Reach::OutOfReach), 100.0);
    }
};

ROADMEND_SUITE(Version2Test)
#include "Version2Test.moc"
