#pragma once

#include "core/importing/FileRole.h"
#include "core/storage/ScenarioStorage.h"

#include <QObject>

#include <optional>

namespace roadmend {

class MainWindow;
class NetworkCheckPanel;

/// Brings roads, people and damage from other files into the document.
class ImportCommands : public QObject {
    Q_OBJECT

public:
    explicit ImportCommands(MainWindow& window);

    /// Starts a new scenario on these roads.
    void openRoads(const QStringList& paths);
    /// Takes dropped files for what they look like, and asks where that is unclear.
    void openDropped(const QStringList& paths);
    /// Each is one undo step.
    void importPeople(const QString& path);
    void importDamage(const QString& path);

    /// For the window to dock.
    NetworkCheckPanel& checkPanel() const { return *m_check; }

private:
    void openAs(const QStringList& files, const std::vector<std::vector<FileRole>>& likely);
    std::optional<FileRole> askRole(const QString& path, const std::vector<FileRole>& likely);
    void addBackground(const QString& path);
    void changeRoadSettings();
    void replaceRoads(const QString& undoText, const OpenedFile& opened);
    void warn(const QStringList& warnings);

    MainWindow& m_window;
    NetworkCheckPanel* m_check;
};

} // namespace roadmend
