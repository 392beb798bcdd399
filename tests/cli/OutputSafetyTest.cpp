#include "tests/support/Program.h"
#include "tests/support/Suite.h"

#include <QTemporaryDir>

using namespace roadmend::test;

class OutputSafetyTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;

    QString path(const QString& name) const { return m_folder->filePath(name); }

    Answer call(const QString& line)
    {
        QStringList arguments = line.split(' ');
        arguments.insert(1, "event.roadmend");
        if (arguments.front() != "weak-links")
            arguments << "--iterations" << "1";
        return runCli(arguments, m_folder->path());
    }

    QMap<QString, QByteArray> contents() const
    {
        QMap<QString, QByteArray> files;
        for (const QString& name : QDir(m_folder->path()).entryList(QDir::Files))
            files[name] = contentOf(path(name));
        return files;
    }

private slots:
    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        for (const QFileInfo& file : QDir(sourcePath("sample_data/sioux-falls")).entryInfoList(QDir::Files))
            QVERIFY(QFile::copy(file.filePath(), path(file.fileName())));
    }

    void refusesAndWritesNothing_data()
    {
        QTest::addColumn<QString>("copied");
        QTest::addColumn<QString>("atRisk");
        QTest::addColumn<QString>("line");
        const auto row = [](const QString& copied, const QString& atRisk, const QString& line) {
            QTest::newRow(qPrintable(line + ' ' + atRisk)) << copied << atRisk << line;
        };
        row("roads.dbf", "flood_places.dbf", "solve --out p.json --export flood.shp");
        row("roads.shp", "flood_parts.SHP", "solve --export flood.shp");
        row("roads.prj", "flood.prj", "solve --export flood.shp");
        row("event.roadmend", "monday.roadmend", "solve --out monday.roadmend");
        row("event.roadmend", "monday.roadmend", "solve --pdf monday.roadmend");
        row("event.roadmend", "monday.json", "solve --export monday.json");
        row("event.roadmend", "monday.json", "weak-links --out monday.json");
        row("roads.prj", "plan-1.json", "tradeoff --plans .");
        row({}, "roads.dbf", "solve --out roads.dbf");
        row({}, "p.json", "solve --out p.json --export ./p.json");
        row({}, "p.pdf", "solve --out p.pdf --pdf p.pdf");
        row({}, "a_parts.shp", "solve --export a.shp --export a_parts.shp");
        row({}, "plan-1.json", "tradeoff --plans . --out plan-1.json");
    }

    void refusesAndWritesNothing()
    {
        QFETCH(QString, copied);
        QFETCH(QString, atRisk);
        QFETCH(QString, line);
        QVERIFY(copied.isEmpty() || QFile::copy(path(copied), path(atRisk)));
        const QMap<QString, QByteArray> before = contents();
        const Answer answer = call(line);
        QCOMPARE(answer.status, 2);
        QVERIFY2(answer.errors.contains(atRisk), qPrintable(answer.errors));
        QVERIFY(contents() == before);
    }

    void replacesItsOwnEarlierOutput()
    {
        for (const char* line : {"solve --out p.json --export a.shp", "tradeoff --plans . --out t.csv"}) {
            for (int round = 0; round < 2; ++round) {
                const Answer answer = call(line);
                QVERIFY2(answer.status == 0, qPrintable(answer.errors));
            }
        }
    }
};

ROADMEND_SUITE(OutputSafetyTest)
#include "OutputSafetyTest.moc"
