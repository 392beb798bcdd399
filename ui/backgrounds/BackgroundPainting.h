#pragma once

#include "core/importing/BackgroundReader.h"
#include "ui/cartography/MapStyle.h"
#include "ui/cartography/MapView.h"

class QPainter;

namespace roadmend {

/// Lines are most often rivers and areas most often districts, so they are drawn as water and as borders.
void paintBackgroundShapes(QPainter& painter, const Shapes& shapes, const MapView& view, const MapStyle& style);
/// Fills the view's frame with a picture of `pixels`. Throws FileError and Cancelled.
void paintBackgroundRaster(QPainter& painter, const QString& path, const Projection& projection, const MapView& view,
                           QSize pixels, const Task& task = {});

} // namespace roadmend
