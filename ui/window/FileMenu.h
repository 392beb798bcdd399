#pragma once

#include "core/storage/ScenarioStorage.h"
#include "ui/document/Autosave.h"

#include <QMenu>

namespace roadmend {

class MainWindow;

/// Opening, saving, recent files, samples and recovery.
class FileMenu : public QMenu {
    Q_OBJECT

public:
    explicit FileMenu(MainWindow& window);

    /// Opens a scenario or road files, after asking about unsaved work.
    void open(const QStringList& paths);
    /// True when the work is saved, or the user gives it up.
    bool mayDiscard();
    /// Offers the work that a killed program left behind.
    void offerRecovery();
    /// Makes a freshly read scenario file the document.
    void adopt(OpenedFile opened, const QString& path);

    /// Open, and then the samples.
    const QList<QAction*>& starts() const { return m_starts; }
    QList<QAction*> recent() const { return m_recent->actions(); }
    /// Printing and exports go in before this separator.
    QAction* endOfOutput() const { return m_endOfOutput; }
    /// Where file dialogs start.
    static QString lastFolder();

private:
    void chooseAndOpen();
    void load(const QString& path, const MovedFiles& moved, const std::function<void(OpenedFile)>& done);
    void tellWhoHasTheFile();
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    void remember(const QString& path);
    void listRecent();

    MainWindow& m_window;
    Document& m_document;
    QList<QAction*> m_starts;
    QMenu* m_recent;
    QAction* m_endOfOutput;
    /// Only the file that was asked for last may become the document.
    int m_openings = 0;
};

} // namespace roadmend
