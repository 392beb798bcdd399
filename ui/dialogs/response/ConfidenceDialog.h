#pragma once

#include "ui/panels/tables/RecordTable.h"

#include <QDialog>

class QLabel;

namespace roadmend {

class Document;

/// Each village's planned, likely and "4 in 5" time for the plan on show, and the sites that are worth inspecting.
class ConfidenceDialog : public QDialog {
    Q_OBJECT

public:
    ConfidenceDialog(Document& document, QWidget* parent);

private:
    struct Row {
        QString name;
        std::optional<double> people;
        std::array<qint64, 3> times;
    };

    void refresh();

    Document& m_document;
    std::vector<Row> m_rows;
    QLabel* m_verdict;
    QLabel* m_inspections;
    RecordTable* m_table;
};

} // namespace roadmend
