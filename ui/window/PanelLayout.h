#pragma once

#include "ui/panels/DetailsPanel.h"

#include <QObject>

class QDockWidget;

namespace roadmend {

class MainWindow;

/// Gives the map the room of any panel that has nothing to say: before there is a plan, and while the planner draws.
class PanelLayout : public QObject {
    Q_OBJECT

public:
    PanelLayout(MainWindow& window, QDockWidget* planDock);

    /// Folds what an opened scenario does not need.
    void reset();
    /// Takes the keys to the map, or from there to each panel in turn.
    void focusNextPanel();

private:
    void followTool();
    void followSearch();
    void showPlanIfNeeded();
    void bringRoutesIntoSight();

    MainWindow& m_window;
    QDockWidget* m_planDock;
    bool m_drawing = false;
    bool m_planNeeded = false;
    bool m_awaitsRoutes = false;
    /// What gave way to drawing.
    std::optional<DetailsTab> m_foldedTab;
};

} // namespace roadmend
