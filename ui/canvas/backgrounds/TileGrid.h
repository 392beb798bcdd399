#pragma once

#include "core/formats/geo/Projection.h"
#include "ui/cartography/MapView.h"

#include <QImage>

#include <vector>

class QPainter;

namespace roadmend {

/// A square of the Web Mercator tiling.
struct Tile {
    int zoom = 0;
    int x = 0;
    int y = 0;
    QImage image;
};

/// True for an http or https address that has {z}, {x} and {y} or {-y}.
bool isTileAddress(const QString& address);
QString tileUrl(QString address, const Tile& tile);
/// The tiles, without images, that cover the view at about its sharpness. None for a local grid.
std::vector<Tile> tilesCovering(const MapView& view, const Projection& projection);
void paintTile(QPainter& painter, const Tile& tile, const MapView& view, const Projection& projection);

} // namespace roadmend
