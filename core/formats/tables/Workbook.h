#pragma once

#include "core/formats/tables/Table.h"

namespace roadmend {

struct WorkbookSheet {
    QString name;
    std::vector<TableRow> rows;
};

/// Judged by a file's first bytes.
bool isWorkbook(const QByteArray& start);
/// The visible sheets of an XLSX, ODS or XLS file. Throws FileError.
std::vector<WorkbookSheet> readWorkbook(const QString& path);

} // namespace roadmend
