#pragma once

#include "ui/document/PlanRunner.h"

#include <QScrollArea>

class QHBoxLayout;
class QLabel;
class QPushButton;

namespace roadmend {

class MapCanvas;
class ResponseBox;

/// The answer in a planner's words, one row per crew, and the map's legend.
class PlanPanel : public QScrollArea {
    Q_OBJECT

public:
    PlanPanel(PlanRunner& runner, MapCanvas& canvas);

    /// Offers the action as a button under the plan.
    void addButton(QAction* action);
    ResponseBox& response() const { return *m_response; }

private:
    void refresh();
    void showGuidance();
    /// Explains the selected place or site, or else the whole plan.
    void showReasons();
    QString totals(const CheckedPlan& plan) const;
    QString crewDetails(const CheckedPlan& plan, int crew) const;

    Document& m_document;
    PlanRunner& m_runner;
    QLabel* m_state;
    QLabel* m_headline;
    QLabel* m_subline;
    QLabel* m_caveats;
    QLabel* m_reasons;
    QLabel* m_totals;
    QWidget* m_crews;
    QLabel* m_details;
    QPushButton* m_allCrews;
    QHBoxLayout* m_buttons;
    ResponseBox* m_response = nullptr;
};

} // namespace roadmend
