#pragma once

#include "ui/document/Document.h"
#include "ui/panels/tables/RecordTable.h"

namespace roadmend {

/// The crews, with their names, colours, bases and starting times.
class CrewTable : public RecordTable {
    Q_OBJECT

public:
    explicit CrewTable(Document& document);

private:
    std::vector<Column> columns();
    void chooseColour(int crew);
    QString typeName(int crew) const;
    QString baseName(int crew) const;

    Document& m_document;
};

} // namespace roadmend
