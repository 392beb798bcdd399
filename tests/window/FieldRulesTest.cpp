#include "core/formats/AtomicFile.h"
#include "tests/support/Program.h"
#include "tests/support/Suite.h"
#include "tests/window/WindowDriver.h"
#include "ui/cartography/HoursText.h"
#include "ui/panels/common/DurationEdit.h"
#include "ui/panels/map/MapCard.h"
#include "ui/panels/steps/CatalogueDialog.h"
#include "ui/window/FileMenu.h"

#include <QComboBox>
#include <QDateTimeEdit>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>

using namespace roadmend;

/// On the grid, whose links are a kilometre and a minute long.
class FieldRulesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::WindowDriver> m_user;

    const Site& site(int index = 0) { return m_user->scenario().sites.at(index); }

    void expectStretch(int index, double from, double to)
    {
        QVERIFY2(std::abs(site(index).from - from) < 0.02 && std::abs(site(index).to - to) < 0.02,
                 qPrintable(QStringLiteral("%1 to %2").arg(site(index).from).arg(site(index).to)));
    }

    void chooseKind(const QString& name)
    {
        auto* kinds = m_user->find<QComboBox>("siteKind");
        for (int steps = kinds->findText(name); steps > 0; --steps)
            QTest::keyClick(kinds, Qt::Key_Down);
    }

