#include "ui/window/ViewMenu.h"

#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/MapPainter.h"
#include "ui/window/Actions.h"
#include "ui/window/Appearance.h"
#include "ui/window/MainWindow.h"
#include "ui/window/PanelLayout.h"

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
    needingRoads(window.commands().add(this, {ActionId::ZoomIn, tr("Zoom &in"), {}, "plus"}, zoom(1.6)), document)
        ->setShortcuts({QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal, Qt::Key_Plus});
    needingRoads(window.commands().add(this, {ActionId::ZoomOut, tr("Zoom &out"), {}, "minus"}, zoom(1 / 1.6)),
                 document)
        ->setShortcuts({QKeySequence::ZoomOut, Qt::Key_Minus});
    needingRoads(window.commands().add(this, {ActionId::FitAll, tr("&Fit all roads"), {}, "fit", Qt::Key_F},
                                       [&canvas] { canvas.fitAll(); }),
                 document);
    const auto fitDamage = [&canvas, &document] {
        Box area = document.planIsCurrent() ? routeBounds(*document.plan(), document.focusCrew()) : Box();
        if (area.isEmpty() || document.focusCrew() == none)
            for (const Site& site : document.scenario().sites)
                area.include(boundsOf(document.network().line(site.link)));
        if (!area.isEmpty())
            canvas.fit(area);
    };
    needingRoads(window.commands().add(
                     this, {ActionId::FitDamage, tr("Fit the &damage and routes"), {}, nullptr, Qt::Key_D}, fitDamage),
                 document);

    addSeparator();
    addPanelCommands(window);
    QMenu* panels = addMenu(tr("&Panels"));
    connect(panels, &QMenu::aboutToShow, this, [panels, &window] {
        panels->clear();
        for (const QDockWidget* dock : window.docks())
            panels->addAction(dock->toggleViewAction());
    });
    needingRoads(panels->menuAction(), document);
    needingRoads(window.commands().add(this, {ActionId::ResetLayout, tr("&Reset the panels")},
                                       [&window] { window.resetLayout(); }),
                 document);
    addSeparator();
    addChoices(window.commands(), tr("&Theme"),
               {{{ActionId::Unlisted, tr("As the system")}, {}},
                {{ActionId::Light, tr("Light")}, "light"},
                {{ActionId::Dark, tr("Dark")}, "dark"}},
               Appearance::theme(), [&appearance](const QString& theme) { appearance.setTheme(theme); });
    // Each language is named in itself, so that it can be found from any other.
    addChoices(window.commands(), tr("&Language"),
               {{{ActionId::Unlisted, tr("As the system")}, {}},
                {{ActionId::English, "English"}, "en"},
                {{ActionId::Czech, "Čeština"}, "cs"}},
               Appearance::language(), [&appearance](const QString& language) { appearance.setLanguage(language); });
}

void ViewMenu::addPanelCommands(MainWindow& window)
{
    const auto add = [&](const ActionSpec& spec, const std::function<void()>& act = {}) {
        needingRoads(window.commands().add(this, spec, act), window.document());
    };
    add({ActionId::ShowPlan, tr("&Show the plan"), {}, "panel"});
    add({ActionId::Layers, tr("Le&gend and layers"), {}, "layers", Qt::CTRL | Qt::Key_L});
    add({ActionId::Tables, tr("Ta&bles"), {}, "table", Qt::CTRL | Qt::Key_T}, [&window] {
        if (window.details().showsInput()) {
            window.details().fold();
            return window.canvas().setFocus();
        }
        window.showDetails(DetailsTab::Sites);
        window.details().page(DetailsTab::Sites)->setFocus();
    });
    add({ActionId::NextPanel, tr("Go to the &next panel"), {}, nullptr, Qt::Key_F6},
        [&window] { window.panels().focusNextPanel(); });
}

void ViewMenu::addChoices(Actions& actions, const QString& title, const QList<std::pair<ActionSpec, QString>>& choices,
                          const QString& chosen, const std::function<void(const QString&)>& choose)
{
    QMenu* menu = addMenu(title);
    auto* group = new QActionGroup(menu);
    for (const auto& choice : choices) {
        QAction* action = actions.add(menu, choice.first, [choose, value = choice.second] { choose(value); });
        action->setCheckable(true);
        action->setChecked(choice.second == chosen);
        group->addAction(action);
    }
}

} // namespace roadmend
