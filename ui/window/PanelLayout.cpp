#include "ui/window/PanelLayout.h"

#include "ui/canvas/MapCanvas.h"
#include "ui/cartography/MapPainter.h"
#include "ui/window/MainWindow.h"

#include <QApplication>
#include <QDockWidget>

namespace roadmend {
namespace {

/// The panel also leads on from issued orders and from an update that has no plan yet.
bool hasPlanOrOrders(const Document& document)
{
    return document.plan() || !document.log().isEmpty();
}

} // namespace

PanelLayout::PanelLayout(MainWindow& window, QDockWidget* planDock)
    : QObject(&window), m_window(window), m_planDock(planDock)
{
    PlanRunner& runner = window.runner();
    connect(&window.document(), &Document::planChanged, this, &PanelLayout::showPlanIfNeeded);
    connect(&runner, &PlanRunner::runningChanged, this, &PanelLayout::showPlanIfNeeded);
    connect(&window.canvas(), &MapCanvas::toolChanged, this, &PanelLayout::followTool);
    connect(&runner, &PlanRunner::started, this, [this, &runner] {
        if (!runner.isLive())
            followSearch();
    });
    connect(window.action(ActionId::Plan), &QAction::triggered, this, [this, &runner] {
        if (runner.isRunning())
            followSearch();
    });
    connect(&runner, &PlanRunner::planned, this, &PanelLayout::bringRoutesIntoSight);

    QAction* showPlan = window.action(ActionId::ShowPlan);
    connect(showPlan, &QAction::triggered, planDock, [planDock] {
        planDock->show();
        planDock->raise();
    });
    const auto offerPlan = [showPlan, planDock, &window] {
        showPlan->setVisible(hasPlanOrOrders(window.document()) && planDock->isHidden());
    };
    connect(planDock->toggleViewAction(), &QAction::toggled, showPlan, offerPlan);
    connect(&window.document(), &Document::planChanged, showPlan, offerPlan);
    offerPlan();
}

void PanelLayout::reset()
{
    m_foldedTab.reset();
    m_drawing = !m_window.action(ActionId::SelectTool)->isChecked();
    m_planNeeded = hasPlanOrOrders(m_window.document());
    m_planDock->setVisible(m_planNeeded);
    m_planDock->raise();
    if (m_window.document().planIsCurrent())
        m_window.details().showTab(DetailsTab::Timeline);
    else
        m_window.details().fold();
}

void PanelLayout::followTool()
{
    m_drawing = !m_window.action(ActionId::SelectTool)->isChecked();
    DetailsPanel& details = m_window.details();
    if (m_drawing && details.shownTab() && !details.showsInput()) {
        m_foldedTab = details.shownTab();
        details.fold();
    } else if (!m_drawing) {
        if (const auto tab = std::exchange(m_foldedTab, std::nullopt);
            tab && !details.shownTab() && m_window.document().plan())
            details.showTab(*tab);
    }
    showPlanIfNeeded();
}

void PanelLayout::followSearch()
{
    if (m_window.document().scenario().crews.empty())
        return;
    m_drawing = false;
    m_planNeeded = m_awaitsRoutes = true;
    m_planDock->show();
    m_planDock->raise();
    m_window.details().followSearch();
}

void PanelLayout::showPlanIfNeeded()
{
    const PlanRunner& runner = m_window.runner();
    const bool hasNews = hasPlanOrOrders(m_window.document()) || (runner.isRunning() && m_planNeeded);
    // Only a change is followed, so that a panel which the planner has opened or closed stays so.
    if (const bool needed = hasNews && (!m_drawing || runner.isLive()); std::exchange(m_planNeeded, needed) != needed)
        m_planDock->setVisible(needed);
}

void PanelLayout::bringRoutesIntoSight()
{
    if (!std::exchange(m_awaitsRoutes, false) || !m_window.document().planIsCurrent())
        return;
    // The map must have given way to the panels first.
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    const CheckedPlan& plan = *m_window.document().plan();
    const Box routes = routeBounds(plan);
    const Box seen = m_window.canvas().view().visible();
    if (!plan.figures.repairs.empty() &&
        !(seen.contains({routes.minX, routes.minY}) && seen.contains({routes.maxX, routes.maxY})))
        m_window.canvas().reveal(routes);
}

void PanelLayout::focusNextPanel()
{
    QList<QWidget*> panels{&m_window.canvas()};
    for (QDockWidget* dock : m_window.docks())
        if (!dock->visibleRegion().isEmpty())
            panels << dock->widget();
    const auto current = std::ranges::find_if(
        panels, [](const QWidget* panel) { return panel->isAncestorOf(QApplication::focusWidget()); });
    for (qsizetype next = current - panels.begin() + 1; next < panels.size(); ++next) {
        for (QWidget* control = panels[next]->nextInFocusChain(); control != panels[next];
             control = control->nextInFocusChain())
            if (panels[next]->isAncestorOf(control) && control->isVisible() && control->isEnabled() &&
                (control->focusPolicy() & Qt::TabFocus) != 0)
                return control->setFocus(Qt::TabFocusReason);
    }
    m_window.canvas().setFocus();
}

} // namespace roadmend
