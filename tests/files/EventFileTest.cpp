#include "core/planning/Planner.h"
#include "core/response/Response.h"
#include "core/storage/CarryOver.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace roadmend;
using namespace roadmend::test;

/// The crew drives 30 min along a, and repairs b, c and d in turn. Each of those takes an hour, and 10 min to drive.
class EventFileTest : public QObject {
    Q_OBJECT

    Workspace m_files;
    const QStringList m_lines{"0 0,3000 0;a;1800", "3000 0,4000 0;b;600", "4000 0,5000 0;c;600", "5000 0,6000 0;d;600"};
    const QString m_path = m_files.path("event.roadmend");

    Roads roads(const QStringList& lines)
    {
        return m_files.roads(lines, "id;time_s", {.junctions = JunctionRule::Ends, .snapMetres = 0});
    }

    /// After three hours: b was reported open, c is assumed to be, and the crew is at work on d.
    ScenarioFile updated()
    {
        ScenarioFile file{roads(m_lines)};
        file.scenario = {.goal = {.objective = Objective::People},
                         .crews = {{"North", onMap(file.roads, {0, 0})}},
                         .places = {{"End", onMap(file.roads, {6000, 0}), 100}}};
        for (const char* link : {"b", "c", "d"})
            file.scenario.sites.push_back({file.roads.network->findLink(link), oneHour, Access::Impassable});
        Response response = responseTo(file);
        response.issue(solve(std::make_shared<Partition>(file.roads.network, file.scenario), {}));
        response.report({3 * oneHour, {{.site = 1, .state = SiteReport::State::Open, .openedAt = 100 * oneMinute}}});
        file.scenario = response.scenario();
        file.log = response.log();
        return file;
    }

    static Response responseTo(const ScenarioFile& file) { return {file.roads.network, file.scenario, file.log}; }

    QJsonObject saved(const ScenarioFile& file)
    {
        saveScenarioFile(file, m_path);
        return QJsonDocument::fromJson(m_files.read("event.roadmend")).object();
    }

    OpenedFile open(const QJsonObject& json)
    {
        m_files.write("event.roadmend", QJsonDocument(json).toJson());
        return openScenarioFile(m_path);
    }

    static std::vector<std::pair<int, Millis>> openingsIn(const Response& response)
    {
        std::vector<std::pair<int, Millis>> openings;
        for (const SiteState* open : response.state().reopened())
            openings.emplace_back(open->site.id, *open->openedAt / oneMinute);
        return openings;
    }

private slots:
    void factsOutliveAnyChangeOfTheRoads_data()
    {
        QTest::addColumn<QStringList>("lines");
        QTest::addColumn<int>("lastOpens");
        QTest::newRow("slower")
            << QStringList(m_lines).replaceInStrings(";1800", ";1980").replaceInStrings(";600", ";660") << 241;
        QTest::newRow("other ids") << QStringList(m_lines).replaceInStrings(QRegularExpression(";([a-d]);"), ";x\\1;")
                                   << 240;
        QTest::newRow("merged") << QStringList{"0 0,5000 0;a;3000", m_lines[3]} << 240;
        QTest::newRow("an open road is gone")
            << QStringList{m_lines[0], "3000 0,3500 900,4000 0;new;600", m_lines[2], m_lines[3]} << 240;
    }
    void factsOutliveAnyChangeOfTheRoads()
    {
        QFETCH(QStringList, lines);
        QFETCH(int, lastOpens);
        const ScenarioFile file = updated();
        saved(file);
        const Roads changed = roads(lines);
        for (const OpenedFile& opened : {openScenarioFile(m_path), carryOver(file, changed)}) {
            Response response = responseTo(open(saved(opened.scenarioFile)).scenarioFile);
            QCOMPARE(response.scenario().past.personHours, 300.0);
            response.report({oneDay});
            QCOMPARE(openingsIn(response), (std::vector<std::pair<int, Millis>>{{1, 100}, {2, 170}, {3, lastOpens}}));
        }
    }

