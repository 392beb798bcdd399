#include "tests/window/WindowDriver.h"
#include "ui/window/FileMenu.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QSemaphore>

using namespace roadmend;
using namespace roadmend::test;

class OverlappingWorkTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> m_user;

private slots:
    void init() { m_user = std::make_unique<WindowDriver>(); }
    void cleanup() { m_user.reset(); }

    void aLoadedFileWaitsForTheDialog()
    {
        m_user->openGrid();
        QSignalSpy opened(&m_user->document(), &Document::opened);
        m_user->window().fileMenu().open({sourcePath("sample_data/region/storm.roadmend")});
        m_user->whenShown<QFileDialog>(
            [this](QFileDialog& dialog) { return !m_user->window().jobs().isRunning() && dialog.close(); });
        m_user->window().action(ActionId::ImportDamage)->trigger();
        QVERIFY(opened.isEmpty());
        QVERIFY(opened.wait(60'000));
    }

    void thePlanStandsStillUnderAnExport_data()
    {
        QTest::addColumn<int>("action");
        for (const ActionId id : {ActionId::ExportPdf, ActionId::Print, ActionId::Export, ActionId::SituationReport,
                                  ActionId::ExportClosures})
            QTest::addRow("%d", static_cast<int>(id)) << static_cast<int>(id);
    }
    void thePlanStandsStillUnderAnExport()
    {
        QFETCH(int, action);
        m_user->open(sourcePath("sample_data/region/storm.roadmend"));
        PlanRunner& runner = m_user->application.runner;
        runner.parameters().seconds = 600;
        runner.start();
        QTRY_VERIFY_WITH_TIMEOUT(m_user->document().planIsCurrent(), 60'000);
        QVERIFY(runner.isRunning());
        bool changedBeneath = false;
        const QObject watch;
        connect(&m_user->document(), &Document::planChanged, &watch,
                [&] { changedBeneath = changedBeneath || QApplication::activeModalWidget(); });
        QTimer closer;
        connect(&closer, &QTimer::timeout, &watch, [&] {
            runner.stop();
            if (QWidget* dialog = QApplication::activeModalWidget(); dialog && !runner.isRunning())
                dialog->close();
        });
        closer.start(10);
        m_user->window().action(static_cast<ActionId>(action))->trigger();
        QVERIFY(!changedBeneath && m_user->document().planIsCurrent());
    }

    void aSecondExportLeavesTheFirstRunning()
    {
        QSemaphore gate;
        QStringList finished;
        for (const QString name : {"first", "second"})
            m_user->window().job(name).run([&gate](const Task&) { return gate.tryAcquire(1, 60'000); },
                                           [&finished, name](bool) { finished << name; });
        m_user->whenShown<QMessageBox>([](QMessageBox& question) {
            WindowDriver::clickButton(question, "No");
            return true;
        });
        QVERIFY(!m_user->window().close());
        gate.release(2);
        QTRY_VERIFY_WITH_TIMEOUT(!m_user->window().jobs().isRunning(), 60'000);
        QCOMPARE(finished.size(), 2);
    }
};

ROADMEND_SUITE(OverlappingWorkTest)
#include "OverlappingWorkTest.moc"
