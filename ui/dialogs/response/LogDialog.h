#pragma once

#include <QDialog>

class QListWidget;
class QPushButton;

namespace roadmend {

class Document;

/// Lists the updates with what each one found, and lets them be corrected or taken back.
class LogDialog : public QDialog {
    Q_OBJECT

public:
    LogDialog(Document& document, QWidget* parent);

signals:
    /// A correction has left the scenario with no plan.
    void planWanted();

private:
    void refresh();
    void correct();

    Document& m_document;
    QListWidget* m_list;
    QPushButton* m_correct;
    QPushButton* m_takeBack;
};

} // namespace roadmend
