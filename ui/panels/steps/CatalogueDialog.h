#pragma once

#include "ui/document/Catalogues.h"
#include "ui/document/Job.h"
#include "ui/panels/tables/RecordTable.h"

#include <QDialog>

class QLabel;

namespace roadmend {

/// Edits the user's kinds of damage and types of crew, and saves them when accepted.
class CatalogueDialog : public QDialog {
    Q_OBJECT

public:
    explicit CatalogueDialog(QWidget* parent);

    void accept() override;

private:
    std::vector<Column> kindColumns();
    std::vector<Column> typeColumns();
    void importKinds();
    void exportKinds();
    void renameKind(int row, const QString& name);
    void setKindsOf(int row, const QString& list);
    void refresh();

    SiteCatalogue m_catalogue = userCatalogue();
    std::vector<CrewType> m_types = userCrewTypes();
    RecordTable* m_kindTable;
    RecordTable* m_typeTable;
    QLabel* m_problem;
    Job m_reading;
};

} // namespace roadmend
