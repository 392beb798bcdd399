#include "core/planning/Planner.h"
#include "tests/support/Program.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"
#include "ui/document/Autosave.h"
#include "ui/printing/PlanOutput.h"

#include <QSignalSpy>

#include <thread>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif

using namespace roadmend;
using namespace roadmend::test;

class DiskFaultTest : public QObject {
    Q_OBJECT

    Workspace m_files;
    ScenarioFile m_scenarioFile;
    std::shared_ptr<const CheckedPlan> m_plan;

    /// No file can grow beyond 500 bytes while `action` runs.
    static void withFullDisk([[maybe_unused]] const std::function<void()>& action)
    {
#ifdef Q_OS_UNIX
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit full{500, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &full);
        const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &usual); });
        action();
#endif
    }

    static void withReadOnly(const QString& folder, const std::function<void()>& action)
    {
        const QFile::Permissions usual = QFile::permissions(folder);
        QFile::setPermissions(folder, QFile::ReadOwner | QFile::ExeOwner | QFile::ReadOther | QFile::ExeOther);
        const auto restore = qScopeGuard([&] { QFile::setPermissions(folder, usual); });
#ifdef Q_OS_UNIX
        // No folder is read-only to root, so root acts as the user "nobody" meanwhile.
        const bool wasRoot = geteuid() == 0 && seteuid(65534) == 0;
        const auto becomeRoot = qScopeGuard([wasRoot] { QVERIFY(!wasRoot || seteuid(0) == 0); });
#endif
        action();
    }

    /// Runs `action` in a thread in which O_TMPFILE fails with `error`. False when that cannot be staged.
    static bool withoutUnnamedFiles([[maybe_unused]] int error, [[maybe_unused]] const std::function<void()>& action)
    {
        bool staged = false;
#ifdef Q_OS_LINUX
        std::thread([&] {
            std::array<sock_filter, 6> rules{{BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
                                              BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_openat, 0, 3),
                                              BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, args[2])),
                                              BPF_JUMP(BPF_JMP | BPF_JSET | BPF_K, O_TMPFILE & ~O_DIRECTORY, 0, 1),
                                              BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | error),
                                              BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW)}};
            const sock_fprog filter{rules.size(), rules.data()};
            staged = prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 &&
                     prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0 &&
                     open(".", O_TMPFILE | O_WRONLY, 0600) < 0 && errno == error;
            if (staged)
                action();
        }).join();
#endif
        return staged;
    }

    void write(const QString& path) const
    {
        if (isScenarioFile(path))
            saveScenarioFile(m_scenarioFile, path);
        else
            exportPlan(m_scenarioFile, m_plan, {.crewMaps = false, .workOrders = false, .summary = false}, path);
    }

private slots:
    void initTestCase()
    {
#ifndef Q_OS_UNIX
        QSKIP("These faults are staged with POSIX calls.");
#endif
        m_scenarioFile = openScenarioFile(sourcePath("sample_data/region/flood.roadmend")).scenarioFile;
        m_plan = std::make_shared<const CheckedPlan>(
            solve(std::make_shared<const Partition>(m_scenarioFile.roads.network, m_scenarioFile.scenario),
                  {.iterations = 1}));
    }

    void theEarlierFileStaysWhole_data()
    {
        QTest::addColumn<QString>("name");
        for (const char* ending :
             {"roadmend", "json", "pdf", "png", "svg", "gpkg", "shp", "geojson", "gpx", "kml", "csv", "xlsx"})
            QTest::newRow(ending) << QStringLiteral("out.") + ending;
    }

    void theEarlierFileStaysWhole()
    {
        QFETCH(QString, name);
        const QString path = m_files.path(name);
        write(path);
        const QByteArray earlier = contentOf(path);
        const QStringList files = m_files.fileNames();
        QStringList errors;
        const auto attempt = [&] { errors << errorOf([&] { write(path); }); };
        withFullDisk(attempt);
        withReadOnly(QFileInfo(path).path(), attempt);
        for (const QString& error : errors) {
            VERIFY_MENTIONS(error, "out.");
            VERIFY_MENTIONS(error, "could not be written");
        }
        QVERIFY(earlier.size() > 500 && contentOf(path) == earlier);
        QCOMPARE(m_files.fileNames(), files);
    }

    void savesWhereUnnamedFilesAreRefused_data() { theEarlierFileStaysWhole_data(); }
    void savesWhereUnnamedFilesAreRefused()
    {
        QFETCH(QString, name);
        const QString path = m_files.path(name);
        write(path);
        const QStringList files = m_files.fileNames();
        for (const int code : {ENOENT, EINVAL, EACCES}) {
            const bool isOneFile = !name.endsWith("shp");
            if (isOneFile)
                m_files.write(name, "earlier");
            QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup);
            const QFile::Permissions permissions = QFile::permissions(path);
            QString error;
            const auto attempt = [&] { error = errorOf([&] { write(path); }); };
            if (!withoutUnnamedFiles(code, [&] { withFullDisk(attempt); }))
                QSKIP("This fault is staged with a seccomp filter.");
            QVERIFY(!error.isEmpty() && (!isOneFile || contentOf(path) == "earlier"));
            withoutUnnamedFiles(code, attempt);
            QCOMPARE(error, QString());
            QVERIFY(contentOf(path).size() > 500 && QFile::permissions(path) == permissions);
            QCOMPARE(m_files.fileNames(), files);
            QCOMPARE(QFileInfo(path).dir().entryList({"*.tmp"}, QDir::Files | QDir::Hidden), QStringList());
        }
    }

    void aFolderThatTakesNoLockStillOpens()
    {
        const QString path = m_files.write("archived.roadmend", "");
        withReadOnly(QFileInfo(path).path(), [&] { QCOMPARE(SharedFile(path).whoElseHasIt(), QString()); });
    }

    void aFailingAutosaveSaysSoAndKeepsTheWork()
    {
        Document document;
        document.open(m_scenarioFile, {});
        Autosave autosave(document, std::chrono::milliseconds(0));
        QSignalSpy messages(&document, &Document::message);
        withFullDisk([&] {
            document.edit("Retitle", [](Scenario& scenario) { scenario.title = "New"; });
            messages.wait(60'000);
        });
        QCOMPARE(messages.size(), 1);
        VERIFY_MENTIONS(messages[0][1].toString(), "Autosave failed");
        QVERIFY(document.isModified());
    }
};

ROADMEND_SUITE(DiskFaultTest)
#include "DiskFaultTest.moc"
