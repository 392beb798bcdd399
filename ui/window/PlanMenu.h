#pragma once

#include <QDialog>
#include <QMenu>
#include <QPointer>

namespace roadmend {

class MainWindow;

/// Starting, stopping and keeping plans.
class PlanMenu : public QMenu {
    Q_OBJECT

public:
    explicit PlanMenu(MainWindow& window);

private:
    void startOrStop();
    void showRunning();

    MainWindow& m_window;
    QAction* m_plan;
    QPointer<QDialog> m_advanced;
};

} // namespace roadmend
