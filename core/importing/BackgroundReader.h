#pragma once

#include "core/formats/vector/Shapes.h"
#include "core/importing/roads/Roads.h"
#include "core/network/Task.h"

#include <QSize>

namespace roadmend {

struct BackgroundContent {
    /// Then there are no shapes, and renderRaster() gives the picture.
    bool isRaster = false;
    /// Of all the file's layers, on the map plane.
    Shapes shapes;
    Box bounds;
    QStringList warnings;
};

/// Opens a local raster (GeoTIFF, MBTiles, PNG or JPEG with a world file) or vector file.
/// Throws FileError and Cancelled.
BackgroundContent readBackgroundFile(const QString& path, const Roads& roads, const Task& task = {});

} // namespace roadmend
