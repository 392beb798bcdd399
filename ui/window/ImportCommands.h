#pragma once

#include "core/storage/ScenarioStorage.h"

#include <QObject>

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
    /// Each is one undo step.
    void importPeople(const QString& path);
    void importDamage(const QString& path);

    /// For the window to dock.
    NetworkCheckPanel& checkPanel() const { return *m_check; }

private:
    void changeRoadSettings();
    void replaceRoads(const QString& undoText, const OpenedFile& opened);
    void warn(const QStringList& warnings);

    MainWindow& m_window;
    NetworkCheckPanel* m_check;
};

} // namespace roadmend
