#include "core/formats/AtomicFile.h"
#include "tests/window/WindowDriver.h"
#include "ui/panels/MessageBar.h"
#include "ui/panels/SearchBox.h"
#include "ui/window/FileMenu.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QDialog>
#include <QLabel>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QSignalSpy>
#include <QSlider>
#include <QSpinBox>
#include <QStandardPaths>
#include <QTimer>

using namespace roadmend;

class MainJobTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::WindowDriver> m_user;

    /// Cuts off the corners at (4000, 4000) and (4000, 0), with one crew at (0, 0).
    void drawTwoCorners()
    {
        m_user->openGrid();
        for (const Point road : {Point{3500, 4000}, {4000, 3500}, {3500, 0}, {4000, 500}})
            m_user->click(road, Qt::ShiftModifier);
        m_user->press(ActionId::BaseTool);
        m_user->click({0, 0});
    }

    QString headline() { return m_user->find<QLabel>("headline")->text(); }

    void startEndlessSearch()
    {
        m_user->open(test::sourcePath("sample_data/region/flood.roadmend"));
        m_user->application.runner.parameters() = {.method = Method::Paper, .iterations = 1'000'000'000};
        QSignalSpy progressed(&m_user->application.runner, &PlanRunner::progressed);
        QTest::mouseClick(m_user->find<QPushButton>("planButton"), Qt::LeftButton);
        QVERIFY(progressed.wait(60000));
        QVERIFY(m_user->document().planIsCurrent());
    }

private slots:
    void init() { m_user = std::make_unique<test::WindowDriver>(); }
    void cleanup() { m_user.reset(); }

    void blockPlanKeepSaveAndReopen()
    {
        drawTwoCorners();
        m_user->plan();

        // Two repairs of two hours, and 18 links of a minute: a crew leaves a corner the way it came.
        QCOMPARE(m_user->document().plan()->figures.finish, 258 * oneMinute);
        m_user->press(ActionId::KeepPlan);
        m_user->type(m_user->find<QSpinBox>("crewCount"), "2");
        QVERIFY(m_user->find<QLabel>("planState")->isVisible());
        m_user->plan();
        // Eight links to the far corner and one repair of two hours. The way back reconnects nobody.
        QCOMPARE(headline(), "All 2 cut-off parts reconnected in 2 h 8 min");
        QVERIFY(!m_user->find<QLabel>("planState")->isVisible());
        m_user->press(ActionId::KeepPlan);

        m_user->press(ActionId::Save);
        QVERIFY(!m_user->window().isWindowModified());
        Scenario saved = m_user->scenario();
        // Version 1 has no place for these.
        for (Site& site : saved.sites)
            site.timeIsAssumed = site.accessIsAssumed = false;
        m_user->open(m_user->document().path());
        QVERIFY(m_user->scenario() == saved);
        QCOMPARE(m_user->document().scenarioFile().keptPlans.size(), 2U);
    }

    void onlyEditsThatMatterOutdateThePlan()
    {
        drawTwoCorners();
        m_user->plan();
        m_user->editCell(DetailsTab::Crews, 0, 0, "<b>Brigade</b>");
        QCOMPARE(m_user->document().plan()->partition->scenario().crews[0].name, "<b>Brigade</b>");
        QVERIFY(m_user->document().planIsCurrent());
        m_user->editCell(DetailsTab::Sites, 0, 1, "3");
        QVERIFY(!m_user->document().planIsCurrent());
        m_user->press(ActionId::Undo);
        QVERIFY(m_user->document().planIsCurrent());
    }

    void livePlanningFollowsEdits()
    {
        drawTwoCorners();
        m_user->window().action(ActionId::Live)->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(m_user->document().planIsCurrent(), 30000);
        m_user->press(ActionId::BlockTool);
        m_user->click({3500, 0});
        QTRY_VERIFY_WITH_TIMEOUT(m_user->document().planIsCurrent(), 30000);
        QCOMPARE(m_user->document().plan()->figures.repairs.size(), 1U);
    }

    void sliderReopensParts()
    {
        drawTwoCorners();
        m_user->plan();
        const QPoint nearCorner = m_user->dotsOf({4130, 4130});
        const QRgb ground = styleFor(m_user->window()).ground.rgb();
        QVERIFY(m_user->picture().pixel(nearCorner) != ground);
        QTest::keyClick(m_user->find<QSlider>(), Qt::Key_End);
        QCOMPARE(m_user->document().moment(), m_user->document().plan()->figures.finish);
        QCOMPARE(m_user->picture().pixel(nearCorner), ground);
    }

    void stopKeepsTheBestPlanSoFar()
    {
        startEndlessSearch();
        QCOMPARE(m_user->find<QPushButton>("planButton")->text(), "Stop");
        m_user->plan();
        QCOMPARE(m_user->find<QPushButton>("planButton")->text(), "Plan");
        QVERIFY(m_user->document().planIsCurrent());
        QVERIFY(m_user->clickCell(DetailsTab::Reconnections, 0, 0)->model()->rowCount() >= 15);
        QCOMPARE(m_user->document().selectedSites().size(), 1U);
    }

    void closingDuringASearchIsSafe()
    {
        startEndlessSearch();
        m_user->whenShown<QMessageBox>([](QMessageBox& question) {
            question.button(QMessageBox::Discard)->click();
            return true;
        });
        QVERIFY(m_user->window().close());
    }

    void planningWithNoBaseSaysWhatToDo()
    {
        m_user->openGrid();
        QTest::mouseClick(m_user->find<QPushButton>("planButton"), Qt::LeftButton);
        QTRY_VERIFY(m_user->window().messages().text().contains("Place a base"));
        m_user->click({0, 0});
        m_user->plan();
        QCOMPARE(headline(), "Nothing is cut off, so no repair is needed");
    }

    void droppedBadFileLosesNothing()
    {
        m_user->openGrid();
        writeWholeFile(m_user->folder.filePath("notes.roadmend"), "not a scenario");
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(m_user->folder.filePath("notes.roadmend"))});
        QDragEnterEvent enter({}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent drop({}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(&m_user->window(), &enter);
        QApplication::sendEvent(&m_user->window(), &drop);
        QTRY_VERIFY(m_user->window().messages().text().contains("notes.roadmend"));
        QCOMPARE(m_user->document().network().linkCount(), 40);
    }

    void aDroppedTableOfPeopleIsImportedAsPeople()
    {
        m_user->openGrid();
        writeWholeFile(m_user->folder.filePath("list.csv"), "obec;x;y;obyvatel\nLhota;1000;1000;365\n");
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(m_user->folder.filePath("list.csv"))});
        QTimer accepting;
        connect(&accepting, &QTimer::timeout, [] {
            if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget()))
                dialog->accept();
        });
        accepting.start(20);
        QDragEnterEvent enter({}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent drop({}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QApplication::sendEvent(&m_user->window(), &enter);
        QApplication::sendEvent(&m_user->window(), &drop);
        QTRY_VERIFY(!m_user->document().scenario().places.empty() &&
                    m_user->document().scenario().places.back().people == 365);
    }

    void searchIgnoresAccents()
    {
        m_user->openGrid();
        m_user->document().apply("Places", {.places = {{"Lhota", {0, 0}, 5}, {"Držková", {3000, 1000}, 365}}});
        m_user->type(m_user->find<SearchBox>(), "drzk");
        QCOMPARE(m_user->document().selectedPlace(), 1);
        QVERIFY(m_user->window().canvas().view().centre == (Point{3000, 1000}));
    }

    void workSurvivesAKill()
    {
        drawTwoCorners();
        Scenario unsaved = m_user->scenario();
        for (Site& site : unsaved.sites)
            site.timeIsAssumed = site.accessIsAssumed = false;
        QVERIFY(QSignalSpy(&m_user->application.autosave, &Autosave::written).wait(30000));
        QVERIFY2(Autosave::abandoned().isEmpty(), "A running program's copy is not offered");

        // What a killed program leaves is its copy with no living lock.
        const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
        for (const QFileInfo& file : copies.entryInfoList({"*.roadmend", "*.origin"}))
            QVERIFY(QFile::copy(file.filePath(), copies.filePath("killed." + file.completeSuffix())));
        test::WindowDriver next;
        next.window().fileMenu().offerRecovery();
        QTest::mouseClick(next.window().messages().findChild<QPushButton*>(), Qt::LeftButton);
        QTRY_VERIFY(next.document().hasRoads());
        QVERIFY(next.scenario() == unsaved);
        QVERIFY(next.document().isModified());
        QCOMPARE(next.document().path(), m_user->document().path());
        QVERIFY(Autosave::abandoned().isEmpty());
    }

    void languageAndThemeKeepTheWork()
    {
        drawTwoCorners();
        m_user->plan();
        const QPointer<MainWindow> before = &m_user->window();
        before->action(ActionId::English)->trigger();
        QTRY_VERIFY(!before);
        QVERIFY(headline().startsWith("All 2"));
        QVERIFY(m_user->window().action(ActionId::Undo)->isEnabled());
        m_user->window().action(ActionId::Dark)->trigger();
        QCOMPARE(m_user->picture().pixelColor(1, 1), MapStyle::dark().ground);
        m_user->window().action(ActionId::Light)->trigger();
        QCOMPARE(m_user->picture().pixelColor(1, 1), MapStyle::light().ground);
    }

    void fitsALaptop()
    {
        drawTwoCorners();
        m_user->plan();
        const QSize least = m_user->window().minimumSizeHint();
        QVERIFY(least.width() <= 1366 && least.height() <= 700);
    }
};

ROADMEND_SUITE(MainJobTest)
#include "MainJobTest.moc"
