#pragma once

#include "ui/dialogs/analysis/AnalysisDialog.h"

class QLineEdit;
class QSpinBox;

namespace roadmend {

/// Repeated runs of the paper's method, over lists of its settings.
class StudyDialog : public AnalysisDialog {
    Q_OBJECT

public:
    StudyDialog(Document& document, PlanRunner& runner, QWidget* parent);

private:
    void start() override;
    void forgetAnswer() override;
    Report report() const override;
    void showRecord(int record) override;
    bool startsAtOnce() const override { return false; }
    std::vector<Column> columns();
    void plotRanks();

    std::vector<StudyCell> m_cells;
    QLineEdit* m_alphas;
    QLineEdit* m_betas;
    QLineEdit* m_iterations;
    QSpinBox* m_runs;
    PointChart& m_plot;
};

} // namespace roadmend
