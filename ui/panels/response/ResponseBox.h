#pragma once

#include "ui/document/PlanRunner.h"

#include <QWidget>

class QDoubleSpinBox;
class QHBoxLayout;
class QLabel;

namespace roadmend {

/// How sure the plan on show is, and how it differs from the orders that the crews hold.
class ResponseBox : public QWidget {
    Q_OBJECT

public:
    ResponseBox(Document& document, PlanRunner& runner);

    void addButton(QAction* action);

private:
    void refresh();
    QString advice(const Orders& ordered) const;
    QString changesAsMarkup(const Orders& ordered) const;

    Document& m_document;
    PlanRunner& m_runner;
    QLabel* m_slip;
    QLabel* m_advice;
    QHBoxLayout* m_buttons;
    QLabel* m_changes;
    QWidget* m_thresholdRow;
    QDoubleSpinBox* m_threshold;
    QLabel* m_confidence;
};

} // namespace roadmend
