#pragma once

#include "ui/document/Document.h"
#include "ui/panels/tables/RecordTable.h"

namespace roadmend {

/// When each cut-off place is reconnected, by which crew and through which site.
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
        Reconnection joined;
    };

    Document& m_document;
    std::vector<Row> m_rows;
};

} // namespace roadmend
