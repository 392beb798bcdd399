#include "tests/window/WindowDriver.h"
#include "ui/panels/map/MapCard.h"
#include "ui/window/FileMenu.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>

#include <QMenu>
#include <random>

using namespace roadmend;

/// A seeded user who does anything at any moment. ROADMEND_RANDOM_ACTIONS makes the run longer.
class RandomUseTest : public QObject {
    Q_OBJECT

    std::mt19937 m_random{static_cast<unsigned>(qEnvironmentVariableIntValue("ROADMEND_RANDOM_SEED"))};
    std::unique_ptr<test::WindowDriver> m_user;
    Scenario m_start;
    QStringList m_faults;
    int m_stepsUndone = 0;
    int m_plansShown = 0;

    int below(qsizetype count) { return static_cast<int>(m_random() % count); }

    template <typename T>
    T oneOf(std::initializer_list<T> choices)
    {
        return choices.begin()[below(std::ssize(choices))];
    }

    void trigger(std::initializer_list<ActionId> actions) { m_user->window().action(oneOf(actions))->trigger(); }

    /// On a base, a site, a zone's corner, a place or a road, or anywhere.
    Point somewhere()
    {
        const Scenario& scenario = m_user->scenario();
        const RoadNetwork& network = m_user->document().network();
        const auto middleOf = [&](LinkId link) { return network.line(link)[network.line(link).size() / 2]; };
        const int kind = below(7);
        if (kind == 0 && !scenario.crews.empty())
            return scenario.crews[below(std::ssize(scenario.crews))].base;
        if (kind == 1 && !scenario.sites.empty())
            return roadmend::middleOf(network, scenario.sites[below(std::ssize(scenario.sites))].stretch());
        if (kind == 2 && !scenario.zones.empty())
            return scenario.zones[below(std::ssize(scenario.zones))].points.front();
        if (kind == 3 && !scenario.places.empty())
            return scenario.places[below(std::ssize(scenario.places))].at;
        if (kind < 6)
            return middleOf(below(network.linkCount()));
        const MapView view = m_user->window().canvas().view();
        return view.toMap(QPoint{below(qRound(view.frame.width())), below(qRound(view.frame.height()))});
    }

    void dragNearby()
    {
        const double step = m_user->window().canvas().view().metresPerDot;
        std::vector<Point> path{somewhere()};
        for (int leg = below(3); leg >= 0; --leg)
            path.push_back({path.back().x + step * (below(81) - 40), path.back().y + step * (below(81) - 40)});
        m_user->drag(path, oneOf<Qt::KeyboardModifier>({Qt::NoModifier, Qt::NoModifier, Qt::ShiftModifier}),
                     oneOf({Qt::LeftButton, Qt::LeftButton, Qt::LeftButton, Qt::MiddleButton}));
    }

    void editSomeCell()
    {
        const DetailsTab table =
            oneOf({DetailsTab::Sites, DetailsTab::Crews, DetailsTab::Places, DetailsTab::Reconnections});
        QAbstractItemView* view = m_user->clickCell(table, below(3), below(table == DetailsTab::Sites ? 12 : 6));
        QTest::keyClick(view, oneOf({Qt::Key_F2, Qt::Key_F2, Qt::Key_F2, Qt::Key_Delete, Qt::Key_Return}));
        if (below(3) == 0)
            QTest::keyClick(view, oneOf({Qt::Key_C, Qt::Key_V, Qt::Key_D}), Qt::ControlModifier);
        if (QWidget* editor = view->indexWidget(view->currentIndex()))
            m_user->type(editor, oneOf({"0", "3", "1:30", "250", "-1", "<b>x", "Des", "Imp", "Crew 2", "22-6", "Exc",
                                        "First", "Clears"}));
    }

    void workTheCard()
    {
        if (!m_user->find<MapCard>()) {
            trigger({ActionId::SelectTool});
            m_user->click(somewhere());
        }
        const auto* card = m_user->find<MapCard>();
        if (!card)
            return;
        QList<QWidget*> fields = card->findChildren<QWidget*>();
        fields.removeIf(
            [](const QWidget* field) { return !field->isVisible() || field->focusPolicy() == Qt::NoFocus; });
        QWidget* field = fields[below(fields.size())];
        field->setFocus();
        QTest::keyClick(field, oneOf({Qt::Key_Up, Qt::Key_Down, Qt::Key_Space, Qt::Key_2, Qt::Key_Return}));
        if (QWidget* list = QApplication::activePopupWidget())
            list->close();
    }

