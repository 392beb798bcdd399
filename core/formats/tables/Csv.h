#pragma once

#include "core/formats/tables/Table.h"

namespace roadmend {

/// Splits text at the separator that gives the most even rows. Empty rows and empty cells at the end of a row are
/// dropped. GDAL's reader cannot be told the separator, and stumbles over a title. Throws FileError.
std::vector<TableRow> parseCsv(QStringView text, const QString& pathForMessages);

/// Throws FileError beyond the limit.
void checkCellCount(qint64 cellCount, const QString& pathForMessages);

/// Drops the empty cells at the end, and the row itself if nothing is left.
void appendRow(std::vector<TableRow>& rows, TableRow row);

} // namespace roadmend
