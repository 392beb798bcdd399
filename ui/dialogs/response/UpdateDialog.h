#pragma once

#include "ui/dialogs/response/Checklist.h"

#include <QDialog>

namespace roadmend {

/// Asks for the time and for what differs from the orders. Accepting records or corrects the update, as one undo step.
class UpdateDialog : public QDialog {
    Q_OBJECT

public:
    /// For a new update, or to correct the one of this time.
    UpdateDialog(Document& document, std::optional<Millis> corrected, QWidget* parent);

    void done(int choice) override;
    /// The planner has asked to add damage or crews before planning.
    bool wantsToEdit() const { return m_wantsToEdit; }

private:
    QLayout* makeTimeRow(Millis time);
    /// Null where the crews hold the plan on show.
    QWidget* makeUnissuedChoice();
    RecordTable* makeTable(const char* name, const QString& title, int rows, std::vector<Column> columns);

    Document& m_document;
    std::optional<Millis> m_corrected;
    Millis m_time;
    Checklist m_checklist;
    QLabel* m_notice;
    bool m_wantsToEdit = false;
};

} // namespace roadmend
