#include "tests/window/WindowDriver.h"
#include "ui/panels/MessageBar.h"
#include "ui/panels/common/PositionText.h"
#include "ui/panels/map/MapCard.h"
#include "ui/panels/steps/CatalogueDialog.h"
#include "ui/printing/Position.h"
#include "ui/window/Manual.h"

#include <QAbstractButton>
#include <QAccessible>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QTextBrowser>

using namespace roadmend;

class KeyboardAndHelpTest : public QObject {
    Q_OBJECT

    std::unique_ptr<test::WindowDriver> m_user;

    /// To whatever has the keys, as a keyboard does.
    static void hit(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
        QCoreApplication::processEvents();
    }

    void goTo(const QString& text)
    {
        hit(Qt::Key_F, Qt::ControlModifier);
        test::WindowDriver::type(QApplication::focusWidget(), text);
        m_user->activate();
    }

    static QStringList namelessControls(const QWidget& window)
    {
        QStringList nameless;
        for (QWidget* control : window.findChildren<QWidget*>()) {
            const bool takesKeys = (control->focusPolicy() & Qt::TabFocus) != 0 && !control->focusProxy();
            if (!control->isVisible() || !(takesKeys || qobject_cast<QAbstractButton*>(control)) ||
                control->parent()->inherits("QLineEdit"))
                continue;
            const QAccessibleInterface* accessible = QAccessible::queryAccessibleInterface(control);
            // A list's own name is its choice, so it needs a label.
            const bool isLabelled =
                !accessible->relations(QAccessible::Label).isEmpty() || !control->accessibleName().isEmpty();
            if (qobject_cast<QComboBox*>(control) ? !isLabelled : accessible->text(QAccessible::Name).isEmpty())
                nameless << QStringLiteral("%1 in %2")
                                .arg(control->metaObject()->className(), control->parent()->metaObject()->className());
        }
        return nameless;
    }

private slots:
    void init() { m_user = std::make_unique<test::WindowDriver>(); }
    void cleanup() { m_user.reset(); }

    void theWholeJobNeedsNoMouse()
    {
        m_user->openGrid();
        goTo("x 3500, y 4000");
        QVERIFY(m_user->window().canvas().hasFocus());
        hit(Qt::Key_Return);
        hit(Qt::Key_N);
        for (const char* end : {"x 3900, y 3500", "x 4100, y 3500"}) {
            goTo(end);
            hit(Qt::Key_Return);
        }
        hit(Qt::Key_Return);
        QCOMPARE(m_user->blocked(), "h34 v43");
        for (const auto& [tool, position, number] :
             {std::tuple(Qt::Key_P, "x 4000, y 4000", "250"), {Qt::Key_H, "x 0, y 0", "2"}}) {
            hit(tool);
            goTo(position);
            hit(Qt::Key_Return);
            QTest::keyClicks(QApplication::focusWidget(), number);
            hit(Qt::Key_Return);
        }
        hit(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(m_user->document().planIsCurrent() && !m_user->application.runner.isRunning(), 30'000);
        QCOMPARE(m_user->document().plan()->routes.size(), 2U);
        QCOMPARE(m_user->document().plan()->figures.peopleReconnected, 250);

        QSet<QWidget*> reached;
        for (int panel = 0; panel < 4; ++panel) {
            hit(Qt::Key_F6);
            reached << QApplication::focusWidget();
        }
        QVERIFY(reached.size() == 4 && m_user->window().canvas().hasFocus());
        hit(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!m_user->window().isWindowModified());
    }

    void searchTakesPositions()
    {
        m_user->open(test::sourcePath("sample_data/sioux-falls/event.roadmend"));
        const Projection& projection = *m_user->document().scenarioFile().roads.projection;
        const Point node = m_user->document().network().node(3);
        const LonLat at = projection.toLonLat(node).value();
        const QString north = QString::number(at.latitude, 'f', 5);
        const QString west = QString::number(-at.longitude, 'f', 5);
        QCOMPARE(positionText(projection, node), north + "N, " + west + "W");
        for (const char* form : {"%1N, %2W", "W%2 N%1", "%1, -%2", "-%2 %1", "geo:%1,-%2;u=10"}) {
            m_user->window().canvas().fitAll();
            goTo(QString(form).arg(north, west));
            QVERIFY2(distance(m_user->window().canvas().view().centre, node) < 2, form);
        }
        goTo(north + "N, 90.5W");
        QVERIFY(m_user->window().messages().text().contains("outside these roads"));
        QVERIFY(positionsIn("490 15.2", projection).empty() && positionsIn("12N 13S", projection).empty());
    }

    void everyControlHasAName()
    {
        m_user->open(test::sourcePath("sample_data/sioux-falls/event.roadmend"));
        m_user->plan();
        m_user->press(ActionId::KeepPlan);
        QStringList nameless;
        using enum MapItem::Kind;
        for (const MapItem::Kind kind : {Site, Place, NewPlace, Base, Route}) {
            m_user->window().canvas().choose(
                {kind, kind == NewPlace ? none : 0, m_user->document().partition()->basePoint(0)});
            QVERIFY(m_user->find<MapCard>());
            nameless << namelessControls(m_user->window());
        }
        for (const ActionId action : {ActionId::Tables, ActionId::Layers, ActionId::CheckNetwork, ActionId::Advanced,
                                      ActionId::CrewCounts, ActionId::Study, ActionId::Tutorial}) {
            m_user->window().action(action)->trigger();
            nameless << namelessControls(m_user->window());
        }
        nameless.removeDuplicates();
        QCOMPARE(nameless.join("; "), "");
    }

    void helpOpensAtWhatIsBeingDone()
    {
        m_user->openGrid();
        hit(Qt::Key_T, Qt::ControlModifier);
        hit(Qt::Key_F1);
        auto* manual = m_user->find<Manual>();
        QCOMPARE(manual->heading(), "Tables");
        QVERIFY(manual->findChild<QTextBrowser*>()->verticalScrollBar()->value() > 0);
        for (const QString& topic : Manual::topics()) {
            Manual::showTopic(topic, &m_user->window());
            QVERIFY2(!manual->heading().isEmpty(), qPrintable(topic));
        }

        QString heading;
        m_user->whenShown<CatalogueDialog>([&heading](CatalogueDialog& dialog) {
            QTest::keyClick(&dialog, Qt::Key_F1);
            if (const auto* own = dialog.findChild<Manual*>())
                heading = own->heading();
            dialog.reject();
            return true;
        });
        m_user->window().action(ActionId::Catalogues)->trigger();
        QCOMPARE(heading, "The catalogue of kinds");
    }

    void anUntickedBoxShowsInTheDark()
    {
        m_user->window().action(ActionId::Dark)->trigger();
        QCheckBox box;
        const QImage picture = box.grab().toImage();
        m_user->window().action(ActionId::Light)->trigger();
        int lightest = 0;
        for (int x = 0; x < picture.width(); ++x)
            lightest = std::max(lightest, picture.pixelColor(x, picture.height() / 2).lightness());
        QVERIFY(lightest > 140);
    }
};

ROADMEND_SUITE(KeyboardAndHelpTest)
#include "KeyboardAndHelpTest.moc"
