#pragma once

#include "ui/dialogs/response/Checklist.h"

#include <QDialog>

class QLabel;

namespace roadmend {

class Document;

/// Asks for the time and for what differs from the plan. Accepting records or corrects the update, as one undo step.
class UpdateDialog : public QDialog {
    Q_OBJECT

public:
    /// For the log's update with this index, or with `none` a new one; then the document must have a held plan.
    UpdateDialog(Document& document, int index, QWidget* parent);

    void done(int choice) override;
    /// The planner has asked to add damage or crews before planning.
    bool wantsToEdit() const { return m_wantsToEdit; }

private:
    QWidget* makeTimeEdit();
    void setMoment(Millis moment);
    RecordTable* makeTable(const char* name, const QString& title, int rows, std::vector<Column> columns);

    Document& m_document;
    int m_index;
    Checklist m_checklist;
    QLabel* m_notice;
    bool m_wantsToEdit = false;
};

} // namespace roadmend
