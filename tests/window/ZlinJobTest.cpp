#include "core/network/SpatialIndex.h"
#include "tests/window/WindowDriver.h"
#include "ui/dialogs/importing/PeopleImportDialog.h"
#include "ui/dialogs/importing/RoadImportDialog.h"
#include "ui/document/Edits.h"

#include <QApplication>
#include <QFileDialog>
#include <QListView>
#include <QPushButton>
#include <QSettings>

using namespace roadmend;

/// A new user's first plan on real roads. Every press of a mouse button counts as a click, wherever it lands.
class ZlinJobTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::WindowDriver> m_user;
    int m_clicks = 0;

    bool eventFilter(QObject*, QEvent* event) override
    {
        // An event that a widget passes on to its parent is no longer spontaneous.
        if (event->spontaneous() &&
            (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseButtonDblClick))
            ++m_clicks;
        return false;
    }

    template <typename Dialog>
    void importFile(ActionId action, const QString& name)
    {
        m_user->whenShown<QFileDialog>([name](QFileDialog& dialog) {
            auto* files =
                dialog.findChild<QAbstractItemView*>(dialog.viewMode() == QFileDialog::List ? "listView" : "treeView");
            const QModelIndexList found = files->model()->match(files->model()->index(0, 0, files->rootIndex()),
                                                                Qt::DisplayRole, name, 1, Qt::MatchExactly);
            if (found.isEmpty())
                return false;
            QTest::mouseClick(files->viewport(), Qt::LeftButton, {}, files->visualRect(found.front()).center());
            QTest::keyClick(files, Qt::Key_Return);
            return true;
        });
        m_user->whenShown<Dialog>([](Dialog& dialog) {
            auto* accept = dialog.template findChild<QPushButton*>("accept");
            if (!accept->isEnabled())
                return false;
            QTest::mouseClick(accept, Qt::LeftButton);
            return true;
        });
        m_user->press(action);
        m_user->activate();
    }

    Point placeCalled(const std::string& name) const
    {
        return std::ranges::find(m_user->scenario().places, name, &Place::name)->at;
    }

    /// Fails where something floats over the point, as a real click would then miss the map.
    void clickMap(Point at)
    {
        QCoreApplication::processEvents();
        MapCanvas& canvas = m_user->window().canvas();
        QCOMPARE(m_user->window().childAt(canvas.mapTo(&m_user->window(), m_user->dotsOf(at))), &canvas);
        m_user->click(at);
    }

    double mapShare()
    {
        QCoreApplication::processEvents();
        return m_user->window().canvas().width() * m_user->window().canvas().height() / (1366.0 * 768);
    }

private slots:
    void cleanup()
    {
        qApp->removeEventFilter(this);
        m_user.reset();
        QSettings().remove("lastFolder");
    }

    void theFirstPlanTakesAtMostTwentyClicks()
    {
        SKIP_WITHOUT_REFERENCE_DATA();
        QSettings().setValue("lastFolder", test::referencePath("data/cz-zlin"));
        m_user = std::make_unique<test::WindowDriver>();
        m_user->application.runner.parameters().iterations = 5;
        qApp->installEventFilter(this);

        importFile<RoadImportDialog>(ActionId::Open, "silnice.shp");
        importFile<PeopleImportDialog>(ActionId::ImportPeople, "obce.shp");
        QVERIFY(m_user->scenario().places.size() > 300);
        const RoadNetwork& network = m_user->document().network();
        for (const char* village :
             {"Držková", "Rusava", "Hošťálková", "Vizovice", "Luhačovice", "Bojkovice", "Strání", "Koryčany"})
            clickMap(middleOf(network, {network.index().nearestLink(placeCalled(village), 10'000).link}));
        QCOMPARE(m_user->scenario().sites.size(), 8U);
        m_user->press(ActionId::CorridorTool);
        const double shareWhileDrawing = mapShare();
        m_user->drag(
            {placeCalled("Hovězí"), placeCalled("Halenkov"), placeCalled("Nový Hrozenkov"), placeCalled("Karolinka")});
        QVERIFY(m_user->scenario().sites.size() > 8);
        m_user->press(ActionId::BaseTool);
        clickMap(placeCalled("Vsetín"));
        QTest::keyClicks(QApplication::focusWidget(), "2");
        clickMap(placeCalled("Zlín"));
        m_user->plan();

        qInfo("%d clicks; the map has %.1f %% of the screen while drawing.", m_clicks, 100 * shareWhileDrawing);
        QVERIFY(crewsByBase(*m_user->document().partition()) == (std::vector<std::vector<int>>{{0, 1}, {2}}));
        QVERIFY(m_user->document().planIsCurrent() && m_user->document().plan()->figures.peopleReconnected > 0);
        // The eight blockages, the valley, the two bases and Plan cannot take fewer than twelve.
        QVERIFY(m_clicks >= 12 && m_clicks <= 20);
        QVERIFY(shareWhileDrawing >= 0.6);
    }
};

ROADMEND_SUITE(ZlinJobTest)
#include "ZlinJobTest.moc"
