#include "tests/support/Program.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"
#include "ui/document/Autosave.h"

#include <QJsonArray>
#include <QProcess>
#include <QThread>

#include <random>

using namespace roadmend;
using namespace roadmend::test;

/// Kills a writing program at 67 seeded moments for each kind of writing.
class KillTest : public QObject {
    Q_OBJECT

    Workspace m_files;
    std::mt19937 m_random{8};
    const QString m_scenario = sourcePath("sample_data/sioux-falls/event.roadmend");

    /// `crewNameIn` reads the file back whole, and gives its first crew's name.
    void killRepeatedly(const QString& mode, const QString& target, const std::function<QString()>& crewNameIn)
    {
        QSet<QString> versions;
        for (int kill = 0; kill < 67; ++kill) {
            QProcess writer;
            writer.start(programPath("endless_writer"), {mode, m_scenario, target});
            QVERIFY2(writer.waitForReadyRead(60'000), writer.readAllStandardError());
            QThread::usleep(m_random() % 40'000);
            writer.kill();
            QVERIFY(writer.waitForFinished());
            const QString name = crewNameIn();
            QVERIFY(name == QString(20'000, 'a') || name == QString(30'000, 'b'));
            versions << name;
        }
        // On a machine too slow to finish a second write in time, the kills still fall inside that write.
        qInfo("%lld of the two versions were seen.", static_cast<long long>(versions.size()));
    }

    static QString crewNameOf(const QString& scenario)
    {
        return QString::fromStdString(openScenarioFile(scenario).scenarioFile.scenario.crews.front().name);
    }

private slots:
    void duringSave()
    {
        const QString target = m_files.path("saved.roadmend");
        killRepeatedly("save", target, [&] { return crewNameOf(target); });
    }

    void duringUpdates()
    {
        const QString target = m_files.path("updated.roadmend");
        killRepeatedly("update", target, [&] {
            const ScenarioFile file = openScenarioFile(target).scenarioFile;
            const bool isWhole = file.log.ordersBefore(never) != none &&
                                 file.scenario.past.elapsed == std::ssize(file.log.updates()) * oneMinute;
            return isWhole ? QString::fromStdString(file.scenario.crews.front().name) : QString();
        });
    }

    void duringAutosave()
    {
        killRepeatedly("autosave", {}, [] {
            const QList<Recovery> copies = Autosave::abandoned();
            if (copies.size() != 1)
                return QString();
            const auto discard = qScopeGuard([&] { copies.front().discard(); });
            return crewNameOf(copies.front().file);
        });
    }

    void duringExport()
    {
        const QString target = m_files.path("plan.geojson");
        killRepeatedly("export", target, [&] {
            return QJsonDocument::fromJson(contentOf(target))["features"][0]["properties"]["crew"].toString();
        });
    }
};

ROADMEND_SUITE(KillTest)
#include "KillTest.moc"
