#pragma once

#include "ui/document/Document.h"
#include "ui/panels/tables/RecordTable.h"

namespace roadmend {

/// When each cut-off place is reconnected, by which crew and through which link.
class ReconnectionTable : public RecordTable {
    Q_OBJECT

public:
    explicit ReconnectionTable(Document& document);

private:
    std::vector<Column> columns();
    void collectRows();

    struct Row {
        QString name;
        double people;
        Point at;
        /// Null when it stays cut off.
        const Repair* repair;
    };

    Document& m_document;
    std::vector<Row> m_rows;
};

} // namespace roadmend
