#include "ui/window/HelpMenu.h"

#include "ui/panels/MessageBar.h"
#include "ui/window/Actions.h"
#include "ui/window/MainWindow.h"
#include "ui/window/Manual.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QMessageBox>
#include <QPlainTextEdit>

namespace roadmend {

HelpMenu::HelpMenu(MainWindow& window) : QMenu(tr("&Help"), &window)
{
    window.commands().add(this, {ActionId::Manual, tr("&Help on what I am doing"), {}, nullptr, Qt::Key_F1}, [&window] {
        const QWidget* focus = window.focusWidget();
        Manual::showTopic(window.document().hasRoads() ? Manual::topicOf(focus) : QStringLiteral("tutorial.md"),
                          &window);
    });
    window.commands().add(this, {ActionId::Tutorial, tr("&Tutorial")},
                          [&window] { Manual::showTopic(QStringLiteral("tutorial.md"), &window); });
    qApp->installEventFilter(this);
    window.commands().add(this, {ActionId::Keys, tr("&Mouse and keys")},
                          [this, &window] { showPage(tr("Mouse and keys"), keys(window.commands())); });
    window.commands().add(this, {ActionId::Log, tr("Message &log")},
                          [this, &window] { showPage(tr("Message log"), window.messages().log().join(u'\n')); });
    addSeparator();
    window.commands().add(this, {ActionId::About, tr("&About Roadmend")}, [&window] {
        QMessageBox::about(&window, tr("About Roadmend"),
                           tr("Roadmend %1 plans the routes of road repair crews after a disaster.\n\nIt builds on the "
                              "ant colony method of Vodák, Bíl and Křivánková (2018), and on Qt, GDAL, PROJ and Boost.")
                               .arg(QStringLiteral(ROADMEND_VERSION)));
    });
}

bool HelpMenu::eventFilter(QObject* watched, QEvent* event)
{
    // A dialog is out of reach of the window's shortcuts.
    if (event->type() != QEvent::ShortcutOverride || static_cast<QKeyEvent*>(event)->key() != Qt::Key_F1)
        return false;
    const auto* widget = qobject_cast<QWidget*>(watched);
    auto* dialog = widget ? qobject_cast<QDialog*>(widget->window()) : nullptr;
    if (!dialog || qobject_cast<Manual*>(dialog))
        return false;
    Manual::showTopic(Manual::topicOf(widget), dialog);
    event->accept();
    return true;
}

QString HelpMenu::keys(const Actions& actions)
{
    const auto line = [](const QString& input, const QString& effect) { return input + u'\t' + effect; };
    const auto keyName = [](Qt::Key key) { return QKeySequence(key).toString(QKeySequence::NativeText); };
    QStringList lines{line(tr("Wheel"), tr("Zoom at the pointer; Ctrl for finer steps")),
                      line(tr("Middle drag"), tr("Move the map; with Shift, zoom to a box")),
                      line(tr("Space + drag"), tr("Move the map under any tool")),
                      line(tr("Right click"), tr("End a shape, or list what can be done there")),
                      line(tr("Arrows"), tr("Move the map under a cross; with Shift, in small steps")),
                      line(keyName(Qt::Key_Enter), tr("Click at the cross; twice to finish a shape")),
                      line(keyName(Qt::Key_Escape), tr("Cancel a shape and clear the selection")),
                      QString()};
    for (const auto& [id, action] : actions.all())
        if (!action->shortcut().isEmpty())
            lines << line(action->shortcut().toString(QKeySequence::NativeText), action->text().remove(u'&'));
    return lines.join(u'\n');
}

void HelpMenu::showPage(const QString& title, const QString& text)
{
    auto* dialog = new QDialog(parentWidget());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* page = new QPlainTextEdit(text);
    page->setAccessibleName(title);
    page->setReadOnly(true);
    page->setTabStopDistance(140);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(page);
    layout->addWidget(buttons);
    dialog->resize(600, 560);
    dialog->show();
}

} // namespace roadmend
