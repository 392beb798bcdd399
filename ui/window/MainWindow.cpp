#include "ui/window/MainWindow.h"

#include "ui/canvas/backgrounds/BackgroundLoader.h"
#include "ui/dialogs/importing/NetworkCheckPanel.h"
#include "ui/panels/LayersPanel.h"
#include "ui/panels/MessageBar.h"
#include "ui/panels/SearchBox.h"
#include "ui/panels/WelcomePage.h"
#include "ui/panels/map/MapCard.h"
#include "ui/panels/map/MapMenu.h"
#include "ui/panels/plan/KeptPlanBar.h"
#include "ui/panels/plan/PlanPanel.h"
#include "ui/panels/plan/TimeSlider.h"
#include "ui/panels/response/ResponseBox.h"
#include "ui/panels/steps/StepsPanel.h"
#include "ui/window/AnalysisMenu.h"
#include "ui/window/EditMenu.h"
#include "ui/window/FileMenu.h"
#include "ui/window/HelpMenu.h"
#include "ui/window/ImportCommands.h"
#include "ui/window/OutputCommands.h"
#include "ui/window/PanelLayout.h"
#include "ui/window/PlanMenu.h"
#include "ui/window/ResponseMenu.h"
#include "ui/window/StatusLine.h"
#include "ui/window/ToolMenu.h"
#include "ui/window/ViewMenu.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QToolBar>
#include <QToolButton>

namespace roadmend {
namespace {

QStringList droppedFiles(const QMimeData& dropped)
{
    QStringList files;
    for (const QUrl& url : dropped.urls())
        if (url.isLocalFile())
            files << url.toLocalFile();
    return files;
}

/// Layouts that were saved with another number are not restored.
constexpr int layoutVersion = 2;

/// The first widget takes what height is to spare.
QWidget* columnOf(std::initializer_list<QWidget*> widgets, int spacing = 0)
{
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    for (QWidget* widget : widgets)
        layout->addWidget(widget, widget == *widgets.begin() ? 1 : 0);
    return column;
}

QWidget* mapButtons(std::initializer_list<QAction*> actions)
{
    auto* frame = new FloatingFrame;
    auto* layout = new QVBoxLayout(frame);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(0);
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setIconSize({22, 22});
        // Each has its key.
        button->setFocusPolicy(Qt::NoFocus);
        layout->addWidget(button);
    }
    return frame;
}

} // namespace

MainWindow::MainWindow(Document& document, PlanRunner& runner, Autosave& autosave, Appearance& appearance)
    : m_document(document),
      m_runner(runner),
      m_autosave(autosave),
      m_canvas(new MapCanvas(document, this)),
      m_messages(new MessageBar),
      m_status(new StatusLine(*m_canvas, runner, m_jobs))
{
    setWindowIcon(QIcon(QStringLiteral(":/icons/roadmend.svg")));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    setStatusBar(m_status);
    new BackgroundLoader(*m_canvas);
    buildMenus(appearance);
    buildToolBar();
    buildCentre();
    buildDocks();
    m_outputs = new OutputCommands(*this);
    for (const ActionId id : {ActionId::IssueOrders, ActionId::Update})
        m_planPanel->response().addButton(action(id));

    connect(&document, &Document::message, m_messages,
            [this](Severity severity, const QString& text) { m_messages->post(severity, text); });
    connect(&m_jobs, &Jobs::failed, m_messages,
            [this](const QString& text) { m_messages->post(Severity::Error, text); });
    connect(&document, &Document::opened, this, &MainWindow::showPage);
    for (const auto changed : {&Document::opened, &Document::saved, &Document::planChanged})
        connect(&document, changed, this, &MainWindow::showTitle);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);

    placeOnScreen();
    showPage();
    showTitle();
}

