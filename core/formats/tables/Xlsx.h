#pragma once

#include "core/formats/tables/Workbook.h"

namespace roadmend {

/// GDAL's reader drops the formats of cells, and only its format tells 30 hours from the number 1.25. Durations come
/// as "30:00:00" and dates in ISO 8601. Throws FileError.
std::vector<WorkbookSheet> readXlsx(const QString& path);

} // namespace roadmend
