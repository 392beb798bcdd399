#pragma once

#include "ui/document/Document.h"
#include "ui/panels/tables/RecordTable.h"

namespace roadmend {

/// The sites. An edit in a selected row reaches all selected rows.
class SiteTable : public RecordTable {
    Q_OBJECT

public:
    explicit SiteTable(Document& document);

private:
    std::vector<Column> columns();
    /// Those that show only once a site uses them.
    std::vector<Column> fieldColumns();
    void change(int row, const QString& undoText, const std::function<void(Site&)>& edit);

    Document& m_document;
};

} // namespace roadmend
