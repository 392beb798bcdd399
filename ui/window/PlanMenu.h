#pragma once

#include <QMenu>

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
};

} // namespace roadmend
