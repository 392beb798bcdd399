#pragma once

#include "ui/document/Jobs.h"
#include "ui/document/PlanRunner.h"
#include "ui/panels/DetailsPanel.h"
#include "ui/window/Actions.h"

#include <QMainWindow>

class QStackedWidget;

namespace roadmend {

class Appearance;
class Autosave;
class FileMenu;
class ImportCommands;
class MapCanvas;
class MessageBar;
class OutputCommands;
class PanelLayout;
class PlanPanel;
class SearchBox;
class StatusLine;
class ToolMenu;

/// Wires the map, the panels and the menus to the document. It holds no behaviour of its own.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow(Document& document, PlanRunner& runner, Autosave& autosave, Appearance& appearance);

    Document& document() const { return m_document; }
    PlanRunner& runner() const { return m_runner; }
    Autosave& autosave() const { return m_autosave; }
    MapCanvas& canvas() const { return *m_canvas; }
    MessageBar& messages() const { return *m_messages; }
    FileMenu& fileMenu() const { return *m_fileMenu; }
    ImportCommands& imports() const { return *m_imports; }
    OutputCommands& outputs() const { return *m_outputs; }
    PlanPanel& planPanel() const { return *m_planPanel; }
    SearchBox& searchBox() const { return *m_search; }
    DetailsPanel& details() const { return *m_details; }
    PanelLayout& panels() const { return *m_panels; }
    const QList<QDockWidget*>& docks() const { return m_docks; }
    Actions& commands() { return m_actions; }
    QAction* action(ActionId id) const { return m_actions[id]; }
    /// A worker for long work other than planning; see Jobs::next(). The status bar shows `title`, its progress and
    /// Cancel, and the message bar its failure.
    Job& job(const QString& title, const QString& target = {}) { return m_jobs.next(title, target); }
    const Jobs& jobs() const { return m_jobs; }

    void showDetails(DetailsTab tab);
    void saveLayout() const;
    void resetLayout();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void placeOnScreen();
    void buildMenus(Appearance& appearance);
    void buildToolBar();
    void buildCentre();
    void buildDocks();
    QDockWidget* addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    void showPage();
    void showTitle();

    Document& m_document;
    PlanRunner& m_runner;
    Autosave& m_autosave;
    Actions m_actions;
    Jobs m_jobs;
    MapCanvas* m_canvas;
    MessageBar* m_messages;
    StatusLine* m_status;
    FileMenu* m_fileMenu = nullptr;
    ImportCommands* m_imports = nullptr;
    OutputCommands* m_outputs = nullptr;
    PlanPanel* m_planPanel = nullptr;
    QStackedWidget* m_pages = nullptr;
    ToolMenu* m_tools = nullptr;
    SearchBox* m_search = nullptr;
    QWidget* m_welcome = nullptr;
    DetailsPanel* m_details = nullptr;
    PanelLayout* m_panels = nullptr;
    QList<QDockWidget*> m_docks;
    QByteArray m_defaultLayout;
};

} // namespace roadmend
