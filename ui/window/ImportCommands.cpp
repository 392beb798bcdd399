#include "ui/window/ImportCommands.h"

#include "ui/window/Actions.h"
#include "ui/window/FileMenu.h"
#include "ui/window/MainWindow.h"

#include <QFileInfo>

namespace roadmend {

ImportCommands::ImportCommands(MainWindow& window) : QObject(&window), m_window(window)
{
    auto* menu = new QMenu(tr("&Import"), &window);
    window.fileMenu().insertMenu(window.action("save"), menu);
    addCommand(menu, {"importDamage", tr("&Damage…"), tr("Import…")});
    addCommand(menu, {"importPeople", tr("&People…"), tr("Import…")});
    addCommand(menu, {"roadSettings", tr("&Road settings…"), tr("Settings…")});
    addCommand(menu, {"checkNetwork", tr("&Check the network"), tr("Check")});
}

void ImportCommands::openRoads(const QStringList& paths)
{
    const QString path = QFileInfo(paths.front()).absoluteFilePath();
    m_window.job(tr("Opening %1").arg(QFileInfo(path).fileName()))
        .run([path](const Task& task) { return openProject(path, task); },
             [this, path](OpenedProject opened) { m_window.fileMenu().adopt(std::move(opened), path); });
}

} // namespace roadmend
