#pragma once

#include "core/event/EventLog.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace roadmend {

class Document;

/// Lists the updates with their facts, and lets any of them be corrected or taken back.
class LogDialog : public QDialog {
    Q_OBJECT

public:
    LogDialog(Document& document, QWidget* parent);

    /// The planner has asked to add damage or crews before planning.
    bool wantsToEdit() const { return m_wantsToEdit; }

private:
    void refresh();
    /// The position in the log of the current row's fact, or `none`.
    int current() const;
    void followCurrent();
    void correct();
    void takeBack();

    Document& m_document;
    /// With the planner's latest edits.
    EventLog m_log;
    QTreeWidget* m_tree;
    QLabel* m_notice;
    QPushButton* m_correct;
    QPushButton* m_takeBack;
    bool m_wantsToEdit = false;
};

} // namespace roadmend
