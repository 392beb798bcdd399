#pragma once

#include "core/planning/Replay.h"

#include <QDialog>

class QLabel;
class QSlider;

namespace roadmend {

class Document;
class DurationEdit;

/// Picks the moment of the document's plan to go on from, which the map shows meanwhile. Accepting makes that moment
/// the scenario's start, as one undo step.
class ReplanDialog : public QDialog {
    Q_OBJECT

public:
    ReplanDialog(Document& document, QWidget* parent);

    void done(int choice) override;

private:
    void showMoment(int seconds);

    Document& m_document;
    std::shared_ptr<const CheckedPlan> m_plan;
    std::optional<Millis> m_momentBefore;
    DurationEdit* m_time;
    QSlider* m_slider;
    QLabel* m_state;
};

} // namespace roadmend
