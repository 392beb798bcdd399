#include "ui/canvas/backgrounds/TileGrid.h"

#include <QPainter>
#include <QUrl>
#include <QtMath>

#include <numbers>

namespace roadmend {
namespace {

/// From 0 to 1 across the world, from the north-west.
Point toWorldShare(LonLat position)
{
    const double latitude = qDegreesToRadians(std::clamp(position.latitude, -85.05, 85.05));
    return {position.longitude / 360 + 0.5, 0.5 - std::asinh(std::tan(latitude)) / (2 * std::numbers::pi)};
}

LonLat fromWorldShare(Point share)
{
    return {360 * (share.x - 0.5), qRadiansToDegrees(std::atan(std::sinh(2 * std::numbers::pi * (0.5 - share.y))))};
}

} // namespace

bool isTileAddress(const QString& address)
{
    const QUrl url(tileUrl(address, {}));
    return url.isValid() && !url.host().isEmpty() && (url.scheme() == u"http" || url.scheme() == u"https") &&
           address.contains(u"{z}") && address.contains(u"{x}") &&
           (address.contains(u"{y}") || address.contains(u"{-y}"));
}

QString tileUrl(QString address, const Tile& tile)
{
    return address.replace(QLatin1String("{z}"), QString::number(tile.zoom))
        .replace(QLatin1String("{x}"), QString::number(tile.x))
        .replace(QLatin1String("{y}"), QString::number(tile.y))
        .replace(QLatin1String("{-y}"), QString::number((1 << tile.zoom) - 1 - tile.y));
}

std::vector<Tile> tilesCovering(const MapView& view, const Projection& projection)
{
    const std::optional<LonLat> centre = projection.toLonLat(view.centre);
    if (!centre)
        return {};
    Box shares;
    for (const double across : {0.0, 0.5, 1.0}) {
        for (const double down : {0.0, 0.5, 1.0}) {
            const QPointF dot = view.frame.topLeft() + QPointF(across * view.frame.width(), down * view.frame.height());
            if (std::optional<LonLat> position = projection.toLonLat(view.toMap(dot))) {
                // Counted on from the centre, so that a view across the antimeridian stays small.
                position->longitude = centre->longitude + std::remainder(position->longitude - centre->longitude, 360);
                shares.include(toWorldShare(*position));
            }
        }
    }
    constexpr double equatorMetres = 40075017;
    constexpr std::size_t mostTiles = 200;
    const double tilesRound = equatorMetres * std::cos(qDegreesToRadians(centre->latitude)) / (256 * view.metresPerDot);
    const int zoom = std::clamp(qRound(std::log2(std::max(tilesRound, 1.0))), 0, 19);
    const int count = 1 << zoom;
    std::vector<Tile> tiles;
    if (shares.isEmpty())
        return tiles;
    for (int y = std::max(0, qFloor(shares.minY * count)); y <= std::min(count - 1, qFloor(shares.maxY * count)); ++y)
        for (int x = qFloor(shares.minX * count); x <= qFloor(shares.maxX * count) && tiles.size() < mostTiles; ++x)
            tiles.push_back({zoom, (x + count) % count, y, {}});
    return tiles;
}

void paintTile(QPainter& painter, const Tile& tile, const MapView& view, const Projection& projection)
{
    const double count = 1 << tile.zoom;
    QPolygonF inImage;
    QPolygonF onMap;
    for (const QPoint corner : {QPoint(0, 0), {1, 0}, {1, 1}, {0, 1}}) {
        const auto at =
            projection.fromLonLat(fromWorldShare({(tile.x + corner.x()) / count, (tile.y + corner.y()) / count}));
        if (!at)
            return;
        inImage << QPointF(corner.x() * tile.image.width(), corner.y() * tile.image.height());
        onMap << view.toDots(*at);
    }
    QTransform warp;
    if (!QTransform::quadToQuad(inImage, onMap, warp))
        return;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setTransform(warp, true);
    // Half a pixel of overlap closes the seams between neighbours.
    painter.drawImage(QRectF(tile.image.rect()).adjusted(-0.5, -0.5, 0.5, 0.5), tile.image);
    painter.restore();
}

} // namespace roadmend
