#include "tests/support/Program.h"
#include "tests/support/Suite.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>

using namespace roadmend::test;

class SolveCommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_region = sourcePath("sample_data/region/flood.roadmend");
    const QString m_sioux = sourcePath("sample_data/sioux-falls/event.roadmend");

    Answer call(const QStringList& arguments) { return runCli(arguments, m_folder.path()); }
    QJsonDocument read(const QString& name) { return QJsonDocument::fromJson(contentOf(m_folder.filePath(name))); }

private slots:
    void writesEveryKindOfFile()
    {
        QStringList arguments{"solve", m_region, "--iterations", "2", "--out", "p.json", "--pdf", "p.pdf"};
        const QMap<QString, QByteArray> starts{{"gpkg", "SQLite"}, {"shp", QByteArray("\0\0\x27\x0a", 4)},
                                               {"geojson", "{"},   {"gpx", "<?xml"},
                                               {"kml", "<?xml"},   {"csv", "\xef\xbb\xbf"},
                                               {"xlsx", "PK"},     {"png", "\x89PNG"},
                                               {"svg", "<?xml"}};
        for (const QString& ending : starts.keys())
            arguments << "--export" << "p." + ending;
        const Answer answer = call(arguments);
        QVERIFY2(answer.status == 0, qPrintable(answer.errors));
        QVERIFY(answer.output.isEmpty());
        QCOMPARE(read("p.json")["parts"].toInt(), 16);
        QVERIFY(contentOf(m_folder.filePath("p.pdf")).startsWith("%PDF"));
        for (const QString& ending : starts.keys())
            QVERIFY2(contentOf(m_folder.filePath("p." + ending)).startsWith(starts[ending]), qPrintable(ending));
    }

    void aSeedGivesOnePlanOnAnyNumberOfThreads()
    {
        for (const char* method : {"best", "paper"}) {
            for (const char* threads : {"1", "3"})
                QCOMPARE(call({"solve", m_region, "--method", method, "--iterations", "5", "--seed", "9", "--threads",
                               threads, "--out", threads + QString(".json")})
                             .status,
                         0);
            QCOMPARE(read("1.json")["method"].toString(), method);
            QCOMPARE(read("1.json"), read("3.json"));
        }
    }

    void summarisesInTheSystemsLanguage()
    {
        QVERIFY(call({"solve", m_sioux}).output.contains("people cut off; all reconnected within"));
        qputenv("LC_ALL", "cs_CZ.UTF-8");
        const QString czech = call({"solve", m_sioux}).output;
        qputenv("LC_ALL", "C.UTF-8");
        QVERIFY2(czech.contains("Crew 1") && !czech.contains("Person-hours"), qPrintable(czech));
    }

    void refusesAWrongCallAndKeepsEarlierOutput_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("cause");
        QTest::newRow("no scenario") << QStringList() << "one scenario";
        QTest::newRow("missing file") << QStringList{"gone.roadmend"} << "gone.roadmend";
        QTest::newRow("roads") << QStringList{sourcePath("sample_data/region/roads.shp")} << "roadmend-cli new";
        QTest::newRow("method") << QStringList{m_sioux, "--method", "fast"} << "best or paper";
        QTest::newRow("seconds") << QStringList{m_sioux, "--seconds", "nan"} << "--seconds";
        QTest::newRow("option") << QStringList{m_sioux, "--colour"} << "colour";
        QTest::newRow("format") << QStringList{m_sioux, "--export", "p.dxf"} << ".xlsx, .png, .svg";
        QTest::newRow("folder") << QStringList{m_sioux, "--pdf", "none/p.pdf"} << "folder does not exist";
        QTest::newRow("pages") << QStringList{m_sioux, "--pdf", "p.pdf", "--pages", "cover"} << "cover";
    }

    void refusesAWrongCallAndKeepsEarlierOutput()
    {
        QFETCH(QStringList, arguments);
        QFETCH(QString, cause);
        QFile earlier(m_folder.filePath("earlier.json"));
        QVERIFY(earlier.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && earlier.write("earlier") > 0);
        const Answer answer = call(QStringList{"solve", "--out", "earlier.json"} + arguments);
        QCOMPARE(answer.status, 2);
        QVERIFY2(answer.errors.contains(cause), qPrintable(answer.errors));
        QCOMPARE(contentOf(earlier.fileName()), "earlier");
    }

    void neverWritesOverItsInput()
    {
        for (const QFileInfo& file : QFileInfo(m_sioux).dir().entryInfoList(QDir::Files))
            QVERIFY(QFile::copy(file.filePath(), m_folder.filePath(file.fileName())));
        QCOMPARE(call({"solve", "event.roadmend", "--export", "roads.shp"}).status, 2);
        QCOMPARE(call({"solve", "event.roadmend", "--out", "./event.roadmend"}).status, 2);
        QCOMPARE(contentOf(m_folder.filePath("event.roadmend")), contentOf(m_sioux));
        QCOMPARE(contentOf(m_folder.filePath("roads.shp")), contentOf(sourcePath("sample_data/sioux-falls/roads.shp")));
    }
};

ROADMEND_SUITE(SolveCommandTest)
#include "SolveCommandTest.moc"
