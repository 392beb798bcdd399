#include "tests/support/Program.h"
#include "tests/support/Suite.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace roadmend::test;

/// A T with the base at its stem's end. Every link takes 10 minutes, and both arms are blocked:
///
///     Near (100 people, repair 1 h) --w--+--e-- =1+2 (900 people, repair 2 h)
///                                        | s
///                                       base
class AnalysisCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    Answer call(const QStringList& arguments) { return runCli(arguments, m_folder.path()); }

    void write(const QString& name, const QByteArray& content)
    {
        QFile file(m_folder.filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(content);
    }

    static QVariantList column(const Answer& answer, const QString& key)
    {
        QVariantList values;
        for (const QJsonValue row : answer.json()["rows"].toArray())
            values << row[key].toVariant();
        return values;
    }

private slots:
    void initTestCase()
    {
        const QString road =
            R"({"type":"Feature","properties":{"id":"%1","t":600},"geometry":{"type":"LineString","coordinates":[[5000,5000],%2]}})";
        write("t.geojson",
              QString(R"({"type":"FeatureCollection","features":[%1,%2,%3]})")
                  .arg(road.arg("s", "[5000,4000]"), road.arg("w", "[4000,5000]"), road.arg("e", "[6000,5000]"))
                  .toUtf8());
        write("t.roadmend", R"({"format":"roadmend-scenario","version":1,"crews":[{"base":[5000,4000]}],
            "network":{"path":"t.geojson","crs":"local","id_field":"id","time_field":"t","junctions":"ends","snap_m":0},
            "blocked":[{"link":"w","repair_s":3600},{"link":"e","repair_s":7200}],
            "places":[{"name":"Near","at":[4000,5000],"people":100},{"name":"=1+2","at":[6000,5000],"people":900},
                      {"name":"Town","at":[5000,5000],"people":5000}]})");
    }

    void comparesCrewCounts()
    {
        QCOMPARE(column(call({"crews", "t.roadmend", "--up-to", "3", "--json"}), "finish_s"),
                 (QVariantList{14400, 9600, 9600}));
    }

    void tradeOffWritesItsPlans()
    {
        // Both orders take four hours, so only the one that serves the 900 first is left: 900 x 7/3 + 100 x 11/3.
        const Answer answer = call({"tradeoff", "t.roadmend", "--json", "--plans", "."});
        QCOMPARE(column(answer, "person_hours"), QVariantList{2466.667});
        QCOMPARE(QJsonDocument::fromJson(contentOf(m_folder.filePath("plan-1.json")))["times_s"][0].toInt(), 14400);
    }

    void studySweepsEveryCombination()
    {
        const Answer answer = call(
            {"study", "t.roadmend", "--runs", "2", "--alphas", "0,1", "--betas", "1,2", "--iterations", "2", "--json"});
        QCOMPARE(column(answer, "alpha"), (QVariantList{0, 0, 1, 1}));
        QCOMPARE(column(answer, "beta"), (QVariantList{1, 2, 1, 2}));
        QCOMPARE(column(answer, "mean_s"), QVariantList(4, 14400));
    }

    void weakLinksKeepNamesAsTextInCsv()
    {
        QCOMPARE(column(call({"weak-links", "t.roadmend", "--json"}), "people"), (QVariantList{900, 100, 0}));
        QCOMPARE(call({"weak-links", "t.roadmend", "--top", "1", "--out", "weak.csv"}).status, 0);
        const QByteArrayList lines = contentOf(m_folder.filePath("weak.csv")).trimmed().split('\n');
        QCOMPARE(lines.size(), 2);
        QVERIFY2(lines[1].contains("'=1+2"), lines[1]);
    }

    void replanningTakesProgressFromATable()
    {
        QCOMPARE(call({"solve", "t.roadmend", "--out", "first.json"}).status, 0);
        write("progress.csv", "Link;State;remaining_h;Crew\nw;Under way;1,5;1\ne;not started;;\nnowhere;open;;\n");
        const Answer answer = call({"replan", "t.roadmend", "--plan", "first.json", "--at", "14000", "--progress",
                                    "progress.csv", "--keep-orders", "--out", "later.roadmend"});
        QVERIFY2(answer.status == 0 && answer.errors.contains("nowhere"), qPrintable(answer.errors));
        QCOMPARE(call({"solve", "later.roadmend", "--out", "rest.json"}).status, 0);
        // Both repairs, each driven through twice, and ten minutes home.
        QCOMPARE(QJsonDocument::fromJson(contentOf(m_folder.filePath("rest.json")))["finish_s"].toInt(),
                 5400 + 7200 + 5 * 600);
    }

    void progressIsReadAsPeopleWordIt()
    {
        QCOMPARE(call({"solve", "t.roadmend", "--out", "first.json"}).status, 0);
        const auto replan = [&](const QByteArray& table) {
            write("worded.csv", table);
            return call({"replan", "t.roadmend", "--plan", "first.json", "--at", "14000", "--progress", "worded.csv",
                         "--out", "worded.roadmend"});
        };
        const auto after = [&](const QByteArray& state) {
            return replan("link;state;remaining_h\nw;" + state + ";1\n").status == 0
                       ? contentOf(m_folder.filePath("worded.roadmend"))
                       : state;
        };
        QCOMPARE(after("not yet open"), after("not started"));
        QCOMPARE(after("Closed, detour signed"), after("not started"));
        QCOMPARE(after("being cleared"), after("under way"));
        QCOMPARE(after("done"), after("open"));
        const Answer placeless = replan("state,crew\nopen,1\n");
        QVERIFY2(placeless.status != 0 && placeless.errors.contains("No row"), qPrintable(placeless.errors));
    }

    void replanningLeavesTheRestOfThePlan()
    {
        QCOMPARE(call({"solve", "t.roadmend", "--out", "first.json"}).status, 0);
        QCOMPARE(
            call({"replan", "t.roadmend", "--plan", "first.json", "--at", "3000", "--out", "later.roadmend"}).status,
            0);
        QCOMPARE(call({"solve", "later.roadmend", "--out", "rest.json"}).status, 0);
        QCOMPARE(QJsonDocument::fromJson(contentOf(m_folder.filePath("rest.json")))["times_s"][0].toInt(),
                 14400 - 3000);
        const Answer stale =
            call({"replan", "later.roadmend", "--plan", "first.json", "--at", "1", "--out", "x.roadmend"});
        QCOMPARE(stale.status, 2);
        QVERIFY2(stale.errors.contains("first.json"), qPrintable(stale.errors));
    }

    void aLoggedUpdateKeepsTheClockForTheReport()
    {
        // The plan opens the east arm after 2 h 20 min, and the west after 3 h 40 min.
        write("late.csv", "link,state,remaining_h\ne,under way,1\n");
        QJsonObject scenario = QJsonDocument::fromJson(contentOf(m_folder.filePath("t.roadmend"))).object();
        scenario["goal"] = QJsonObject{{"objective", "people"}};
        scenario["starts_at"] = "2025-09-15T06:00";
        write("day.roadmend", QJsonDocument(scenario).toJson());
        QCOMPARE(call({"solve", "day.roadmend", "--out", "day.json"}).status, 0);
        QCOMPARE(call({"replan", "day.roadmend", "--plan", "day.json", "--at", "10800", "--progress", "late.csv",
                       "--log", "--keep-orders", "--out", "noon.roadmend"})
                     .status,
                 0);
        const Answer unplanned = call({"report", "noon.roadmend"});
        QVERIFY(unplanned.status == 2 && unplanned.errors.contains("--plan"));
        QCOMPARE(call({"solve", "noon.roadmend", "--out", "noon.json"}).status, 0);

        const Answer report = call({"report", "noon.roadmend", "--plan", "noon.json", "--pdf", "report.pdf",
                                    "--closures", "closures.csv", "--closures", "closures.xlsx"});
        QVERIFY2(report.status == 0, qPrintable(report.errors));
        // 900 people wait for 4 h 10 min, and 100 for 5 h 30 min.
        for (const char* fact : {"Situation at Mon 09:00", "Everyone by Mon 11:30, 1 h 50 min later than ordered",
                                 "so far, and 4,300 in all"})
            QVERIFY2(report.output.contains(fact), qPrintable(report.output));
        QVERIFY(contentOf(m_folder.filePath("closures.csv")).contains("2025-09-15T10:10:00"));
        const QString page = runProgram("pdftotext", {"report.pdf", "-"}, m_folder.path()).output;
        QVERIFY2(page.count('\f') == 1 && page.contains("=1+2") && page.contains("Not open as planned"),
                 qPrintable(page));
        QCOMPARE(call({"report", "noon.roadmend", "--plan", "noon.json", "--closures", "noon.json"}).status, 2);
    }
};

ROADMEND_SUITE(AnalysisCommandsTest)
#include "AnalysisCommandsTest.moc"
