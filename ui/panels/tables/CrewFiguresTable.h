#pragma once

#include "ui/document/Document.h"
#include "ui/panels/tables/RecordTable.h"

namespace roadmend {

/// Each crew's share of the plan. Selecting a row shows that route alone.
class CrewFiguresTable : public RecordTable {
    Q_OBJECT

public:
    explicit CrewFiguresTable(Document& document);

private:
    std::vector<Column> columns();

    Document& m_document;
};

} // namespace roadmend
