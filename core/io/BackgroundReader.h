#pragma once

#include "core/io/Project.h"
#include "core/io/vector/Shapes.h"
#include "core/network/Task.h"

#include <QSize>

namespace roadmend {

struct BackgroundContent {
    /// Then there are no shapes, and renderBackground() gives the picture.
    bool isRaster = false;
    /// Of all the file's layers, on the map plane.
    Shapes shapes;
    Box bounds;
    QStringList warnings;
};

/// Opens a local raster (GeoTIFF, MBTiles, PNG or JPEG with a world file) or vector file.
/// Throws FileError and Cancelled.
BackgroundContent readBackgroundFile(const QString& path, const Roads& roads, const Task& task = {});

/// The raster warped to `area`: rows from the north, four bytes a pixel, as QImage::Format_RGBA8888 takes them.
/// A band of measurements, such as depths, comes in shades of blue. Throws FileError and Cancelled.
QByteArray renderBackground(const QString& path, const Projection& projection, const Box& area, QSize pixels,
                            const Task& task = {});

} // namespace roadmend
