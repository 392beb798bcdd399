#pragma once

#include "tests/support/Suite.h"
#include "ui/canvas/MapCanvas.h"
#include "ui/window/Application.h"
#include "ui/window/MainWindow.h"

#include <QTemporaryDir>

class QAbstractItemView;

namespace roadmend::test {

/// A real window on a laptop's screen, worked with mouse and key events. Positions are on the map plane.
class WindowDriver {
public:
    /// Starts empty.
    WindowDriver();

    /// Opens a grid of 5 by 5 nodes, a kilometre apart from (0, 0). "h12" leads east from (1000, 2000), and "v12"
    /// north.
    void openGrid();
    void open(const QString& path);

    MainWindow& window() { return application.window(); }
    Document& document() { return application.document; }
    const Scenario& scenario() const { return application.document.scenario(); }
    template <typename Widget>
    Widget* find(const char* name = "")
    {
        return *name ? window().findChild<Widget*>(QLatin1String(name)) : window().findChild<Widget*>();
    }

    /// Calls `work` while a dialog of this kind is on show, until it returns true.
    template <typename Dialog>
    void whenShown(const std::function<bool(Dialog&)>& work)
    {
        auto* timer = new QTimer(&window());
        QObject::connect(timer, &QTimer::timeout, timer, [this, timer, work] {
            if (auto* dialog = find<Dialog>(); dialog && dialog->isVisible() && work(*dialog))
                timer->stop();
        });
        timer->start(10);
    }

    /// Answers the next file dialog with this name in `folder`, and agrees to replace what is there.
    void chooseNextFile(const QString& name);

    /// With no window manager, nothing gives the keys back after a pop-up or a dialog.
    void activate();
    /// Clicks the action's button, after opening the list or the panel that it is in.
    void press(ActionId action);
    /// The first whose text begins so.
    static void clickButton(const QWidget& parent, const QString& text);
    QPoint dotsOf(Point at) { return window().canvas().view().toDots(at).toPoint(); }
    void click(Point at, Qt::KeyboardModifiers modifiers = {});
    void doubleClick(Point at);
    void drag(const std::vector<Point>& path, Qt::KeyboardModifiers modifiers = {},
              Qt::MouseButton button = Qt::LeftButton);
    void key(Qt::Key key);
    /// Replaces an editor's text, and presses Enter.
    static void type(QWidget* editor, const QString& text);
    QAbstractItemView* table(DetailsTab tab);
    /// Brings up a table and clicks a cell of it.
    QAbstractItemView* clickCell(DetailsTab table, int row, int column, Qt::KeyboardModifiers modifiers = {});
    void editCell(DetailsTab table, int row, int column, const QString& text);
    /// Presses Plan and waits for the end.
    void plan();
    /// The map once it is sharp.
    QImage picture();

    /// The keys of the blocked links, sorted and joined by spaces.
    QString blocked() const;

    QTemporaryDir folder;
    Application application;
};

} // namespace roadmend::test
