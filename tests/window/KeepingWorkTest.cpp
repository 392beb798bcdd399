#include "tests/window/WindowDriver.h"

#include "core/formats/AtomicFile.h"
#include "tests/support/Program.h"
#include "ui/panels/MessageBar.h"

#include <QAbstractItemView>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QSpinBox>
#include <QStandardPaths>

using namespace roadmend;
using namespace roadmend::test;

class KeepingWorkTest : public QObject {
    Q_OBJECT

    std::unique_ptr<WindowDriver> m_user;

    Document& document() { return m_user->document(); }

    void planForACorner()
    {
        m_user->openGrid();
        m_user->click({3500, 4000});
        m_user->click({4000, 3500});
        m_user->press(ActionId::BaseTool);
        m_user->click({0, 0});
        m_user->plan();
    }

    /// Keeps the plan for one crew, plans for two, saves, and double-clicks the kept plan.
    void viewAnEarlierPlan()
    {
        planForACorner();
        m_user->press(ActionId::KeepPlan);
        m_user->type(m_user->find<QSpinBox>("crewCount"), "2");
        m_user->plan();
        m_user->press(ActionId::Save);
        auto* table = m_user->window().details().page(DetailsTab::Compare)->findChild<QAbstractItemView*>();
        m_user->window().showDetails(DetailsTab::Compare);
        QCoreApplication::processEvents();
        const QPoint cell = table->visualRect(table->model()->index(0, 2)).center();
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, cell);
        QTest::mouseDClick(table->viewport(), Qt::LeftButton, {}, cell);
        QCOMPARE(crewsOnShow(), 1);
    }

    /// 0 unless the plan is current.
    int crewsOnShow() { return document().planIsCurrent() ? static_cast<int>(document().plan()->routes.size()) : 0; }

private slots:
    void init() { m_user = std::make_unique<WindowDriver>(); }
    void cleanup() { m_user.reset(); }

    void thePlanAndTheViewAreSaved()
    {
        planForACorner();
        const Plan plan = *document().plan();
        m_user->window().canvas().fit({2500, 2500, 4500, 4500});
        m_user->press(ActionId::Save);
        const QString path = document().path();

        WindowDriver next;
        next.open(path);
        QVERIFY(next.document().planIsCurrent() && Plan(*next.document().plan()) == plan);
        QVERIFY(!next.window().isWindowModified());
        QVERIFY(distance(next.window().canvas().view().centre, {3500, 3500}) < 1);
        QVERIFY(!next.window().canvas().view().visible().contains({3500, 1000}));
        QVERIFY(next.window().action(ActionId::SelectTool)->isChecked());
    }

    void saveAsReplacesNoFileThatWasNotNamed()
    {
        m_user->openGrid();
        m_user->click({1500, 2000});
        writeWholeFile(m_user->folder.filePath("flood.v2.roadmend"), "mine");
        m_user->chooseNextFile("flood.v2");
        m_user->window().action(ActionId::SaveAs)->trigger();
        QCOMPARE(test::contentOf(m_user->folder.filePath("flood.v2.roadmend")), "mine");
        m_user->chooseNextFile("flood.v3");
        m_user->window().action(ActionId::SaveAs)->trigger();
        QCOMPARE(m_user->document().path(), m_user->folder.filePath("flood.v3.roadmend"));
    }

    void aNewPlanIsUnsavedWork()
    {
        planForACorner();
        m_user->press(ActionId::Save);
        QVERIFY(!m_user->window().isWindowModified());
        QSignalSpy copied(&m_user->application.autosave, &Autosave::written);
        m_user->plan();
        QVERIFY(m_user->window().isWindowModified());
        QVERIFY(!copied.isEmpty() || copied.wait(30000));
        const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
        const QString copy = copies.entryInfoList({"*.roadmend"}, QDir::Files, QDir::Time).value(0).filePath();
        QVERIFY(contentOf(copy).contains("current_plan"));
    }

    void anOutdatedPlanReopensAsOutdated()
    {
        planForACorner();
        m_user->type(m_user->find<QSpinBox>("crewCount"), "2");
        m_user->press(ActionId::Save);
        m_user->open(document().path());
        QVERIFY(document().plan() && !document().planIsCurrent());
    }

    void lookingNeverEdits()
    {
        planForACorner();
        QCOMPARE(m_user->scenario().sites.at(0).access, Access::Impassable);
        QVERIFY(m_user->window().action(ActionId::SelectTool)->isChecked());
        m_user->press(ActionId::Save);
        const Scenario before = m_user->scenario();
        for (const ActionId tool : {ActionId::SelectTool, ActionId::BlockTool, ActionId::EraserTool, ActionId::BaseTool,
                                    ActionId::PolygonTool, ActionId::CircleTool}) {
            m_user->press(tool);
            for (const Point at : {Point{3500, 4000}, {1500, 2000}}) {
                m_user->doubleClick(at);
                QVERIFY(m_user->scenario() == before && document().planIsCurrent());
                QVERIFY(!m_user->window().isWindowModified() && !document().undoStack().canRedo());
            }
        }
    }

    void aZonesCornerNeedsCtrl()
    {
        m_user->openGrid();
        m_user->press(ActionId::BarrierTool);
        m_user->drag({{500, -300}, {500, 1300}});
        m_user->press(ActionId::SelectTool);
        m_user->doubleClick({500, 500});
        QCOMPARE(m_user->scenario().zones.at(0).points.size(), 2U);
        for (const std::size_t corners : {3, 2}) {
            m_user->click({500, 500}, Qt::ControlModifier);
            QCOMPARE(m_user->scenario().zones.at(0).points.size(), corners);
        }
    }

    void viewingAKeptPlanChangesNothing()
    {
        viewAnEarlierPlan();
        QVERIFY(!m_user->window().isWindowModified());
        for (const ActionId action : {ActionId::BlockTool, ActionId::ImportDamage, ActionId::ExportPdf})
            QVERIFY(!m_user->window().action(action)->isEnabled());
        m_user->click({3500, 4000});
        m_user->key(Qt::Key_Delete);
        QVERIFY(m_user->window().messages().text().contains("cannot be changed"));
        m_user->press(ActionId::Save);
        QTest::mouseClick(m_user->find<QPushButton>("leaveKeptPlan"), Qt::LeftButton);
        QCOMPARE(crewsOnShow(), 2);
        m_user->open(document().path());
        QCOMPARE(crewsOnShow(), 2);
        QCOMPARE(m_user->blocked(), "h34 v43");
    }

    void restoringIsOneStepThatUndoTakesBackWithThePlan()
    {
        viewAnEarlierPlan();
        QTest::mouseClick(m_user->find<QPushButton>("restoreKeptPlan"), Qt::LeftButton);
        QVERIFY(document().isEditable() && m_user->window().isWindowModified());
        QCOMPARE(crewsOnShow(), 1);
        m_user->press(ActionId::Undo);
        QCOMPARE(crewsOnShow(), 2);
        QVERIFY(!m_user->window().isWindowModified());
        m_user->press(ActionId::Redo);
        QCOMPARE(crewsOnShow(), 1);
    }

    void aWindowFromALargerScreenFitsThisOne()
    {
        const QRect screen = m_user->window().screen()->availableGeometry();
        m_user->window().setGeometry(screen.adjusted(100, 100, 300, 300));
        m_user->window().saveLayout();
        Application next;
        QSettings().remove("window/geometry");
        QVERIFY(screen.contains(next.window().geometry()));
    }
};

ROADMEND_SUITE(KeepingWorkTest)
#include "KeepingWorkTest.moc"