    void whatAScriptChangesBecomesFacts()
    {
        QJsonObject json = saved(updated());
        QJsonObject last = json["blocked"].toArray()[0].toObject();
        last["repair_s"] = 7200;
        const QJsonObject copy{{"id", last["id"]}, {"link", "a"}, {"from", 0.1}, {"to", 0.2}};
        json["blocked"] = QJsonArray{last, QJsonObject{{"link", "b"}, {"repair_s", 60}}, copy};
        QJsonArray crews = json["crews"].toArray();
        crews.append(QJsonObject{{"name", "Borrowed"}, {"base", crews[0].toObject()["base"]}});
        json["crews"] = crews;
        const OpenedFile opened = open(json);
        VERIFY_MENTIONS(opened.warnings, "Several sites have the id 3");
        const std::vector<Site>& sites = opened.scenarioFile.scenario.sites;
        QVERIFY(sites[0].id == 3 && sites[1].id == 1 && sites[2].id == 4);

        Response response = responseTo(opened.scenarioFile);
        response.report({4 * oneHour});
        QCOMPARE(response.state().asReport(3, 4 * oneHour), (SiteReport{3, SiteReport::State::UnderWay, oneHour, 1}));
        QCOMPARE(response.scenario().sites.size(), 3U);
        QCOMPARE(response.scenario().crews.size(), 2U);
        QCOMPARE(stateAt(response.log(), 2 * oneHour).sites().at(1).openedAt, 100 * oneMinute);
    }

    void idsOutlastTheirSitesWithNoLog()
    {
        ScenarioFile file = updated();
        file.log = {};
        file.scenario.past = {};
        file.scenario.sites.clear();
        QJsonObject json = saved(file);
        QCOMPARE(json["version"].toInt(), 3);
        json["blocked"] =
            QJsonArray{QJsonObject{{"link", "a"}}, QJsonObject{{"link", "b"}, {"id", 17}}, QJsonObject{{"link", "c"}}};
        const std::vector<Site> sites = open(json).scenarioFile.scenario.sites;
        QVERIFY(sites[0].id == 18 && sites[1].id == 17 && sites[2].id == 19);
        json["blocked"] = QJsonArray{QJsonObject{{"link", "a"}}};
        QCOMPARE(open(json).scenarioFile.scenario.sites[0].id, 4);
    }

