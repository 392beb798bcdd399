#pragma once

#include "ui/document/Document.h"
#include "ui/panels/tables/RecordTable.h"

#include <QSplitter>

namespace roadmend {

/// The kept plans side by side: their figures, and their recovery curves.
class ComparePanel : public QSplitter {
    Q_OBJECT

public:
    explicit ComparePanel(Document& document);

private:
    std::vector<Column> columns();
    /// The rows after these are the plans that no longer hold.
    int keptCount() const;
    QString nameOf(int row) const;
    /// Of the selected plan, or else the last, against the first.
    QString difference(const std::vector<int>& selected) const;
    void showPlan(int row);
    void rename(int row, const QString& name);
    void remove(const std::vector<int>& rows);

    Document& m_document;
};

} // namespace roadmend
