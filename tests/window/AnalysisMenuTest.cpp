#include "tests/support/Program.h"
#include "tests/window/WindowDriver.h"
#include "ui/dialogs/analysis/CrewCountDialog.h"
#include "ui/dialogs/analysis/PointChart.h"
#include "ui/dialogs/analysis/StudyDialog.h"
#include "ui/dialogs/analysis/TradeOffDialog.h"
#include "ui/dialogs/analysis/WeakLinksDialog.h"
#include "ui/panels/common/DurationEdit.h"

#include <QLabel>
#include <QPushButton>

using namespace roadmend;

/// On the grid, a crew at (0, 0) and two corners cut off, each by two links with a repair of two hours.
class AnalysisMenuTest : public QObject {
    Q_OBJECT

    static constexpr Millis minute = 60 * oneSecond;
    std::unique_ptr<test::WindowDriver> m_user;

    template <typename Dialog>
    Dialog& ask(ActionId action)
    {
        m_user->window().action(action)->trigger();
        return *m_user->find<Dialog>();
    }

    static int rowsOnceAnswered(AnalysisDialog& dialog)
    {
        return QTest::qWaitFor([&] { return !dialog.isWorking(); }, 120'000)
                   ? dialog.findChild<RecordTable*>()->model()->rowCount()
                   : -1;
    }

    static void clickPoint(AnalysisDialog& dialog, int index)
    {
        QCoreApplication::processEvents();
        auto* chart = dialog.findChild<PointChart*>();
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->positionOf(index));
    }

    static void pressIn(QDialog& dialog, const char* button)
    {
        QTest::mouseClick(dialog.findChild<QPushButton*>(button), Qt::LeftButton);
    }

    Millis finish() { return m_user->document().planIsCurrent() ? m_user->document().plan()->figures.finish : -1; }

private slots:
    void init()
    {
        m_user = std::make_unique<test::WindowDriver>();
        m_user->openGrid();
        for (const Point road : {Point{3500, 4000}, {4000, 3500}, {3500, 0}, {4000, 500}})
            m_user->click(road, Qt::ShiftModifier);
        m_user->press(ActionId::BaseTool);
        m_user->click({0, 0});
    }

    void cleanup() { m_user.reset(); }

    void aNumberOfCrewsIsAdoptedAndUndone()
    {
        auto& dialog = ask<CrewCountDialog>(ActionId::CrewCounts);
        const auto verdictFor = [&dialog](const char* deadline) {
            test::WindowDriver::type(dialog.findChild<DurationEdit*>(), deadline);
            return rowsOnceAnswered(dialog) > 0 ? dialog.findChild<QLabel*>("verdict")->text() : QString();
        };
        QVERIFY(verdictFor("5 h").startsWith("To be done within 5 h, 1 of your crews will do"));
        QVERIFY(verdictFor("2 h").startsWith("No plan with up to 4 crew"));
        const QString verdict = verdictFor("3 h");
        QVERIFY2(verdict.contains("add 1 crew") && verdict.contains("1 × General crew, based at Link"),
                 qPrintable(verdict));
        pressIn(dialog, "adoptCrews");
        QCOMPARE(m_user->scenario().crews.size(), 2U);
        QCOMPARE(finish(), (120 + 16) * minute);
        m_user->press(ActionId::Undo);
        QCOMPARE(m_user->scenario().crews.size(), 1U);
    }

    void aClickOnTheTradeOffShowsItsPlanUntilAnEdit()
    {
        m_user->document().edit("People", [](Scenario& scenario) {
            scenario.goal.returnToBase = false;
            scenario.places = {{"Far", {4000, 4000}, 1000}, {"Near", {4000, 0}, 1}};
        });
        auto& dialog = ask<TradeOffDialog>(ActionId::TradeOff);
        QCOMPARE(rowsOnceAnswered(dialog), 2);
        // The near corner is 4 links from the base and the far one 8. Between them, a crew that came to the near one
        // from the west must first go back.
        clickPoint(dialog, 0);
        QCOMPARE(finish(), (240 + 4 + 6) * minute);
        clickPoint(dialog, 1);
        QCOMPARE(finish(), (240 + 8 + 4) * minute);
        m_user->press(ActionId::Undo);
        QCOMPARE(rowsOnceAnswered(dialog), 0);
    }

    void aGridHasNoWeakLinkButTheSampleHas()
    {
        QCOMPARE(rowsOnceAnswered(ask<WeakLinksDialog>(ActionId::WeakLinks)), 0);
        m_user->document().undoStack().setClean();
        m_user->open(test::sourcePath("sample_data/region/flood.roadmend"));
        auto& dialog = ask<WeakLinksDialog>(ActionId::WeakLinks);
        QVERIFY(rowsOnceAnswered(dialog) > 0);
        const MapView before = m_user->window().canvas().view();
        clickPoint(dialog, 0);
        QVERIFY(m_user->window().canvas().view() != before);
    }

    void aSavedTableSparesTheRoadsAndTheScenario()
    {
        auto& dialog = ask<TradeOffDialog>(ActionId::TradeOff);
        const int rows = rowsOnceAnswered(dialog);
        QVERIFY(rows > 0);
        for (const char* name : {"grid.geojson", "grid.roadmend"}) {
            const QByteArray before = test::contentOf(m_user->folder.filePath(name));
            m_user->chooseNextFile(name);
            test::WindowDriver::clickButton(dialog, "Save the table");
            QCOMPARE(test::contentOf(m_user->folder.filePath(name)), before);
        }
        m_user->chooseNextFile("answer.csv");
        test::WindowDriver::clickButton(dialog, "Save the table");
        QCOMPARE(test::contentOf(m_user->folder.filePath("answer.csv")).count('\n'), rows + 1);
    }

    void aStudyIsCancelledAndRun()
    {
        auto& dialog = ask<StudyDialog>(ActionId::Study);
        pressIn(dialog, "workItOut");
        QVERIFY(dialog.isWorking());
        pressIn(dialog, "workItOut");
        QCOMPARE(rowsOnceAnswered(dialog), 0);
        pressIn(dialog, "workItOut");
        QVERIFY(rowsOnceAnswered(dialog) > 0);
    }
};

ROADMEND_SUITE(AnalysisMenuTest)
#include "AnalysisMenuTest.moc"
