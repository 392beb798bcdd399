#include "ui/window/MainWindow.h"

#include "ui/canvas/backgrounds/BackgroundLoader.h"
#include "ui/importing/NetworkCheckPanel.h"
#include "ui/panels/LayersPanel.h"
#include "ui/panels/MessageBar.h"
#include "ui/panels/SearchBox.h"
#include "ui/panels/WelcomePage.h"
#include "ui/panels/plan/ComparePanel.h"
#include "ui/panels/plan/ConvergenceChart.h"
#include "ui/panels/plan/PlanCharts.h"
#include "ui/panels/plan/ResultPanel.h"
#include "ui/panels/plan/TimeSlider.h"
#include "ui/panels/steps/StepsPanel.h"
#include "ui/panels/tables/BlockageTable.h"
#include "ui/panels/tables/CrewTable.h"
#include "ui/panels/tables/PlaceTable.h"
#include "ui/panels/tables/ReconnectionTable.h"
#include "ui/window/AnalysisMenu.h"
#include "ui/window/EditMenu.h"
#include "ui/window/FileMenu.h"
#include "ui/window/HelpMenu.h"
#include "ui/window/ImportCommands.h"
#include "ui/window/OutputCommands.h"
#include "ui/window/PlanMenu.h"
#include "ui/window/StatusLine.h"
#include "ui/window/ToolMenu.h"
#include "ui/window/ViewMenu.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QTabWidget>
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

QWidget* columnOf(QWidget* top, QWidget* bottom, QWidget* stretching)
{
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* widget : {top, bottom})
        layout->addWidget(widget, widget == stretching ? 1 : 0);
    return column;
}

} // namespace

MainWindow::MainWindow(Document& document, PlanRunner& runner, Autosave& autosave, Appearance& appearance)
    : m_document(document),
      m_runner(runner),
      m_autosave(autosave),
      m_canvas(new MapCanvas(document, this)),
      m_messages(new MessageBar),
      m_status(new StatusLine(*m_canvas, runner, m_job))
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
    new OutputCommands(*this);

    connect(&document, &Document::message, m_messages,
            [this](Severity severity, const QString& text) { m_messages->post(severity, text); });
    connect(&m_job, &Job::failed, m_messages, [this](const QString& text) { m_messages->post(Severity::Error, text); });
    connect(&document, &Document::opened, this, &MainWindow::showPage);
    for (const auto changed : {&Document::opened, &Document::saved, &Document::scenarioChanged})
        connect(&document, changed, this, &MainWindow::showTitle);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);

    if (!restoreGeometry(QSettings().value("window/geometry").toByteArray()))
        resize(QSize(1680, 1000).boundedTo(screen()->availableSize() - QSize(4, 32)));
    showPage();
    showTitle();
}

QAction* MainWindow::action(const char* name) const
{
    return findChild<QAction*>(QLatin1String(name));
}

Job& MainWindow::job(const QString& title)
{
    m_status->setJobTitle(title);
    return m_job;
}

void MainWindow::buildMenus(Appearance& appearance)
{
    m_fileMenu = new FileMenu(*this);
    m_imports = new ImportCommands(*this);
    auto* tools =
        new ToolMenu(*m_canvas, [this](Point from, Point to) { m_imports->checkPanel().joinByHand(from, to); }, this);
    for (QMenu* menu :
         std::initializer_list<QMenu*>{m_fileMenu, new EditMenu(*this), tools, new PlanMenu(*this),
                                       new AnalysisMenu(*this), new ViewMenu(*this, appearance), new HelpMenu(*this)})
        menuBar()->addMenu(menu);
}

void MainWindow::buildToolBar()
{
    QToolBar* bar = addToolBar(tr("Tools"));
    bar->setObjectName(QStringLiteral("tools"));
    bar->setMovable(false);
    bar->setIconSize({20, 20});
    bar->addActions({action("open"), action("save"), action("undo"), action("redo")});
    bar->addSeparator();
    for (QAction* tool : findChild<ToolMenu*>()->actions()) {
        if (!tool->isSeparator() && tool->icon().isNull())
            continue;
        bar->addAction(tool);
        if (auto* button = qobject_cast<QToolButton*>(bar->widgetForAction(tool)))
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    bar->addSeparator();
    bar->addAction(action("fitAll"));
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    auto* search = new SearchBox(m_document);
    connect(search, &SearchBox::roadFound, m_canvas, &MapCanvas::setFoundLinks);
    bar->addWidget(search);
}

void MainWindow::buildCentre()
{
    m_pages = new QStackedWidget;
    m_pages->addWidget(columnOf(m_canvas, new TimeSlider(m_document), m_canvas));
    if (!m_document.hasRoads())
        m_pages->addWidget(new WelcomePage(m_fileMenu->starts(), m_fileMenu->recent()));
    setCentralWidget(columnOf(m_messages, m_pages, m_pages));
}

QDockWidget* MainWindow::addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area)
{
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(QLatin1String(name));
    dock->setWidget(content);
    addDockWidget(area, dock);
    return dock;
}

