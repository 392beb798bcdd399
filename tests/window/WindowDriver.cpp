#include "tests/window/WindowDriver.h"

#include "core/formats/AtomicFile.h"
#include "core/formats/geo/GeoLibraries.h"
#include "ui/window/FileMenu.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSignalSpy>
#include <QToolButton>

namespace roadmend::test {
namespace {

constexpr int patienceMs = 60000;

} // namespace

WindowDriver::WindowDriver()
{
    static const bool ready = (initialiseGeoLibraries(), true);
    window().resize(1366, 740);
    window().show();
    QVERIFY(ready && QTest::qWaitForWindowActive(&window()));
}

void WindowDriver::openGrid()
{
    const QString road =
        R"({"type":"Feature","properties":{"id":"%1%2%3","time":60},"geometry":{"type":"LineString","coordinates":[[%2e3,%3e3],[%4e3,%5e3]]}})";
    QStringList roads;
    for (int along = 0; along < 4; ++along)
        for (int across = 0; across < 5; ++across)
            roads << road.arg('h').arg(along).arg(across).arg(along + 1).arg(across)
                  << road.arg('v').arg(across).arg(along).arg(across).arg(along + 1);
    writeWholeFile(folder.filePath("grid.geojson"),
                   R"({"type":"FeatureCollection","features":[)" + roads.join(',').toUtf8() + "]}");
    writeWholeFile(
        folder.filePath("grid.roadmend"),
        R"({"format":"roadmend-scenario","version":1,"crews":[],"blocked":[],"network":{"path":"grid.geojson",
                       "crs":"local","id_field":"id","time_field":"time","junctions":"ends","snap_m":0}})");
    open(folder.filePath("grid.roadmend"));
    window().canvas().fit({-600, -600, 4600, 4600});
}

void WindowDriver::open(const QString& path)
{
    QSignalSpy opened(&document(), &Document::opened);
    window().fileMenu().open({path});
    QVERIFY(opened.wait(patienceMs));
    picture();
}

void WindowDriver::chooseNextFile(const QString& name)
{
    whenShown<QFileDialog>([path = folder.filePath(name)](QFileDialog& dialog) {
        dialog.setOption(QFileDialog::DontConfirmOverwrite);
        // A file that is selected in the list would outrank the name.
        dialog.findChild<QAbstractItemView*>("listView")->clearSelection();
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        static_cast<QDialog&>(dialog).accept();
        return !dialog.isVisible();
    });
}

void WindowDriver::clickButton(const QWidget& parent, const QString& text)
{
    for (QPushButton* button : parent.findChildren<QPushButton*>())
        if (button->text().remove('&').startsWith(text))
            return QTest::mouseClick(button, Qt::LeftButton);
    QFAIL(qPrintable(text));
}

void WindowDriver::activate()
{
    QCoreApplication::processEvents();
    window().activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window()));
}

void WindowDriver::press(ActionId action)
{
    QCoreApplication::processEvents();
    QAction* wanted = window().action(action);
    for (QObject* owner : wanted->associatedObjects()) {
        if (auto* button = qobject_cast<QAbstractButton*>(owner); button && button->isVisible()) {
            QTest::mouseClick(button, Qt::LeftButton, {}, {button->height() / 2, button->height() / 2});
            return QCoreApplication::processEvents();
        }
    }
    if (QMenu* shapes = find<QToolButton>("areaTool")->menu(); shapes->actions().contains(wanted)) {
        shapes->popup({});
        QTest::mouseClick(shapes, Qt::LeftButton, {}, shapes->actionGeometry(wanted).center());
        return activate();
    }
    QVERIFY2(action != ActionId::ShowPlan && window().action(ActionId::ShowPlan)->isVisible(),
             qPrintable(wanted->text()));
    press(ActionId::ShowPlan);
    press(action);
}

void WindowDriver::click(Point at, Qt::KeyboardModifiers modifiers)
{
    QTest::mouseClick(&window().canvas(), Qt::LeftButton, modifiers, dotsOf(at));
}

void WindowDriver::doubleClick(Point at)
{
    click(at);
    QTest::mouseDClick(&window().canvas(), Qt::LeftButton, {}, dotsOf(at));
    QTest::mouseRelease(&window().canvas(), Qt::LeftButton, {}, dotsOf(at));
}

void WindowDriver::drag(const std::vector<Point>& path, Qt::KeyboardModifiers modifiers, Qt::MouseButton button)
{
    MapCanvas& canvas = window().canvas();
    QList<QPoint> dots;
    for (const Point point : path)
        dots << dotsOf(point);
    QTest::mousePress(&canvas, button, modifiers, dots.front());
    for (const QPoint dot : dots) {
        QMouseEvent move(QEvent::MouseMove, dot, canvas.mapToGlobal(dot), Qt::NoButton, button, modifiers);
        QApplication::sendEvent(&canvas, &move);
        canvas.repaint();
    }
    QTest::mouseRelease(&canvas, button, modifiers, dots.back());
}

void WindowDriver::key(Qt::Key key)
{
    QTest::keyClick(&window().canvas(), key);
}

void WindowDriver::type(QWidget* editor, const QString& text)
{
    QVERIFY(editor);
    QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(editor, text);
    // A list of suggestions takes the keys while it is open.
    QWidget* popup = QApplication::activePopupWidget();
    QTest::keyClick(popup ? popup : editor, Qt::Key_Return);
    QCoreApplication::processEvents();
}

QAbstractItemView* WindowDriver::table(DetailsTab tab)
{
    return qobject_cast<QAbstractItemView*>(window().details().page(tab));
}

QAbstractItemView* WindowDriver::clickCell(DetailsTab table, int row, int column, Qt::KeyboardModifiers modifiers)
{
    window().showDetails(table);
    QCoreApplication::processEvents();
    QAbstractItemView* view = this->table(table);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers,
                      view->visualRect(view->model()->index(row, column)).center());
    return view;
}

void WindowDriver::editCell(DetailsTab table, int row, int column, const QString& text)
{
    QAbstractItemView* view = clickCell(table, row, column);
    QTest::keyClick(view, Qt::Key_F2);
    type(view->indexWidget(view->currentIndex()), text);
}

void WindowDriver::plan()
{
    QSignalSpy planned(&application.runner, &PlanRunner::planned);
    QTest::mouseClick(find<QPushButton>("planButton"), Qt::LeftButton);
    QVERIFY(planned.wait(patienceMs));
    QCoreApplication::processEvents();
}

QImage WindowDriver::picture()
{
    QCoreApplication::processEvents();
    return QTest::qWaitFor([this] { return window().canvas().isSharp(); }, patienceMs)
               ? window().canvas().grab().toImage()
               : QImage();
}

QString WindowDriver::blocked() const
{
    QStringList keys;
    for (const Site& site : scenario().sites)
        keys << QString::fromStdString(application.document.network().link(site.link).key);
    keys.sort();
    return keys.join(' ');
}

} // namespace roadmend::test
