#pragma once

#include "core/analysis/CrewsNeeded.h"
#include "ui/dialogs/analysis/AnalysisDialog.h"

class QSpinBox;

namespace roadmend {

class DurationEdit;

/// How many crews, of what type and at which base, reconnect everyone by a deadline.
class CrewCountDialog : public AnalysisDialog {
    Q_OBJECT

public:
    CrewCountDialog(Document& document, PlanRunner& runner, QWidget* parent);

private:
    void start() override;
    void forgetAnswer() override;
    Report report() const override;
    void showRecord(int record) override;
    void adoptSelected();
    bool startsAtOnce() const override { return false; }
    void showAnswer(CrewsNeeded needed, Millis deadline);
    QStringList verdict(const CrewsNeeded& needed, Millis deadline) const;
    /// The plan's crews from this one on, counted by type and base.
    static QStringList crewLines(const CheckedPlan& plan, int first);

    std::vector<CheckedPlan> m_plans;
    DurationEdit* m_deadline;
    QLabel* m_verdict;
    QSpinBox* m_most;
    PointChart& m_plot;
};

} // namespace roadmend
