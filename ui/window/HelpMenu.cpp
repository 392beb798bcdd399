#include "ui/window/HelpMenu.h"

#include "ui/panels/MessageBar.h"
#include "ui/window/Actions.h"
#include "ui/window/MainWindow.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QMessageBox>
#include <QPlainTextEdit>

namespace roadmend {

HelpMenu::HelpMenu(MainWindow& window) : QMenu(tr("&Help"), &window)
{
    window.commands().add(this, {ActionId::Keys, tr("&Mouse and keys"), {}, nullptr, Qt::Key_F1},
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

QString HelpMenu::keys(const Actions& actions)
{
    QStringList lines{tr("Wheel\tZoom at the pointer; Ctrl for finer steps"),
                      tr("Middle drag\tMove the map; with Shift, zoom to a box"),
                      tr("Space + drag\tMove the map under any tool"),
                      tr("Arrows\tMove the map"),
                      tr("Enter\tFinish a shape, or click the middle of the map"),
                      tr("Esc\tCancel a shape and clear the selection"),
                      QString()};
    for (const auto& [id, action] : actions.all())
        if (!action->shortcut().isEmpty())
            lines << action->shortcut().toString(QKeySequence::NativeText) + u'\t' + action->text().remove(u'&');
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
