#pragma once

#include "ui/document/Document.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QVBoxLayout;

namespace roadmend {

/// The commands that the steps offer as buttons.
struct StepActions {
    QAction* roadSettings;
    QAction* checkNetwork;
    QAction* corridorTool;
    QAction* importDamage;
    QAction* baseTool;
    QAction* placeTool;
    QAction* importPeople;
    QAction* advanced;
    QAction* live;
    QAction* plan;
};

/// The work in its order: roads, damage, crews and people, and under them the Plan button.
class StepsPanel : public QWidget {
    Q_OBJECT

public:
    StepsPanel(Document& document, const StepActions& actions);

private:
    void addStep(const QString& title, QLabel* summary, std::initializer_list<QAction*> commands);
    QWidget* makePlanBox(const StepActions& actions);
    void refresh();

    Document& m_document;
    QVBoxLayout* m_steps;
    int m_stepCount = 0;
    QLabel* m_roads;
    QLabel* m_damage;
    QLabel* m_crews;
    QLabel* m_people;
    QComboBox* m_objective;
    QComboBox* m_reconnectTo;
    QCheckBox* m_skipEmpty;
};

} // namespace roadmend