    void useTheMenu()
    {
        QTest::mouseClick(&m_user->window().canvas(), Qt::RightButton, {}, m_user->dotsOf(somewhere()));
        if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
            menu->close();
            menu->actions()[below(menu->actions().size())]->trigger();
        }
    }

    void viewOrRestoreAKeptPlan()
    {
        Document& document = m_user->document();
        if (document.viewedPlan())
            document.restoreViewedPlan();
        else if (!document.scenarioFile().keptPlans.empty())
            document.viewKeptPlan(below(std::ssize(document.scenarioFile().keptPlans)));
    }

    void openSample()
    {
        m_user->open(
            test::sourcePath(oneOf({"sample_data/region/storm.roadmend", "sample_data/region/storm.roadmend",
                                    "sample_data/region/flood.roadmend", "sample_data/sioux-falls/event.roadmend"})));
        m_start = m_user->scenario();
    }

    void startWindow()
    {
        m_user.reset();
        m_user = std::make_unique<test::WindowDriver>();
        connect(&m_user->document(), &Document::planChanged, this, [this] { ++m_plansShown; });
        connect(&m_user->document(), &Document::message, this, [this](Severity, const QString& text) {
            if (text.contains("please report this"))
                m_faults << text;
        });
        openSample();
    }

    void undoEverything()
    {
        QUndoStack& history = m_user->document().undoStack();
        for (; history.canUndo(); ++m_stepsUndone)
            history.undo();
        QVERIFY(m_user->scenario() == m_start);
        QVERIFY(m_user->document().scenarioFile().keptPlans.empty());
        QVERIFY(history.isClean());
    }

    void checkSites()
    {
        const std::vector<Site>& sites = m_user->scenario().sites;
        for (int index = 0; const Site& site : sites) {
            QVERIFY(0 <= site.from && site.from < site.to && site.to <= 1);
            QCOMPARE(m_user->document().partition()->siteWithin(site.stretch()), index++);
        }
    }

    void act()
    {
        const std::vector<std::pair<int, std::function<void()>>> weighted{
            {14,
             [this] {
                 trigger({ActionId::SelectTool, ActionId::BlockTool, ActionId::BarrierTool, ActionId::PolygonTool,
                          ActionId::LassoTool, ActionId::CircleTool, ActionId::CorridorTool, ActionId::EraserTool,
                          ActionId::BaseTool, ActionId::PlaceTool, ActionId::GatewayTool});
             }},
            {22, [this] { m_user->click(somewhere()); }},
            {4, [this] { m_user->doubleClick(somewhere()); }},
            {12, [this] { dragNearby(); }},
            {6,
             [this] {
                 m_user->key(oneOf({Qt::Key_Escape, Qt::Key_Return, Qt::Key_Backspace, Qt::Key_Left, Qt::Key_Up}));
             }},
            {10, [this] { trigger({ActionId::Undo, ActionId::Undo, ActionId::Redo, ActionId::Delete}); }},
            {10, [this] { trigger({ActionId::Plan}); }},
            {5,
             [this] {
                 trigger(
                     {ActionId::ZoomIn, ActionId::ZoomOut, ActionId::FitAll, ActionId::FitDamage, ActionId::SelectAll});
             }},
            {4,
             [this] {
                 trigger({ActionId::Live, ActionId::KeepPlan, ActionId::ExportPdf, ActionId::TradeOff,
                          ActionId::CrewCounts, ActionId::WeakLinks});
             }},
            {5,
             [this] {
                 trigger({ActionId::IssueOrders, ActionId::Update, ActionId::Update, ActionId::UpdateLog,
                          ActionId::HowSure});
             }},
            {7, [this] { editSomeCell(); }},
            {6,
             [this] {
                 QTest::keyClick(
                     m_user->find<QComboBox>(oneOf({"siteKind", "siteKind", "workingHours", "reconnectTo"})),
                     oneOf({Qt::Key_Down, Qt::Key_Down, Qt::Key_Up}));
             }},
            {8, [this] { workTheCard(); }},
            {3, [this] { useTheMenu(); }},
            {2, [this] { viewOrRestoreAKeptPlan(); }},
            {2, [this] { m_user->type(m_user->find<QSpinBox>("crewCount"), QString::number(1 + below(7))); }},
            {3,
             [this] {
                 m_user->window().showDetails(
                     oneOf({DetailsTab::Convergence, DetailsTab::Timeline, DetailsTab::Recovery, DetailsTab::Compare}));
             }},
            {3,
             [this] { QTest::keyClick(m_user->find<QSlider>(), oneOf({Qt::Key_PageUp, Qt::Key_End, Qt::Key_Home})); }},
            {1,
             [this] {
                 undoEverything();
                 if (!QTest::currentTestFailed())
                     below(2) == 0 ? openSample() : startWindow();
             }},
        };
        std::vector<int> weights;
        std::ranges::transform(weighted, std::back_inserter(weights), [](const auto& choice) { return choice.first; });
        weighted[std::discrete_distribution<std::size_t>(weights.begin(), weights.end())(m_random)].second();
    }

private slots:
    void nothingBreaksAndUndoRestoresTheStart()
    {
        QTimer answering;
        connect(&answering, &QTimer::timeout, this, [] {
            if (auto* question = qobject_cast<QMessageBox*>(QApplication::activeModalWidget()))
                question->button(QMessageBox::Discard)->click();
            else if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget()))
                dialog->inherits("roadmend::UpdateDialog") ? dialog->accept() : dialog->reject();
        });
        answering.start(40);
        startWindow();
        for (int action = std::max(500, qEnvironmentVariableIntValue("ROADMEND_RANDOM_ACTIONS")); action > 0;
             --action) {
            act();
            QTest::qWait(below(8));
            checkSites();
            QVERIFY2(m_faults.isEmpty() && !QTest::currentTestFailed(), qPrintable(m_faults.join('\n')));
        }
        undoEverything();
        m_user.reset();
        qInfo("%d steps were undone, and the plan changed %d times.", m_stepsUndone, m_plansShown);
        QVERIFY(m_stepsUndone > 20 && m_plansShown > 0);
    }
};

ROADMEND_SUITE(RandomUseTest)
#include "RandomUseTest.moc"
