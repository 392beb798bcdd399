#pragma once

#include "core/formats/geo/Projection.h"
#include "core/network/Task.h"

#include <QByteArray>
#include <QSize>

namespace roadmend {

/// The raster warped to `area`: rows from the north, four bytes a pixel, as QImage::Format_RGBA8888 takes them.
/// A band of measurements, such as depths, comes in shades of blue. Throws FileError and Cancelled.
QByteArray renderRaster(const QString& path, const Projection& projection, const Box& area, QSize pixels,
                        const Task& task = {});

} // namespace roadmend
