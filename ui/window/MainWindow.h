#pragma once

#include "ui/document/PlanRunner.h"

#include <QMainWindow>

class QStackedWidget;
class QTabWidget;

namespace roadmend {

class Appearance;
class Autosave;
class FileMenu;
class ImportCommands;
class MapCanvas;
class MessageBar;
class ResultPanel;
class StatusLine;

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
    ResultPanel& resultPanel() const { return *m_resultPanel; }
    /// The action with this ActionSpec::name.
    QAction* action(const char* name) const;
    /// The worker for long work other than planning. The status bar shows `title`, its progress and Cancel, and the
    /// message bar its failure.
    Job& job(const QString& title);

    /// Brings up the tab under the map that has this object name.
    void showDetails(const char* name);
    void saveLayout() const;
    void resetLayout();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildMenus(Appearance& appearance);
    void buildToolBar();
    void buildCentre();
    void buildDocks();
    QWidget* buildDetails();
    QDockWidget* addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    void showPage();
    void showTitle();

    Document& m_document;
    PlanRunner& m_runner;
    Autosave& m_autosave;
    Job m_job;
    MapCanvas* m_canvas;
    MessageBar* m_messages;
    StatusLine* m_status;
    FileMenu* m_fileMenu = nullptr;
    ImportCommands* m_imports = nullptr;
    ResultPanel* m_resultPanel = nullptr;
    QStackedWidget* m_pages = nullptr;
    QTabWidget* m_details = nullptr;
    QByteArray m_defaultLayout;
};

} // namespace roadmend
