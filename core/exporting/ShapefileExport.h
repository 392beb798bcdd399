#pragma once

#include "core/formats/vector/OutputLayer.h"

#include <QStringList>

namespace roadmend {

class Projection;

/// Every file that exporting to the .shp at `path` may write or remove.
QStringList shapefileExportPaths(const QString& path);

/// Throws FileError when one of those exists, and is neither part of the named shapefile nor of an earlier export.
void checkShapefileNeighbours(const QString& path);

/// Writes the first layer to `path`, and the others beside it. Throws FileError.
void exportShapefiles(const std::vector<OutputLayer>& layers, const Projection& projection, const QString& path);

} // namespace roadmend