private slots:
    void init()
    {
        m_user = std::make_unique<test::WindowDriver>();
        m_user->openGrid();
    }

    void cleanup()
    {
        m_user.reset();
        saveUserCatalogue(SiteCatalogue::standard());
    }

    void aSiteIsClickedStretchedAndMadeWhole()
    {
        m_user->click({1200, 2000});
        m_user->click({1800, 2000});
        expectStretch(0, 0.19, 0.21);
        expectStretch(1, 0.79, 0.81);
        QVERIFY(m_user->document().siteNames().of(0) != m_user->document().siteNames().of(1));
        m_user->drag({{1800, 2000}, {1500, 2000}});
        expectStretch(1, 0.5, 0.81);
        // It stops at its neighbour.
        m_user->drag({{1500, 2000}, {1050, 2000}});
        expectStretch(1, 0.21, 0.81);
        m_user->press(ActionId::SelectTool);
        m_user->click({1500, 2000});
        QTest::mouseClick(m_user->find<QPushButton>("wholeLink"), Qt::LeftButton);
        QCOMPARE(m_user->scenario().sites.size(), 1U);
        QVERIFY(site().stretch().isWholeLink());
    }

    void aDragFollowsTheRoadRoundACorner()
    {
        m_user->drag({{1400, 2000}, {1900, 2000}, {2000, 2200}, {2000, 2600}});
        QCOMPARE(m_user->blocked(), "h12 v22");
        const bool eastFirst = m_user->document().network().link(site().link).key == "h12";
        expectStretch(eastFirst ? 0 : 1, 0.4, 1);
        expectStretch(eastFirst ? 1 : 0, 0, 0.6);
    }

    void aKindGivesTheTimeUnlessThePlannerDid()
    {
        m_user->click({1500, 2000});
        chooseKind("Washout");
        QCOMPARE(site().kind, "washout");
        QCOMPARE(site().repairTime, 24 * oneHour);
        QCOMPARE(site().crewsMax, 2);
        m_user->type(m_user->find<DurationEdit>(), "5");
        QTest::keyClick(m_user->find<QComboBox>("siteKind"), Qt::Key_Up);
        QCOMPARE(site().kind, "rockfall");
        QCOMPARE(site().repairTime, 5 * oneHour);
        m_user->click({500, 0});
        QCOMPARE(site(1).repairTime, 16 * oneHour);
    }

    void anEditedCatalogueServesNewSitesOnly()
    {
        m_user->click({1500, 2000});
        chooseKind("Fallen trees");
        m_user->whenShown<CatalogueDialog>([](CatalogueDialog& dialog) {
            QAbstractItemModel* kinds = dialog.findChild<RecordTable*>()->model();
            kinds->setData(kinds->index(0, 1), 7.0 * oneHour);
            dialog.accept();
            return true;
        });
        m_user->window().action(ActionId::Catalogues)->trigger();
        m_user->click({500, 0});
        QCOMPARE(site(0).repairTime, 2 * oneHour);
        QCOMPARE(site(1).repairTime, 7 * oneHour);
    }

    void aCatalogueIsImportedAndExported()
    {
        writeWholeFile(m_user->folder.filePath("ours.csv"), "kind,usual_h,max_h\nsnow,7,9\n");
        CatalogueDialog dialog(&m_user->window());
        dialog.show();
        m_user->chooseNextFile("ours.csv");
        test::WindowDriver::clickButton(dialog, "Import a table");
        QTRY_COMPARE_WITH_TIMEOUT(dialog.findChild<RecordTable*>()->model()->rowCount(), 1, 30'000);
        const auto warns = [](const QLabel* label) { return label->isVisible() && label->text().contains("max_h"); };
        QVERIFY(std::ranges::any_of(dialog.findChildren<QLabel*>(), warns));
        m_user->chooseNextFile("shared.csv");
        test::WindowDriver::clickButton(dialog, "Export the table");
        QVERIFY(test::contentOf(m_user->folder.filePath("shared.csv")).contains("\"snow\",7,7,7,"));
    }

    void hoursStayOnTheClockWhenTheStartMoves()
    {
        m_user->press(ActionId::BaseTool);
        m_user->click({0, 0});
        auto* start = m_user->find<QDateTimeEdit>("workStart");
        QVERIFY(!start->isVisible());
        m_user->type(m_user->find<QComboBox>("workingHours")->lineEdit(), "7-19:30");
        QVERIFY(m_user->scenario().crews[0].shift == (Shift{0, 750 * oneMinute}));
        QVERIFY(start->isVisible());
        start->setTime({9, 0});
        QVERIFY(m_user->scenario().crews[0].shift == (Shift{22 * oneHour, 750 * oneMinute}));
        for (const char* text : {"6 am to 6 pm", "25-3", "soon", "618"})
            QVERIFY2(!HoursText::parse(text), text);

        const Millis wall = m_user->scenario().clock.wallTime(0);
        m_user->window().action(ActionId::Advanced)->trigger();
        for (const char* typed : {"Asia/Kathmandu", "Atlantis"}) {
            m_user->type(m_user->find<QComboBox>("timeZone")->lineEdit(), typed);
            QCOMPARE(QString::fromStdString(m_user->scenario().clock.zoneName()), "Asia/Kathmandu");
        }
        QCOMPARE(m_user->scenario().clock.wallTime(0), wall);
        QVERIFY(m_user->scenario().crews[0].shift == (Shift{22 * oneHour, 750 * oneMinute}));
    }

    void aGatewayCutsOffTheBasesOwnTown()
    {
        m_user->document().edit("People",
                                [](Scenario& scenario) { scenario.places = {{"Corner", {4000, 4000}, 500}}; });
        m_user->click({3500, 4000});
        m_user->click({4000, 3500});
        m_user->press(ActionId::BaseTool);
        m_user->click({4000, 4000});
        QCOMPARE(m_user->document().partition()->peopleCutOff(), 0);
        m_user->window().action(ActionId::GatewayTool)->trigger();
        m_user->click({0, 0});
        QCOMPARE(m_user->document().partition()->peopleCutOff(), 500);
        m_user->plan();
        QVERIFY(m_user->find<QLabel>("headline")->text().endsWith("all reconnected within 2 h 1 min"));
        m_user->clickCell(DetailsTab::Places, 0, 2);
        QVERIFY(m_user->find<QLabel>("reasons")->text().contains("is opened by Crew 1 at 2:01"));
        m_user->document().selectSites({1 - m_user->document().plan()->figures.repairs.at(0).site});
        QVERIFY(m_user->find<QLabel>("reasons")->text().contains("another way round"));
        m_user->click({3500, 4000});
        QTest::keyClicks(m_user->find<MapCard>()->findChild<QLineEdit*>("siteNote"), "Gas main");
        QCOMPARE(site().note, "Gas main");
        QVERIFY(m_user->document().planIsCurrent());
    }

    void onlyANewScenarioTakesTheNewDefaults()
    {
        const auto addPeople = [this] {
            m_user->document().edit("People", [](Scenario& scenario) { scenario.places = {{"Town", {0, 0}, 5}}; });
        };
        addPeople();
        QVERIFY(m_user->scenario().goal == Goal());
        m_user->window().fileMenu().adopt({{m_user->document().scenarioFile().roads}},
                                          m_user->folder.filePath("grid.geojson"));
        QVERIFY(m_user->scenario().goal == (Goal{.reconnectTo = ReconnectTo::Main}));
        addPeople();
        QVERIFY(m_user->scenario().goal ==
                (Goal{.objective = Objective::People, .minPeople = 1, .reconnectTo = ReconnectTo::Main}));
    }
};

ROADMEND_SUITE(FieldRulesTest)
#include "FieldRulesTest.moc"
