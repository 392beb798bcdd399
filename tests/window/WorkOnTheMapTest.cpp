#include "tests/window/WindowDriver.h"
#include "ui/cartography/Wording.h"
#include "ui/document/Edits.h"
#include "ui/panels/MessageBar.h"
#include "ui/panels/common/DurationEdit.h"
#include "ui/panels/map/MapCard.h"
#include "ui/panels/plan/PlanPanel.h"

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

using namespace roadmend;

/// On the grid, with a village in a corner that two sites cut off, and a crew at (0, 0).
class WorkOnTheMapTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::WindowDriver> m_user;

    MapCanvas& canvas() { return m_user->window().canvas(); }
    MapCard* card() { return m_user->find<MapCard>(); }
    QString facts() { return card() ? card()->findChild<QLabel*>("cardFacts")->text() : QString(); }

    double mapShare()
    {
        QTest::qWait(20);
        return canvas().width() * canvas().height() / (1366.0 * 768);
    }

    void chooseFromMenu(Point at, const QString& entry)
    {
        QTest::mouseClick(&canvas(), Qt::RightButton, {}, m_user->dotsOf(at));
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu);
        for (QAction* action : menu->actions())
            if (action->text().startsWith(entry))
                return QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
        QFAIL(qPrintable(entry));
    }