void MainWindow::placeOnScreen()
{
    const bool restored = restoreGeometry(QSettings().value("window/geometry").toByteArray());
    const QScreen* nearest = restored ? QGuiApplication::screenAt(geometry().center()) : nullptr;
    // The title bar and the frame are not known until the window is shown.
    const QRect room = (nearest ? nearest : screen())->availableGeometry().marginsRemoved({2, 30, 2, 2});
    if (!restored)
        return resize(QSize(1680, 1000).boundedTo(room.size()));
    // The screen may be smaller than the one on which the window was last used.
    QRect area(geometry().topLeft(), size().boundedTo(room.size()));
    area.moveTo(std::clamp(area.left(), room.left(), room.right() + 1 - area.width()),
                std::clamp(area.top(), room.top(), room.bottom() + 1 - area.height()));
    const Qt::WindowStates state = windowState();
    setWindowState(Qt::WindowNoState);
    setGeometry(area);
    setWindowState(state);
}

void MainWindow::buildMenus(Appearance& appearance)
{
    m_fileMenu = new FileMenu(*this);
    m_imports = new ImportCommands(*this);
    m_tools = new ToolMenu(
        *m_canvas, m_actions, [this](Point from, Point to) { m_imports->checkPanel().joinByHand(from, to); }, this);
    for (QMenu* menu : std::initializer_list<QMenu*>{m_fileMenu, new EditMenu(*this), m_tools, new PlanMenu(*this),
                                                     new ResponseMenu(*this), new AnalysisMenu(*this),
                                                     new ViewMenu(*this, appearance), new HelpMenu(*this)})
        menuBar()->addMenu(menu);
}

void MainWindow::buildToolBar()
{
    QToolBar* bar = addToolBar(tr("Tools"));
    bar->setObjectName(QStringLiteral("tools"));
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->addActions({action(ActionId::Open), action(ActionId::Save), action(ActionId::Undo), action(ActionId::Redo)});
    bar->addSeparator();
    m_tools->addButtonsTo(*bar);
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    bar->addAction(action(ActionId::ShowPlan));
    static_cast<QToolButton*>(bar->widgetForAction(action(ActionId::ShowPlan)))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_search = new SearchBox(m_document);
    connect(m_search, &SearchBox::roadFound, m_canvas, &MapCanvas::setFoundLinks);
    connect(m_search, &SearchBox::stretchesFound, m_canvas, &MapCanvas::setFoundStretches);
    connect(m_search, &SearchBox::finished, m_canvas, [this](bool found) {
        m_canvas->setFocus();
        m_canvas->setKeysAim(found);
    });
    bar->addWidget(m_search);
}

void MainWindow::buildCentre()
{
    m_pages = new QStackedWidget;
    auto* slider = new TimeSlider(m_document);
    m_pages->addWidget(columnOf({m_canvas, slider}));
    const auto followPlan = [this, slider] {
        slider->setHidden(!m_document.plan() && m_document.scenario().past.elapsed == 0);
    };
    connect(&m_document, &Document::planChanged, slider, followPlan);
    followPlan();
    MapCard::serve(*m_canvas);
    MapMenu::serve(*m_canvas);
    floatAtTop(mapButtons({action(ActionId::ZoomIn), action(ActionId::ZoomOut), action(ActionId::FitAll),
                           action(ActionId::Layers)}),
               m_canvas, Qt::AlignRight);
    if (!m_document.hasRoads())
        m_pages->addWidget(m_welcome = new WelcomePage(m_fileMenu->starts(), m_fileMenu->recent()));
    setCentralWidget(columnOf({m_pages}));
    floatAtTop(columnOf({new KeptPlanBar(m_document), m_messages}, 4), centralWidget(), Qt::AlignHCenter);
}

QDockWidget* MainWindow::addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area)
{
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(QLatin1String(name));
    dock->setWidget(content);
    addDockWidget(area, dock);
    m_docks << dock;
    return dock;
}

