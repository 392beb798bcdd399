#include "tests/support/Program.h"
#include "tests/support/Suite.h"
#include "tests/support/TimeZoneGuard.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTemporaryDir>

using namespace roadmend::test;

class NewCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    void write(const QString& name, const QByteArray& content)
    {
        QFile file(m_folder.filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(content) == content.size());
    }

    Answer make(const QStringList& options)
    {
        return runCli(QStringList{"new", "roads.geojson", "--base", "17.6,49.2", "--out", "new.roadmend"} + options,
                      m_folder.path());
    }

    QJsonDocument made() const { return QJsonDocument::fromJson(contentOf(m_folder.filePath("new.roadmend"))); }

private slots:
    void initTestCase()
    {
        write("roads.geojson", R"({"type":"LineString","coordinates":[[17.6,49.2],[17.7,49.2]]})");
        write("people.csv", "name,lon,lat,people\nSmall,17.6,49.2,50\nLarge,17.7,49.2,900\n");
        write("slide.csv", "lon,lat\n17.62,49.2\n");
    }

    void setsTheGoalTheShiftAndPlacesThatAreDue()
    {
        write("hospitals.csv", "name,lon,lat,beds\nClinic,17.69,49.2,40\n");
        QCOMPARE(make({"--places", "people.csv", "--aim", "people", "--min-people", "10", "--reconnect-to", "main",
                       "--shift", "22:00-06:30", "--first", "hospitals.csv", "--first-within", "6"})
                     .status,
                 0);
        QCOMPARE(made()["goal"]["objective"], "people");
        QCOMPARE(made()["goal"]["min_people"], 10);
        QCOMPARE(made()["goal"]["reconnect_to"], "main");
        QCOMPARE(made()["crews"][0]["shift"]["work_s"], 8.5 * 3600);
        QCOMPARE(made()["places"][2]["due_s"], 6 * 3600);
        QCOMPARE(made()["places"][2]["people"], 0);
        QCOMPARE(make({"--shift", "6-25"}).status, 2);
    }

    void theEventHasOneClockOnEveryComputer()
    {
        QCOMPARE(make({"--start", "2025-10-25 09:00", "--time-zone", "Europe/Prague", "--shift", "6-18", "--hazard",
                       "slide.csv"})
                     .status,
                 0);
        QCOMPARE(made()["starts_at"], "2025-10-25T09:00:00+02:00");
        QCOMPARE(made()["crews"][0]["shift"]["start_s"], 21 * 3600);
        QStringList papers;
        for (const char* zone : {"America/Lima", "Asia/Tokyo"}) {
            const TimeZoneGuard here(zone);
            QCOMPARE(
                runCli({"solve", "new.roadmend", "--iterations", "1", "--pdf", "maps.pdf"}, m_folder.path()).status, 0);
            // The minute of printing may turn between the two.
            papers << runProgram("pdftotext", {"maps.pdf", "-"}, m_folder.path())
                          .output.remove(QRegularExpression("Printed .*"));
        }
        QVERIFY(papers[0].contains("09:00 (Europe/Prague)"));
        QCOMPARE(papers[0], papers[1]);
        QVERIFY(make({"--start", "2025-03-30T02:30", "--time-zone", "Europe/Prague"}).errors.contains("go forward"));
        QCOMPARE(make({"--time-zone", "Europe/Prague"}).status, 2);
    }

    void warnsOfABaseInACutOffPart()
    {
        QVERIFY(make({"--places", "people.csv", "--hazard", "slide.csv"}).errors.contains("--reconnect-to main"));
        QVERIFY(!make({"--places", "people.csv"}).errors.contains("--reconnect-to main"));
    }

    void takesTimesFromTheUsersCatalogue()
    {
        write("kinds.csv", "kind;usual_h\navalanche;7,5\n");
        QCOMPARE(make({"--hazard", "slide.csv", "--catalogue", "kinds.csv", "--kind", "avalanche"}).status, 0);
        QCOMPARE(made()["blocked"][0]["repair_s"], 7.5 * 3600);
    }

    void statesEachGuessAndNamesTheOptionThatAnswersAQuestion()
    {
        const QJsonArray reading = make({"--places", "people.csv", "--json"}).json()["places"]["reading"].toArray();
        QCOMPARE(reading.last()["value"], "people");
        QCOMPARE(reading.last()["option"], "--people-field");
        write("two.csv", "name,lon,lat,pop\nA,17.6,49.2,5\nA,17.6,49.2,9\n");
        QVERIFY(make({"--places", "two.csv"}).errors.contains("--places-repeats"));
        QCOMPARE(make({"--places", "two.csv", "--places-repeats", "add"}).status, 0);
        QVERIFY(make({"--ferries"}).errors.contains("--ferries does not apply"));
    }
};

ROADMEND_SUITE(NewCommandTest)
#include "NewCommandTest.moc"
