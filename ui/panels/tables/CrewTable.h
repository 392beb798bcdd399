#pragma once

#include "ui/panels/tables/ScenarioTable.h"

namespace roadmend {

/// The crews, with their names, colours, bases and starting times.
class CrewTable : public ScenarioTable {
    Q_OBJECT

public:
    explicit CrewTable(Document& document);

private:
    std::vector<Column> columns();
    void chooseColour(int crew);
    Column baseColumn();
};

} // namespace roadmend
