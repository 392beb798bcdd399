#pragma once

#include "ui/panels/tables/ScenarioTable.h"

namespace roadmend {

/// The places and their populations.
class PlaceTable : public ScenarioTable {
    Q_OBJECT

public:
    explicit PlaceTable(Document& document);

private:
    std::vector<Column> columns();
    void setDue(int place, std::optional<Millis> due);
};

} // namespace roadmend