QWidget* MainWindow::buildDetails()
{
    m_details = new QTabWidget;
    m_details->setDocumentMode(true);
    const auto add = [this](const char* name, const QString& title, QWidget* page) {
        page->setObjectName(QLatin1String(name));
        m_details->addTab(page, title);
    };
    add("blockages", tr("Blockages"), new BlockageTable(m_document));
    add("crews", tr("Crews"), new CrewTable(m_document));
    add("places", tr("Places"), new PlaceTable(m_document));
    add("convergence", tr("Convergence"), new ConvergenceChart(m_document, m_runner));
    add("timeline", tr("Timeline"), new TimelineView(m_document));
    add("recovery", tr("Recovery"), new RecoveryView(m_document, RecoveryView::Plans::Shown));
    add("reconnections", tr("Reconnections"), new ReconnectionTable(m_document));
    add("compare", tr("Compare"), new ComparePanel(m_document));
    // Pressing Plan leaves the tables of input for the search's chart, but not a view of the plan.
    connect(action("plan"), &QAction::triggered, this, [this] {
        if (const int convergence = 3; m_details->currentIndex() < convergence && !m_document.scenario().crews.empty())
            m_details->setCurrentIndex(convergence);
    });
    return m_details;
}

void MainWindow::buildDocks()
{
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setTabPosition(Qt::RightDockWidgetArea, QTabWidget::South);
    const StepActions steps{action("roadSettings"), action("checkNetwork"), action("blockTool"), action("corridorTool"),
                            action("importDamage"), action("baseTool"),     action("placeTool"), action("importPeople"),
                            action("advanced"),     action("live"),         action("plan")};
    m_resultPanel = new ResultPanel(m_runner, *m_canvas);
    m_resultPanel->addButton(action("keepPlan"));
    QDockWidget* left = addDock("stepsDock", tr("Scenario"), new StepsPanel(m_document, steps), Qt::LeftDockWidgetArea);
    QDockWidget* right = addDock("resultDock", tr("Plan"), m_resultPanel, Qt::RightDockWidgetArea);
    QDockWidget* bottom = addDock("detailsDock", tr("Details"), buildDetails(), Qt::BottomDockWidgetArea);
    // Its tabs name it already, and a laptop needs the height for the map.
    bottom->setTitleBarWidget(new QWidget);
    tabifyDockWidget(right, addDock("layersDock", tr("Layers"), new LayersPanel(*m_canvas), Qt::RightDockWidgetArea));
    QDockWidget* check = addDock("checkDock", tr("Network check"), &m_imports->checkPanel(), Qt::RightDockWidgetArea);
    tabifyDockWidget(right, check);
    check->hide();
    connect(action("checkNetwork"), &QAction::triggered, check, [check] {
        check->show();
        check->raise();
    });
    right->raise();
    connect(action("plan"), &QAction::triggered, right, &QWidget::raise);
    const int letter = fontMetrics().horizontalAdvance(u'0');
    resizeDocks({left, right}, {36 * letter, 42 * letter}, Qt::Horizontal);
    resizeDocks({bottom}, {std::clamp(screen()->availableSize().height() / 4 - 12, 170, 240)}, Qt::Vertical);
    m_defaultLayout = saveState();
}

void MainWindow::showDetails(const char* name)
{
    m_details->parentWidget()->show();
    m_details->setCurrentWidget(m_details->findChild<QWidget*>(QLatin1String(name)));
}

void MainWindow::showPage()
{
    if (!m_document.hasRoads()) {
        m_pages->setCurrentIndex(1);
        for (QDockWidget* dock : findChildren<QDockWidget*>())
            dock->hide();
        return;
    }
    if (QWidget* welcome = m_pages->widget(1); welcome || !isVisible()) {
        delete welcome;
        if (!restoreState(QSettings().value("window/layout").toByteArray()))
            resetLayout();
    }
    showDetails("blockages");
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
    restoreState(m_defaultLayout);
}

void MainWindow::saveLayout() const
{
    QSettings settings;
    settings.setValue("window/geometry", saveGeometry());
    if (m_document.hasRoads())
        settings.setValue("window/layout", saveState());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_fileMenu->mayDiscard());
    if (!event->isAccepted())
        return;
    m_runner.stop();
    m_job.abandon();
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
    QTimer::singleShot(0, this, [this, files = droppedFiles(*event->mimeData())] { m_fileMenu->open(files); });
}

} // namespace roadmend
