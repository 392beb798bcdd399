#pragma once

#include "ui/document/Document.h"
#include "ui/panels/tables/RecordTable.h"

namespace roadmend {

/// The places and their populations.
class PlaceTable : public RecordTable {
    Q_OBJECT

public:
    explicit PlaceTable(Document& document);

private:
    std::vector<Column> columns();
    void setDue(int place, std::optional<Millis> due);

    Document& m_document;
};

} // namespace roadmend
