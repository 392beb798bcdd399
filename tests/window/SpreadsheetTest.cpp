#include "tests/window/WindowDriver.h"
#include "ui/panels/MessageBar.h"
#include "ui/panels/tables/CellText.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QGuiApplication>

using namespace roadmend;

class SpreadsheetTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::WindowDriver> m_user;

    static void control(QWidget* table, Qt::Key key) { QTest::keyClick(table, key, Qt::ControlModifier); }
    QString message() { return m_user->window().messages().text(); }

    void paste(DetailsTab table, int row, int column, const QString& text)
    {
        QGuiApplication::clipboard()->setText(text);
        control(m_user->clickCell(table, row, column), Qt::Key_V);
    }

    QList<double> people() const
    {
        QList<double> counts;
        for (const Place& place : m_user->scenario().places)
            counts << place.people;
        return counts;
    }

private slots:
    void init()
    {
        m_user = std::make_unique<test::WindowDriver>();
        m_user->openGrid();
        m_user->document().apply("Places",
                                 {.places = {{"C", {0, 0}, 1500}, {"A", {1000, 0}, 20}, {"B", {2000, 0}, 30}}});
        for (const double x : {500, 1500, 2500})
            m_user->click({x, 2000});
    }

    void cleanup() { m_user.reset(); }

    void aRangeIsCopiedAndPastedAsOneStep()
    {
        m_user->clickCell(DetailsTab::Places, 0, 0);
        control(m_user->clickCell(DetailsTab::Places, 1, 1, Qt::ShiftModifier), Qt::Key_C);
        QCOMPARE(QGuiApplication::clipboard()->text(), "C\t1500\nA\t20\n");
        const Scenario before = m_user->scenario();
        paste(DetailsTab::Places, 1, 0, "Lhota\t1,200\r\n\"Say \"\"B\"\"\"\t7\r\n");
        QCOMPARE(people(), (QList<double>{1500, 1200, 7}));
        QCOMPARE(m_user->scenario().places[2].name, "Say \"B\"");
        m_user->press(ActionId::Undo);
        QVERIFY(m_user->scenario() == before);
    }

    void aPasteFollowsTheOrderOnScreen()
    {
        m_user->clickCell(DetailsTab::Places, 0, 0)->model()->sort(1);
        paste(DetailsTab::Places, 0, 1, "900\n800\n700");
        QCOMPARE(people(), (QList<double>{700, 900, 800}));
    }

    void oneBadCellRefusesAllAndSaysWhy_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("reason");
        QTest::newRow("word") << "5\nmany" << "Row 2, People: “many” is not a number";
        QTest::newRow("negative") << "5\n-3" << "the least is 0";
        QTest::newRow("fraction") << "2.5" << "not a whole number";
        QTest::newRow("blank") << "5\n\n6" << "needs a value";
        QTest::newRow("too many") << "1\n2\n3\n4" << "room for 3";
        QTest::newRow("read only") << "5\tFlooded" << "cannot be changed";
        QTest::newRow("choice") << "5\tConnected\tUrgent" << "Usual, First, Deadline";
    }

    void oneBadCellRefusesAllAndSaysWhy()
    {
        QFETCH(QString, text);
        QFETCH(QString, reason);
        paste(DetailsTab::Places, 0, 1, text);
        QCOMPARE(people(), (QList<double>{1500, 20, 30}));
        QVERIFY2(message().contains(reason), qPrintable(message()));
    }

    void aTypedValueIsRefusedWithItsReason()
    {
        m_user->editCell(DetailsTab::Sites, 0, 1, "soon");
        QCOMPARE(m_user->scenario().sites[0].repairTime, 2 * oneHour);
        QVERIFY2(message().contains("“soon” is not a length of time"), qPrintable(message()));
    }

    void fillDownRepeatsTheTopCell()
    {
        m_user->editCell(DetailsTab::Sites, 0, 1, "45 min");
        control(m_user->clickCell(DetailsTab::Sites, 2, 1, Qt::ShiftModifier), Qt::Key_D);
        QCOMPARE(std::ranges::count(m_user->scenario().sites, 45 * oneMinute, &Site::repairTime), 3);
    }

    void aPastedTimeOutlastsTheKindBesideIt()
    {
        QAbstractItemView* table = m_user->clickCell(DetailsTab::Sites, 0, 0);
        QTest::keyClick(table, Qt::Key_Right);
        QGuiApplication::clipboard()->setText("washout\t2 h\nMud\t7");
        control(table, Qt::Key_V);
        const std::vector<Site>& sites = m_user->scenario().sites;
        QVERIFY(sites[0].kind == "washout" && sites[1].kind == "mud" && sites[2].kind.empty());
        QVERIFY(sites[0].repairTime == 2 * oneHour && sites[1].repairTime == 7 * oneHour);
    }

    void theWholeTablePastesBackUnchanged()
    {
        for (const DetailsTab tab : {DetailsTab::Sites, DetailsTab::Places}) {
            const Scenario before = m_user->scenario();
            QAbstractItemView* table = m_user->clickCell(tab, 0, 0);
            QTest::keyClick(table, Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
            QCOMPARE(CellText::split(QGuiApplication::clipboard()->text()).size(), 4);
            control(table, Qt::Key_V);
            QVERIFY(m_user->scenario() == before);
            QCOMPARE(message(), "");
        }
    }
};

ROADMEND_SUITE(SpreadsheetTest)
#include "SpreadsheetTest.moc"
