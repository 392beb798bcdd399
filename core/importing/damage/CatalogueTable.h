#pragma once

#include "core/scenario/SiteCatalogue.h"

#include <QStringList>

namespace roadmend {

struct ImportedCatalogue {
    SiteCatalogue catalogue;
    QStringList warnings;
};

/// Reads a table with the columns kind, usual_h, shortest_h, longest_h, access, set_up_h, m3_per_h and crews. Only
/// the first two are needed: what a row leaves out stays as in the standard catalogue. Throws FileError.
ImportedCatalogue readCatalogueTable(const QString& path);
/// As CSV, which readCatalogueTable() reads back unchanged. Throws FileError.
void writeCatalogueTable(const SiteCatalogue& catalogue, const QString& path);

} // namespace roadmend
