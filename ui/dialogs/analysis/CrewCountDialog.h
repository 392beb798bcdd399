#pragma once

#include "ui/dialogs/analysis/AnalysisDialog.h"

class QSpinBox;

namespace roadmend {

/// Finishing time and person-hours for 1 to N crews.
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

    std::vector<CheckedPlan> m_plans;
    QSpinBox* m_most;
    PointChart& m_plot;
};

} // namespace roadmend
