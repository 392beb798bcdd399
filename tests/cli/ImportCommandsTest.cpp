#include "tests/support/Program.h"
#include "tests/support/Suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace roadmend;
using namespace roadmend::test;

class ImportCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_roads = test::sourcePath("sample_data/region/roads.shp");

    Answer call(const QStringList& arguments) { return runCli(arguments, m_folder.path()); }

    void write(const QString& name, const QByteArray& content)
    {
        QFile file(m_folder.filePath(name));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(content);
    }

private slots:
    void inspectsTheSamples()
    {
        const QJsonDocument region =
            call({"inspect", test::sourcePath("sample_data/region/flood.roadmend"), "--json"}).json();
        QCOMPARE(region["links"].toInt(), 970);
        QCOMPARE(region["blocked"].toInt(), 46);
        QCOMPARE(region["parts"].toInt(), 16);
        QCOMPARE(region["largest_piece_share"].toDouble(), 1.0);
        QCOMPARE(region["warnings"], QJsonValue(QJsonArray()));
        const QJsonDocument town =
            call({"inspect", test::sourcePath("sample_data/sioux-falls/event.roadmend"), "--json"}).json();
        QCOMPARE(town["nodes"].toInt(), 24);
        QCOMPARE(town["parts"].toInt(), 5);
        const double mainRoads =
            call({"inspect", m_roads, "--json", "--where", "class = 'primary'"}).json()["length_km"].toDouble();
        QVERIFY(mainRoads > 0 && mainRoads < region["length_km"].toDouble() / 4);
    }

    void goesFromFilesToAPlan()
    {
        write("roads.geojson",
              R"({"type":"MultiLineString","coordinates":[[[17.6,49.2],[17.62,49.2]],[[17.61,49.2],[17.61,49.21]]]})");
        write("people.csv", "name;lon;lat;people\nTown;17,6;49,2;5 000\nHamlet;17,61;49,21;120\nLost;;;7\n");
        write("closed.csv", "lon,lat,repair_h\n17.61,49.205,2\n");
        const Answer made = call({"new", "roads.geojson", "--out", "event.roadmend", "--base", "17.6,49.2", "--crews",
                                  "2", "--places", "people.csv", "--hazard", "closed.csv"});
        QCOMPARE(made.status, 0);
        QVERIFY(made.errors.contains("Row 4 (Lost)"));
        const QJsonDocument figures = call({"inspect", "event.roadmend", "--json"}).json();
        QCOMPARE(figures["people"].toInt(), 5120);
        QCOMPARE(figures["people_cut_off"].toInt(), 120);
        QCOMPARE(figures["crews"].toInt(), 2);
        QCOMPARE(call({"solve", "event.roadmend", "--out", "plan.json"}).status, 0);
    }

    void refusesAWrongCallAndWritesNothing_data()
    {
        QTest::addColumn<QStringList>("arguments");
        const QStringList start{"new", m_roads, "--out", "no.roadmend"};
        QTest::newRow("--base is missing") << start;
        QTest::newRow("two numbers") << start + QStringList{"--base", "5"};
        QTest::newRow("far from every road") << start + QStringList{"--base", "2.3,48.8"};
        QTest::newRow("needs --hazard") << start + QStringList{"--base", "0,0", "--above", "1"};
        QTest::newRow("no file") << QStringList{"inspect", "absent.shp"};
        QTest::newRow("not a known coordinate system") << QStringList{"inspect", m_roads, "--crs", "EPSG:1"};
        QTest::newRow("--snap") << QStringList{"inspect", m_roads, "--snap", "-1"};
    }

    void refusesAWrongCallAndWritesNothing()
    {
        QFETCH(QStringList, arguments);
        const Answer answer = call(arguments);
        QCOMPARE(answer.status, 2);
        QVERIFY2(answer.errors.contains(QTest::currentDataTag()), qPrintable(answer.errors));
        QVERIFY(!QFile::exists(m_folder.filePath("no.roadmend")));
    }
};

ROADMEND_SUITE(ImportCommandsTest)
#include "ImportCommandsTest.moc"
