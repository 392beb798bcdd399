#include "ui/window/ToolMenu.h"

#include "ui/canvas/tools/ClickTools.h"
#include "ui/canvas/tools/EraserTool.h"
#include "ui/canvas/tools/SelectTool.h"
#include "ui/canvas/tools/ZoneTool.h"

#include <QActionGroup>
#include <QToolBar>
#include <QToolButton>

namespace roadmend {

ToolMenu::ToolMenu(MapCanvas& canvas, Actions& actions, const JoinTool::Join& join, QWidget* parent)
    : QMenu(tr("&Tools"), parent), m_canvas(&canvas), m_actions(actions), m_group(new QActionGroup(this))
{
    using enum ZoneTool::Kind;
    const auto zoneTool = [&canvas](ZoneTool::Kind kind) { return std::make_unique<ZoneTool>(canvas, kind); };
    QAction* select = addTool({ActionId::SelectTool, tr("&Select and move"), tr("Select"), "select", Qt::Key_S},
                              std::make_unique<SelectTool>(canvas));
    addSeparator();
    QAction* block = addTool({ActionId::BlockTool, tr("&Block or unblock a road"), tr("Block"), "block", Qt::Key_B},
                             std::make_unique<BlockTool>(canvas));
    addTool({ActionId::BarrierTool, tr("Barrier li&ne across roads"), tr("Area: barrier"), "barrier", Qt::Key_N},
            zoneTool(Barrier));
    addTool({ActionId::PolygonTool, tr("Poly&gon of damage"), tr("Area: polygon"), "polygon", Qt::Key_G},
            zoneTool(Polygon));
    addTool({ActionId::LassoTool, tr("Freehand &lasso"), tr("Area: lasso"), "lasso", Qt::Key_L}, zoneTool(Lasso));
    addTool({ActionId::CircleTool, tr("&Circle round an epicentre"), tr("Area: circle"), "circle", Qt::Key_C},
            zoneTool(Circle));
    addTool({ActionId::CorridorTool, tr("Valley or co&rridor"), tr("Area: valley"), "corridor", Qt::Key_R},
            zoneTool(Corridor));
    addTool({ActionId::EraserTool, tr("&Eraser"), {}, "eraser", Qt::Key_E}, std::make_unique<EraserTool>(canvas));
    addSeparator();
    addTool({ActionId::BaseTool, tr("Add a base for t&he crews"), tr("Add a base"), "base", Qt::Key_H},
            std::make_unique<BaseTool>(canvas));
    addTool({ActionId::PlaceTool, tr("Add a &place with people"), tr("Place"), "people", Qt::Key_P},
            std::make_unique<PlaceTool>(canvas));
    addTool({ActionId::GatewayTool, tr("Gate&way to the outside"), {}, nullptr, Qt::Key_W},
            std::make_unique<GatewayTool>(canvas));
    addTool({ActionId::JoinTool, tr("&Join two roads across a gap"), {}, nullptr, Qt::Key_J},
            std::make_unique<JoinTool>(canvas, join));

    // A scenario with damage is opened to be looked at, and looking must not edit it.
    Document& document = canvas.document();
    const auto chooseFirstTool = [select, block, &document] {
        (document.scenario().sites.empty() && !document.viewedPlan() ? block : select)->setChecked(true);
    };
    chooseFirstTool();
    connect(&document, &Document::opened, this, chooseFirstTool);
    connect(&document, &Document::planChanged, this, [select, &document] {
        if (document.viewedPlan())
            select->setChecked(true);
    });
}

ToolMenu::~ToolMenu()
{
    if (m_canvas)
        m_canvas->setTool(nullptr);
}

void ToolMenu::addButtonsTo(QToolBar& bar)
{
    const auto addButton = [&](ActionId tool) {
        bar.addAction(m_actions[tool]);
        static_cast<QToolButton*>(bar.widgetForAction(m_actions[tool]))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    };
    addButton(ActionId::SelectTool);
    addButton(ActionId::BlockTool);

    auto* area = new QToolButton;
    area->setObjectName(QStringLiteral("areaTool"));
    area->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    area->setPopupMode(QToolButton::MenuButtonPopup);
    area->setAutoRaise(true);
    area->setIconSize(bar.iconSize());
    auto* shapes = new QMenu(area);
    area->setMenu(shapes);
    // The button stands for the shape that was used last.
    for (const ActionId id : {ActionId::CorridorTool, ActionId::PolygonTool, ActionId::LassoTool, ActionId::CircleTool,
                              ActionId::BarrierTool}) {
        QAction* shape = m_actions[id];
        shapes->addAction(shape);
        // Not tied to the button, which cuts its ties to an action that it drops.
        connect(shape, &QAction::toggled, shapes, [area, shape](bool on) {
            if (!on || area->defaultAction() == shape)
                return;
            area->removeAction(area->defaultAction());
            area->setDefaultAction(shape);
        });
    }
    area->setDefaultAction(m_actions[ActionId::CorridorTool]);
    bar.addWidget(area);
    addButton(ActionId::EraserTool);
}

QAction* ToolMenu::addTool(const ActionSpec& spec, std::unique_ptr<MapTool> tool)
{
    const auto needing = spec.id == ActionId::SelectTool ? needingRoads : needingEdits;
    QAction* action = needing(m_actions.add(this, spec, [this] { m_canvas->setFocus(); }), m_canvas->document());
    action->setCheckable(true);
    action->setStatusTip(tool->hint());
    m_group->addAction(action);
    connect(action, &QAction::toggled, this, [this, chosen = tool.get()](bool on) {
        if (on)
            m_canvas->setTool(chosen);
    });
    m_tools.push_back(std::move(tool));
    return action;
}

} // namespace roadmend
