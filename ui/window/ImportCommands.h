#pragma once

#include <QObject>

namespace roadmend {

class MainWindow;

/// Brings roads, people and damage from other files into the document.
class ImportCommands : public QObject {
    Q_OBJECT

public:
    explicit ImportCommands(MainWindow& window);

    /// Starts a new scenario on these roads.
    void openRoads(const QStringList& paths);

private:
    MainWindow& m_window;
};

} // namespace roadmend
