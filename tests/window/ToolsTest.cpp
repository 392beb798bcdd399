#include "tests/window/WindowDriver.h"
#include "ui/panels/common/DurationEdit.h"
#include "ui/panels/map/MapCard.h"
#include "ui/panels/steps/DamageForm.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QToolButton>

using namespace roadmend;

class ToolsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::WindowDriver> m_user;

    /// The gesture blocks these links, and is exactly one step to undo and redo.
    void expectOneStep(const QString& links, const std::function<void()>& gesture)
    {
        const Scenario before = m_user->scenario();
        gesture();
        const Scenario after = m_user->scenario();
        QCOMPARE(m_user->blocked(), links);
        QVERIFY(after != before);
        m_user->press(ActionId::Undo);
        QVERIFY(m_user->scenario() == before);
        m_user->press(ActionId::Redo);
        QVERIFY(m_user->scenario() == after);
    }

    void cutOffCorner()
    {
        m_user->click({3500, 4000});
        m_user->click({4000, 3500});
    }

    void typePeople(const QString& people)
    {
        QVERIFY(m_user->find<MapCard>());
        m_user->type(m_user->find<MapCard>()->findChild<QDoubleSpinBox*>(), people);
    }

private slots:
    void init()
    {
        m_user = std::make_unique<test::WindowDriver>();
        m_user->openGrid();
    }

    void cleanup() { m_user.reset(); }

    void clickBlocksAndUnblocks()
    {
        expectOneStep("h12", [&] { m_user->click({1500, 2030}); });
        m_user->click({1500, 2500});
        expectOneStep("", [&] { m_user->click({1520, 2000}); });
    }

    void cutOffPartTakesColour()
    {
        const QPoint nearCorner = m_user->dotsOf({4130, 4130});
        const QRgb ground = m_user->picture().pixel(nearCorner);
        cutOffCorner();
        QVERIFY(m_user->picture().pixel(nearCorner) != ground);
        m_user->press(ActionId::Undo);
        QCOMPARE(m_user->picture().pixel(nearCorner), ground);
    }

    void barrier()
    {
        m_user->press(ActionId::BarrierTool);
        expectOneStep("h00 h01", [&] { m_user->drag({{500, -300}, {500, 1300}}); });
        expectOneStep("h00 h01 h33 v33", [&] {
            m_user->click({2500, 3500});
            m_user->click({3500, 3500});
            m_user->doubleClick({3500, 2500});
        });
    }

    void polygon()
    {
        m_user->press(ActionId::PolygonTool);
        m_user->click({100, 100});
        m_user->key(Qt::Key_Escape);
        expectOneStep("h12 h22 v21 v22", [&] {
            for (const Point corner : {Point{1500, 1500}, {2500, 1500}, {2500, 2500}, {500, 3500}})
                m_user->click(corner);
            m_user->key(Qt::Key_Backspace);
            m_user->doubleClick({1500, 2500});
        });
    }

    void lasso()
    {
        m_user->press(ActionId::LassoTool);
        expectOneStep("h01 h11 v10 v11", [&] { m_user->drag({{600, 600}, {1400, 600}, {1400, 1400}, {600, 1400}}); });
    }

    void circleIsReshapedMovedAndDeleted()
    {
        m_user->press(ActionId::CircleTool);
        expectOneStep("h11", [&] { m_user->drag({{1500, 1000}, {1800, 1000}}); });
        m_user->press(ActionId::SelectTool);
        expectOneStep("h01 h11 h21 v10 v11 v20 v21", [&] { m_user->drag({{1800, 1000}, {2150, 1000}}); });
        expectOneStep("h03 h13 h23 v12 v13 v22 v23", [&] { m_user->drag({{1500, 1400}, {1500, 3400}}); });
        expectOneStep("", [&] { m_user->key(Qt::Key_Delete); });
        QVERIFY(m_user->scenario().zones.empty());
    }

    void corridorTakesItsWidth()
    {
        m_user->press(ActionId::CorridorTool);
        expectOneStep("v10", [&] { m_user->drag({{700, 500}, {1000, 500}, {1300, 500}}); });
        expectOneStep("h00 h01 h10 h11 v10 v11",
                      [&] { m_user->type(m_user->find<DamageForm>()->findChild<QDoubleSpinBox*>(), "1140"); });
    }

    void theAreaButtonStandsForTheLastShape()
    {
        for (const ActionId shape : {ActionId::LassoTool, ActionId::CorridorTool, ActionId::LassoTool}) {
            m_user->press(shape);
            const auto* button = m_user->find<QToolButton>("areaTool");
            QVERIFY(button->isChecked() && button->defaultAction() == m_user->window().action(shape));
        }
    }

    void eraser()
    {
        cutOffCorner();
        m_user->click({500, 0});
        m_user->press(ActionId::EraserTool);
        expectOneStep("h00", [&] { m_user->drag({{3300, 4300}, {4300, 3300}}); });
    }

    void mapAndTableSelectEachOtherAndEditTogether()
    {
        cutOffCorner();
        m_user->click({500, 0});
        m_user->press(ActionId::SelectTool);
        m_user->key(Qt::Key_Escape);
        m_user->drag({{3200, 3200}, {4400, 4400}}, Qt::ShiftModifier);
        m_user->window().showDetails(DetailsTab::Sites);
        QCOMPARE(m_user->table(DetailsTab::Sites)->selectionModel()->selectedRows().size(), 2);
        expectOneStep("h00 h34 v43", [&] { m_user->type(m_user->find<DurationEdit>(), "1:30"); });
        QCOMPARE(std::ranges::count(m_user->scenario().sites, 90 * oneMinute, &Site::repairTime), 2);

        m_user->editCell(DetailsTab::Sites, 0, 1, "45 min");
        QCOMPARE(m_user->document().selectedSites(), std::vector{0});
        QCOMPARE(m_user->scenario().sites[0].repairTime, 45 * oneMinute);
    }

    void basesArePlacedAndDragged()
    {
        m_user->press(ActionId::BaseTool);
        expectOneStep("", [&] { m_user->click({1100, 900}); });
        QVERIFY(m_user->scenario().crews.at(0).base == (Point{1000, 1000}));
        m_user->type(m_user->find<QSpinBox>("crewCount"), "2");
        expectOneStep("", [&] { m_user->drag({{1000, 1000}, {2000, 2100}}); });
        expectOneStep("", [&] { m_user->click({4000, 0}); });
        m_user->click({4000, 0});
        expectOneStep("", [&] { m_user->type(m_user->window().focusWidget(), "3"); });
        QCOMPARE(std::ranges::count(m_user->scenario().crews, Point{2000, 2000}, &Crew::base), 2);
        QCOMPARE(std::ranges::count(m_user->scenario().crews, Point{4000, 0}, &Crew::base), 3);
        m_user->type(m_user->find<QSpinBox>("crewCount"), "1");
        QCOMPARE(std::ranges::count(m_user->scenario().crews, Point{4000, 0}, &Crew::base), 3);
        QCOMPARE(m_user->scenario().crews.size(), 4U);
    }

    void placesAreAddedAndDragged()
    {
        cutOffCorner();
        m_user->press(ActionId::PlaceTool);
        expectOneStep("h34 v43", [&] {
            m_user->click({1000, 1000});
            typePeople("250");
        });
        QCOMPARE(m_user->document().partition()->peopleCutOff(), 0);
        expectOneStep("h34 v43", [&] { m_user->drag({{1000, 1000}, {4000, 4000}}); });
        QCOMPARE(m_user->document().partition()->peopleCutOff(), 250);
    }

    void clickOnAPartSetsItsPopulation()
    {
        cutOffCorner();
        m_user->press(ActionId::SelectTool);
        for (const int people : {365, 40}) {
            expectOneStep("h34 v43", [&] {
                m_user->click({4120, 4120});
                typePeople(QString::number(people));
            });
            QCOMPARE(m_user->document().partition()->peopleCutOff(), people);
        }
    }

    void navigationKeepsThePointUnderThePointer()
    {
        MapCanvas& canvas = m_user->window().canvas();
        const QPoint at = m_user->dotsOf({1000, 3000});
        const double before = canvas.view().metresPerDot;
        QWheelEvent wheel(at, canvas.mapToGlobal(at), {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&canvas, &wheel);
        QVERIFY(canvas.view().metresPerDot < 0.8 * before);
        QVERIFY((m_user->dotsOf({1000, 3000}) - at).manhattanLength() <= 2);

        for (const Qt::MouseButton button : {Qt::LeftButton, Qt::MiddleButton}) {
            const QPoint target = m_user->dotsOf({2000, 2600});
            m_user->drag({{1500, 3300}, {2000, 2600}}, {}, button);
            QVERIFY((m_user->dotsOf({1500, 3300}) - target).manhattanLength() <= 2);
        }
        QVERIFY(!m_user->document().isModified());
    }

    void durationsAreReadAsPeopleWriteThem()
    {
        for (const char* text : {"2.5", "2,5 h", "2:30", "2h30", "2 h 30 min", "150 min", "9000s", "0 d 2.5"})
            QCOMPARE(DurationEdit::parseSeconds(text), 9000);
        for (const char* text : {"", "soon", "-1", "2 x", "30 min 2 h", "99999999"})
            QVERIFY2(!DurationEdit::parseSeconds(text), text);
    }
};

ROADMEND_SUITE(ToolsTest)
#include "ToolsTest.moc"
