#pragma once

#include "ui/document/Catalogues.h"
#include "ui/panels/tables/ScenarioTable.h"

namespace roadmend {

/// The sites. An edit in a selected row reaches all selected rows.
class SiteTable : public ScenarioTable {
    Q_OBJECT

public:
    explicit SiteTable(Document& document);

private:
    std::vector<Column> columns();
    /// Those that show only once a site uses them.
    std::vector<Column> fieldColumns();
    void change(int row, const QString& undoText, const std::function<void(Site&)>& edit);

    SiteCatalogue m_catalogue = userCatalogue();
};

} // namespace roadmend