private slots:
    void init()
    {
        m_user = std::make_unique<test::WindowDriver>();
        m_user->openGrid();
        m_user->document().edit("People",
                                [](Scenario& scenario) { scenario.places = {{"<b>Corner</b>", {4000, 4000}, 500}}; });
        m_user->click({3500, 4000});
        m_user->click({4000, 3500});
        m_user->press(ActionId::BaseTool);
        m_user->click({0, 0});
    }

    void cleanup() { m_user.reset(); }

    void panelsGiveWayToDrawingAndTheGroundStays()
    {
        QVERIFY(mapShare() >= 0.6);
        const QPoint before = m_user->dotsOf({1000, 3000});
        const QRect frame = canvas().geometry();
        m_user->window().messages().post(Severity::Warning, "A warning");
        QVERIFY(mapShare() >= 0.6 && m_user->window().messages().isVisible() &&
                m_user->window().messages().height() > 20);
        QCOMPARE(canvas().geometry(), frame);
        m_user->window().showDetails(DetailsTab::Sites);
        QVERIFY(mapShare() < 0.6);
        QVERIFY((m_user->dotsOf({1000, 3000}) - before).manhattanLength() <= 1);

        m_user->plan();
        QVERIFY(m_user->window().planPanel().isVisible());
        m_user->press(ActionId::BlockTool);
        QVERIFY(mapShare() >= 0.6);
        m_user->press(ActionId::SelectTool);
        QVERIFY(m_user->window().planPanel().isVisible());
        QVERIFY(m_user->window().details().shownTab() == DetailsTab::Timeline);
    }

    void theSearchIsWatchedAndThenTheRoutesAreInSight()
    {
        canvas().fit({1900, 1900, 2100, 2100});
        QTest::mouseClick(m_user->find<QPushButton>("planButton"), Qt::LeftButton);
        QVERIFY(m_user->window().details().shownTab() == DetailsTab::Convergence);
        QTRY_VERIFY_WITH_TIMEOUT(m_user->window().details().shownTab() == DetailsTab::Timeline, 30'000);
        QTest::qWait(20);
        QVERIFY(canvas().view().visible().contains({0, 0}) && canvas().view().visible().contains({3500, 3500}));
        const double before = canvas().view().metresPerDot;
        m_user->press(ActionId::ZoomIn);
        QVERIFY(canvas().view().metresPerDot < before);
    }

    void aSitesCardEditsItAndLeavesWithIt()
    {
        m_user->plan();
        m_user->click({3500, 4000});
        QVERIFY(card() && canvas().rect().contains(card()->geometry()));
        QVERIFY(!card()->geometry().contains(m_user->dotsOf({3500, 4000})));
        m_user->type(card()->findChild<DurationEdit*>(), "5 h");
        QCOMPARE(m_user->scenario().sites.at(0).repairTime, 5 * oneHour);
        m_user->click({3500, 4000});
        QTest::mouseClick(card()->findChild<QPushButton*>("removeItem"), Qt::LeftButton);
        QCOMPARE(m_user->blocked(), "v43");
        QVERIFY(!card());
    }

    void aPlacesCardTellsWhatItWaitsFor()
    {
        m_user->plan();
        m_user->click({4000, 4000});
        QVERIFY2(facts().contains("is opened by Crew 1"), qPrintable(facts()));
        for (const QLabel* label : card()->findChildren<QLabel*>())
            QVERIFY(!label->text().contains("<b>") || label->textFormat() == Qt::PlainText);
        QTest::keyClick(card()->findChild<QComboBox*>(), Qt::Key_Down);
        QVERIFY(m_user->scenario().places[0].dueAt == 0);
        QTest::keyClicks(card()->findChild<QLineEdit*>(), "Unmeant");
        QTest::keyClick(card()->findChild<QLineEdit*>(), Qt::Key_Escape);
        QVERIFY(!card());
        QCOMPARE(m_user->scenario().places[0].name, "<b>Corner</b>");
    }

    void aRoutesCardShowsItsCrewAlone()
    {
        m_user->plan();
        m_user->click(middleOf(m_user->document().network(), m_user->document().plan()->routes[0].at(2)));
        QCOMPARE(m_user->document().focusCrew(), 0);
        QVERIFY2(facts().contains("It reconnects 500 people"), qPrintable(facts()));
        m_user->type(card()->findChild<QLineEdit*>(), "North");
        QCOMPARE(m_user->scenario().crews[0].name, "North");
        m_user->click({1500, 1500});
        QCOMPARE(m_user->document().focusCrew(), none);
    }

    void aBasesCardLeavesWhenTheBaseIsUndone()
    {
        QTest::keyClicks(m_user->window().focusWidget(), "4");
        m_user->document().undoStack().undo();
        QVERIFY(!card() && m_user->scenario().crews.empty());
    }

    void aBaseKeepsItsNameUnlessItIsLeftBehind()
    {
        const auto nameOf = [this](int crew) { return Wording::baseName(*m_user->document().partition(), crew); };
        test::WindowDriver::type(m_user->find<QLineEdit>("baseName"), "North depot");
        Edits edits(m_user->document());
        edits.setCrewCount(0, 3);
        edits.removeCrews({0});
        m_user->drag({{0, 0}, {500, 0}, {1000, 0}});
        QVERIFY(m_user->scenario().crews[0].base == (Point{1000, 0}));
        QCOMPARE(nameOf(0), "North depot");
        edits.moveBase({4000, 3000}, {1});
        QCOMPARE(nameOf(0), "North depot");
        QCOMPARE(nameOf(1), "<b>Corner</b>");
    }

    void theRightButtonOffersWhatCanBeDoneThere()
    {
        chooseFromMenu({1500, 2000}, "Block the road here");
        QCOMPARE(m_user->blocked(), "h12 h34 v43");
        chooseFromMenu({3500, 4000}, "Remove this site");
        QCOMPARE(m_user->blocked(), "h12 v43");
        chooseFromMenu({4000, 4000}, "Reconnect it first");
        QVERIFY(m_user->scenario().places[0].dueAt == 0);
        chooseFromMenu({3000, 1000}, "Add a base here");
        chooseFromMenu({0, 0}, "Remove this base");
        QVERIFY(m_user->scenario().crews.size() == 1 && m_user->scenario().crews[0].base == (Point{3000, 1000}));

        m_user->press(ActionId::BarrierTool);
        m_user->click({500, 500});
        m_user->click({500, 1500});
        QTest::mouseClick(&canvas(), Qt::RightButton);
        QVERIFY(!QApplication::activePopupWidget());
        QCOMPARE(m_user->blocked(), "h01 h12 v43");
    }

    void compareSaysWhoGainsAndWhoWaits()
    {
        m_user->document().edit("A second corner", [](Scenario& scenario) {
            scenario.goal.returnToBase = false;
            scenario.places = {{"Far", {4000, 4000}, 1000}, {"Near", {4000, 0}, 1}};
        });
        m_user->press(ActionId::BlockTool);
        m_user->click({3500, 0});
        m_user->click({4000, 500});
        for (const Objective aim : {Objective::Time, Objective::People}) {
            m_user->document().edit("Aim", [aim](Scenario& scenario) { scenario.goal.objective = aim; });
            m_user->plan();
            m_user->press(ActionId::KeepPlan);
        }
        const QStringList lines = m_user->find<QLabel>("whoGains")->text().split('\n');
        QCOMPARE(lines.size(), 3);
        QVERIFY2(lines[0].startsWith("“Most people soonest, 1 crew") && lines[0].contains("against “Finish soonest"),
                 qPrintable(lines[0]));
        QVERIFY2(lines[1].startsWith("Reconnected sooner: Far (2 h"), qPrintable(lines[1]));
        QVERIFY2(lines[2].startsWith("Waiting longer: Near (2 h"), qPrintable(lines[2]));
    }
};

ROADMEND_SUITE(WorkOnTheMapTest)
#include "WorkOnTheMapTest.moc"
