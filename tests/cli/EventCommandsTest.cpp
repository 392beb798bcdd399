#include "tests/support/Program.h"
#include "tests/support/Suite.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace roadmend::test;

/// A T with the base at its stem's end, where every link takes 10 minutes. From Monday 06:00, the plan opens site 2,
/// with 900 people, at 08:20, and site 1, with 100, at 09:40.
class EventCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    Answer call(const QStringList& arguments) { return runCli(arguments, m_folder.path()); }

    void write(const QString& name, const QByteArray& content)
    {
        QFile file(m_folder.filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(content) == content.size());
    }

    QVariantList closedSites(const QString& name) const
    {
        QVariantList ids;
        for (const QJsonValue site : QJsonDocument::fromJson(contentOf(m_folder.filePath(name)))["blocked"].toArray())
            ids << site["id"].toInt();
        return ids;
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
        write("t.roadmend", R"({"format":"roadmend-scenario","version":3,"crews":[{"base":[5000,4000]}],
            "starts_at":"2025-09-15T06:00:00+02:00","time_zone":"Europe/Prague","goal":{"objective":"people"},
            "network":{"path":"t.geojson","crs":"local","id_field":"id","time_field":"t","junctions":"ends","snap_m":0},
            "blocked":[{"link":"w","repair_s":3600},{"link":"e","repair_s":7200}],
            "places":[{"name":"Near","at":[4000,5000],"people":100},{"name":"Far","at":[6000,5000],"people":900},
                      {"name":"Town","at":[5000,5000],"people":5000}]})");
        QCOMPARE(call({"solve", "t.roadmend", "--out", "first.json"}).status, 0);
        write("slow.csv", "site,state,remaining_h\n#2,under way,1\n");
        const Answer update = call({"replan", "t.roadmend", "--plan", "first.json", "--at", "2025-09-15T09:00",
                                    "--progress", "slow.csv", "--log", "--keep-orders", "--out", "nine.roadmend"});
        QVERIFY2(update.status == 0, qPrintable(update.errors));
    }

    void aDateIsTheSameMomentAsItsSeconds()
    {
        call({"replan", "t.roadmend", "--plan", "first.json", "--at", "10800", "--progress", "slow.csv", "--log",
              "--keep-orders", "--out", "seconds.roadmend"});
        const Answer report = call({"report", "nine.roadmend", "--as-of", "2025-09-15T09:00"});
        QVERIFY2(report.output.contains("Situation at Mon 09:00"), qPrintable(report.output + report.errors));
        QCOMPARE(call({"report", "seconds.roadmend", "--as-of", "2025-09-15T09:00"}).output, report.output);
    }

    void aTimeThatNoFileCanHoldIsRefused()
    {
        const Answer answer = call(
            {"replan", "t.roadmend", "--plan", "first.json", "--at", "346896000", "--log", "--out", "far.roadmend"});
        QVERIFY2(answer.status == 2 && answer.errors.contains("--at"), qPrintable(answer.errors));
        QVERIFY(!QFile::exists(m_folder.filePath("far.roadmend")));
    }

    void aLateReportChangesThePastButNotThatDaysReport()
    {
        const Answer then = call({"report", "nine.roadmend", "--as-of", "2025-09-15T09:00"});
        QVERIFY2(then.output.contains("4,300 in all") && then.output.contains("#2"), qPrintable(then.output));
        write("late.csv", "site,state,opened\n2,open,2025-09-15 08:30\n");
        const Answer update = call({"replan", "nine.roadmend", "--at", "2025-09-15T09:15", "--progress", "late.csv",
                                    "--out", "later.roadmend"});
        QVERIFY2(update.status == 0, qPrintable(update.errors));
        QCOMPARE(closedSites("later.roadmend"), QVariantList{1});
        QCOMPARE(call({"report", "later.roadmend", "--as-of", "2025-09-15T09:00"}).output, then.output);
        // 900 people for 2 h 30 min, and 100 for 3 h 15 min.
        const Answer now = call({"report", "later.roadmend", "--as-of", "2025-09-15"});
        QVERIFY2(now.output.contains("2,575"), qPrintable(now.output));
    }

    void aReportIsTakenBackByItsNumber()
    {
        QCOMPARE(closedSites("nine.roadmend"), (QVariantList{1, 2}));
        const QString log = call({"log", "nine.roadmend"}).output;
        const QString number =
            QRegularExpression(R"(^\s*(\d+).*#2.*1 h)", QRegularExpression::MultilineOption).match(log).captured(1);
        const Answer answer = call({"log", "nine.roadmend", "--take-back", number, "--out", "back.roadmend"});
        QVERIFY2(answer.status == 0, qPrintable(log + answer.errors));
        // With no word from the field, the orders are assumed again.
        QCOMPARE(closedSites("back.roadmend"), QVariantList{1});
        QCOMPARE(call({"log", "nine.roadmend", "--take-back", "999", "--out", "back.roadmend"}).status, 2);
    }
};

ROADMEND_SUITE(EventCommandsTest)
#include "EventCommandsTest.moc"