void MainWindow::buildDocks()
{
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setTabPosition(Qt::RightDockWidgetArea, QTabWidget::South);
    const StepActions steps{action(ActionId::RoadSettings), action(ActionId::CheckNetwork),
                            action(ActionId::CorridorTool), action(ActionId::ImportDamage),
                            action(ActionId::BaseTool),     action(ActionId::PlaceTool),
                            action(ActionId::ImportPeople), action(ActionId::Advanced),
                            action(ActionId::Live),         action(ActionId::Plan)};
    m_planPanel = new PlanPanel(m_runner, *m_canvas);
    m_planPanel->addButton(action(ActionId::KeepPlan));
    m_details = new DetailsPanel(m_document, m_runner);
    QDockWidget* left = addDock("stepsDock", tr("Scenario"), new StepsPanel(m_document, steps), Qt::LeftDockWidgetArea);
    QDockWidget* right = addDock("resultDock", tr("Plan"), m_planPanel, Qt::RightDockWidgetArea);
    QDockWidget* bottom = addDock("detailsDock", tr("Details"), m_details, Qt::BottomDockWidgetArea);
    // Their headings name them already, and a laptop needs the height.
    for (QDockWidget* dock : {left, bottom})
        dock->setTitleBarWidget(new QWidget);
    connect(m_details, &DetailsPanel::unfolded, bottom, [this, bottom](int height) {
        bottom->show();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        resizeDocks({bottom}, {height}, Qt::Vertical);
    });
    QDockWidget* layers =
        addDock("layersDock", tr("Legend and layers"), new LayersPanel(*m_canvas), Qt::RightDockWidgetArea);
    tabifyDockWidget(right, layers);
    layers->hide();
    connect(action(ActionId::Layers), &QAction::triggered, layers, [layers] {
        layers->setVisible(layers->visibleRegion().isEmpty());
        layers->raise();
    });
    QDockWidget* check = addDock("checkDock", tr("Network check"), &m_imports->checkPanel(), Qt::RightDockWidgetArea);
    tabifyDockWidget(right, check);
    check->hide();
    connect(action(ActionId::CheckNetwork), &QAction::triggered, check, [check] {
        check->show();
        check->raise();
    });
    const int letter = fontMetrics().horizontalAdvance(u'0');
    m_planPanel->setMinimumWidth(45 * letter);
    resizeDocks({left, right}, {36 * letter, 45 * letter}, Qt::Horizontal);
    m_panels = new PanelLayout(*this, right);
    m_defaultLayout = saveState(layoutVersion);
}

void MainWindow::showDetails(DetailsTab tab)
{
    m_details->parentWidget()->show();
    m_details->showTab(tab);
}

void MainWindow::showPage()
{
    if (!m_document.hasRoads()) {
        m_pages->setCurrentWidget(m_welcome);
        for (QDockWidget* dock : std::as_const(m_docks))
            dock->hide();
        return;
    }
    if (m_welcome || !isVisible()) {
        delete std::exchange(m_welcome, nullptr);
        if (!restoreState(QSettings().value("window/layout").toByteArray(), layoutVersion))
            resetLayout();
    }
    m_panels->reset();
    m_canvas->setFocus();
}

void MainWindow::showTitle()
{
    QString name = QFileInfo(m_document.path()).fileName();
    if (name.isEmpty())
        name = m_document.scenario().title.empty() ? tr("New scenario")
                                                   : QString::fromStdString(m_document.scenario().title);
    setWindowTitle(m_document.hasRoads() ? name.remove(QStringLiteral("[*]")) + QStringLiteral("[*] — Roadmend")
                                         : QStringLiteral("Roadmend[*]"));
    setWindowModified(m_document.isModified());
}

void MainWindow::resetLayout()
{
    restoreState(m_defaultLayout, layoutVersion);
    m_panels->reset();
}

void MainWindow::saveLayout() const
{
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    if (m_document.hasRoads())
        settings.setValue("window/layout", saveState(layoutVersion));
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    const auto mayCancel = [this] {
        return QMessageBox::question(this, tr("Unfinished work"),
                                     tr("A file is still being read, written or printed. Cancel that and quit?"),
                                     QMessageBox::Yes | QMessageBox::No, QMessageBox::No) == QMessageBox::Yes;
    };
    event->setAccepted((!m_jobs.isRunning() || mayCancel()) && m_fileMenu->mayDiscard());
    if (!event->isAccepted())
        return;
    m_runner.stop();
    while (m_jobs.isRunning())
        m_jobs.abandonNewest();
    saveLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!droppedFiles(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that a question does not hold up the program that the files came from.
    QTimer::singleShot(0, this, [this, files = droppedFiles(*event->mimeData())] { m_imports->openDropped(files); });
}

} // namespace roadmend