    void aBrokenLogIsRefusedByItsEntry_data()
    {
        QTest::addColumn<QByteArray>("entry");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const char* keys, const char* cause) {
            QTest::newRow(name) << QByteArray(R"({"entry":90,)") + keys + '}' << cause;
        };
        row("unknown site", R"("fact":"site report","at_s":60,"site":77,"state":"open")",
            "entry 90 of the log. It names a site, 77,");
        row("unknown crew", R"("fact":"crew report","at_s":60,"crew":5)", "It names a crew, 5,");
        row("before the report", R"("fact":"site report","at_s":60,"site":8,"state":"open")",
            "before site 8 was first reported");
        row("in the future", R"("fact":"site report","at_s":99999,"site":3,"state":"open")", "after the latest update");
        row("later update", R"("fact":"update","at_s":99999)", "past.elapsed_s");
        row("unknown entry", R"("fact":"taken back","at_s":0,"entries":[500])", "No earlier entry has the number 500");
        row("unknown kind", R"("fact":"rumour","at_s":0)", "must be one of");
        row("no site", R"("fact":"site report","at_s":0,"state":"open")", "].site");
        row("unknown way", R"("fact":"orders","at_s":0,"orders":{"crews":[{"crew":1,"jobs":[[3,99,0,1]]}]})", "].jobs");
        row("short job", R"("fact":"orders","at_s":0,"orders":{"crews":[{"crew":1,"jobs":[[3]]}]})", "].jobs");
    }
    void aBrokenLogIsRefusedByItsEntry()
    {
        QFETCH(QByteArray, entry);
        QFETCH(QString, cause);
        QJsonObject json = saved(updated());
        QJsonArray facts = json["facts"].toArray();
        facts.append(QJsonDocument::fromJson(R"({"fact":"site","at_s":7200,"is":{"id":8,"link":"a"}})").object());
        facts.append(QJsonDocument::fromJson(entry).object());
        json["facts"] = facts;
        const QString error = errorOf([&] { open(json); });
        VERIFY_MENTIONS(error, "event.roadmend");
        VERIFY_MENTIONS(error, cause);
        QCOMPARE(m_files.read("event.roadmend"), QJsonDocument(json).toJson());
    }

    void nothingIsWrittenThatCannotBeRead()
    {
        ScenarioFile file = updated();
        const QJsonObject before = saved(file);
        Response response = responseTo(file);
        response.report({11 * 365 * oneDay});
        ScenarioFile slow = file;
        slow.scenario.crews[0].workRate = 0.001;
        file.scenario = response.scenario();
        file.log = response.log();
        for (const ScenarioFile& wrong : {file, slow})
            VERIFY_MENTIONS(errorOf([&] { saved(wrong); }), "could not be opened again");
        QCOMPARE(QJsonDocument::fromJson(m_files.read("event.roadmend")).object(), before);
    }

    void aVersion2LogBecomesFacts_data()
    {
        QTest::addColumn<QStringList>("lines");
        QTest::newRow("same roads") << m_lines;
        QTest::newRow("slower roads") << QStringList(m_lines).replaceInStrings(";600", ";660");
    }
    void aVersion2LogBecomesFacts()
    {
        QFETCH(QStringList, lines);
        const QJsonObject now = saved(updated());
        const auto parse = [](const QByteArray& text) { return QJsonDocument::fromJson(text).object(); };
        QJsonObject entry = parse(
            R"({"at_s":10800, "sites":[{"link":"b","state":"open","opened_s":5400}], "plan":{"version":2,"crews":[{"steps":[
            {"link":"a","enter_s":0,"leave_s":1800}, {"link":"b","enter_s":1800,"leave_s":6000,"repair":true},
            {"link":"c","enter_s":6000,"leave_s":10200,"repair":true}, {"link":"d","enter_s":10200,"leave_s":14400,"repair":true}]}]}})");
        QJsonObject before = parse(
            R"({"blocked":[{"link":"b","repair_s":3600,"access":"impassable"}, {"link":"c","repair_s":3600,"access":"impassable"},
            {"link":"d","repair_s":3600,"access":"impassable"}]})");
        QJsonObject old =
            parse(R"({"format":"roadmend-scenario","version":2,"past":{"elapsed_s":10800,"person_hours":300},
            "blocked":[{"link":"d","repair_s":3000,"access":"impassable","crew":1,"under_way":true}]})");
        QJsonObject crew{{"name", "North"}, {"base", now["crews"][0]["base"]}};
        before["crews"] = QJsonArray{crew};
        crew["start"] = now["crews"][0]["start"];
        old["crews"] = QJsonArray{crew};
        old["places"] = before["places"] = QJsonArray{QJsonObject{{"at", now["places"][0]["at"]}, {"people", 100}}};
        old["network"] = now["network"];
        entry["scenario"] = before;
        old["log"] =
            QJsonObject{{"updates", QJsonArray{entry}}, {"orders", parse(R"({"issues":[{"revision":4,"at_s":0}]})")}};
        roads(lines);

        const Response response = responseTo(open(saved(open(old).scenarioFile)).scenarioFile);
        QCOMPARE(openingsIn(response), (std::vector<std::pair<int, Millis>>{{1, 90}, {2, 170}}));
        QCOMPARE(response.state().sites().at(1).certainty, Certainty::Reported);
        QCOMPARE(response.state().sites().at(2).certainty, Certainty::Assumed);
        QCOMPARE(response.state().asReport(3, 3 * oneHour),
                 (SiteReport{3, SiteReport::State::UnderWay, 50 * oneMinute, 1}));
        QCOMPARE(response.scenario().past, (Past{3 * oneHour, 300}));
        QCOMPARE(response.state().orders()->crews.at(0).revision, 4);
    }
};

ROADMEND_SUITE(EventFileTest)
#include "EventFileTest.moc"
