#pragma once

#include "ui/dialogs/analysis/AnalysisDialog.h"

class QComboBox;

namespace roadmend {

/// The plans between the soonest finish and the fewest person-hours. A click shows one on the map.
class TradeOffDialog : public AnalysisDialog {
    Q_OBJECT

public:
    TradeOffDialog(Document& document, PlanRunner& runner, QWidget* parent);

private:
    void start() override;
    void forgetAnswer() override;
    Report report() const override;
    void showRecord(int record) override;

    std::vector<CheckedPlan> m_plans;
    QComboBox* m_method;
    PointChart& m_plot;
};

} // namespace roadmend
