#pragma once

#include "ui/canvas/tools/JoinTool.h"
#include "ui/window/Actions.h"

#include <QMenu>
#include <QPointer>

class QActionGroup;
class QToolBar;

namespace roadmend {

/// The map's tools, of which one is chosen at a time.
class ToolMenu : public QMenu {
    Q_OBJECT

public:
    ToolMenu(MapCanvas& canvas, Actions& actions, const JoinTool::Join& join, QWidget* parent);
    ~ToolMenu() override;

    /// The tools that draw damage, with the shapes behind one button.
    void addButtonsTo(QToolBar& bar);

private:
    QAction* addTool(const ActionSpec& spec, std::unique_ptr<MapTool> tool);

    QPointer<MapCanvas> m_canvas;
    Actions& m_actions;
    QActionGroup* m_group;
    std::vector<std::unique_ptr<MapTool>> m_tools;
};

} // namespace roadmend
