#include "ui/window/ViewMenu.h"

#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/MapPainter.h"
#include "ui/window/Actions.h"
#include "ui/window/Appearance.h"
#include "ui/window/MainWindow.h"

#include <QActionGroup>
#include <QDockWidget>

namespace roadmend {

ViewMenu::ViewMenu(MainWindow& window, Appearance& appearance) : QMenu(tr("&View"), &window)
{
    Document& document = window.document();
    MapCanvas& canvas = window.canvas();
    const auto zoom = [&canvas](double factor) {
        return [&canvas, factor] { canvas.zoomBy(factor, canvas.view().frame.center()); };
    };
    needingRoads(addCommand(this, {"zoomIn", tr("Zoom &in")}, zoom(1.6)), document)
        ->setShortcuts({QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal, Qt::Key_Plus});
    needingRoads(addCommand(this, {"zoomOut", tr("Zoom &out")}, zoom(1 / 1.6)), document)
        ->setShortcuts({QKeySequence::ZoomOut, Qt::Key_Minus});
    needingRoads(
        addCommand(this, {"fitAll", tr("&Fit all roads"), {}, "fit", Qt::Key_F}, [&canvas] { canvas.fitAll(); }),
        document);
    const auto fitDamage = [&canvas, &document] {
        Box area = document.resultIsCurrent() ? routeBounds(*document.result(), document.focusCrew()) : Box();
        if (area.isEmpty() || document.focusCrew() == none)
            for (const Blockage& blockage : document.scenario().blockages)
                area.include(boundsOf(document.network().line(blockage.link)));
        if (!area.isEmpty())
            canvas.fit(area);
    };
    needingRoads(addCommand(this, {"fitDamage", tr("Fit the &damage and routes"), {}, nullptr, Qt::Key_D}, fitDamage),
                 document);

    addSeparator();
    QMenu* panels = addMenu(tr("&Panels"));
    connect(panels, &QMenu::aboutToShow, this, [panels, &window] {
        panels->clear();
        for (const QDockWidget* dock : window.findChildren<QDockWidget*>())
            panels->addAction(dock->toggleViewAction());
    });
    needingRoads(panels->menuAction(), document);
    needingRoads(addCommand(this, {"resetLayout", tr("&Reset the panels")}, [&window] { window.resetLayout(); }),
                 document);
    addSeparator();
    addChoices(
        tr("&Theme"),
        {{tr("As the system"), {}}, {tr("Light"), QStringLiteral("light")}, {tr("Dark"), QStringLiteral("dark")}},
        Appearance::theme(), [&appearance](const QString& theme) { appearance.setTheme(theme); });
    // Each language is named in itself, so that it can be found from any other.
    addChoices(tr("&Language"),
               {{tr("As the system"), {}},
                {QStringLiteral("English"), QStringLiteral("en")},
                {QStringLiteral("Čeština"), QStringLiteral("cs")}},
               Appearance::language(), [&appearance](const QString& language) { appearance.setLanguage(language); });
}

void ViewMenu::addChoices(const QString& title, const QList<std::pair<QString, QString>>& choices,
                          const QString& chosen, const std::function<void(const QString&)>& choose)
{
    QMenu* menu = addMenu(title);
    auto* group = new QActionGroup(menu);
    for (const auto& choice : choices) {
        QAction* action = menu->addAction(choice.first, menu, [choose, value = choice.second] { choose(value); });
        action->setObjectName(choice.second);
        action->setCheckable(true);
        action->setChecked(choice.second == chosen);
        group->addAction(action);
    }
}

} // namespace roadmend
