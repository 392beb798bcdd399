#include "core/formats/geo/Projection.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/geo/Crs.h"
#include "core/formats/geo/Transformer.h"

#include <QtMath>

#include <ogr_spatialref.h>

namespace roadmend {

/// The map plane is an oblique stereographic projection on the layer's own datum: conformal, free of any datum
/// shift, and with a scale that follows from the distance to its centre.
struct Projection::Transforms {
    QString layerWkt;
    QString mapWkt;
    QString layerName;
    bool inDegrees = false;
    double earthRadius = 0;
    LonLat centre;
    std::unique_ptr<Transformer> layerToMap;

    /// Made on first use, because finding the datum shift takes longer than reading a small network.
    const Transformer& mapToLonLat()
    {
        std::call_once(m_lonLatMade,
                       [this] { m_mapToLonLat = std::make_unique<Transformer>(mapWkt, wgs84Wkt(), Point{}); });
        return *m_mapToLonLat;
    }

private:
    std::once_flag m_lonLatMade;
    std::unique_ptr<Transformer> m_mapToLonLat;
};

Projection::Projection() = default;

Projection::Projection(const QString& layerWkt, Point layerCentre) : m_transforms(std::make_unique<Transforms>())
{
    const OGRSpatialReference layer = crsFromWkt(layerWkt);
    OGRSpatialReference datum;
    datum.CopyGeogCSFrom(&layer);
    const Point centre = Transformer(layerWkt, wktOf(&datum), layerCentre).forward(layerCentre);
    const double degreesPerUnit = qRadiansToDegrees(datum.GetAngularUnits());
    // Rounded, so that a small edit of the roads leaves the plane as it was.
    const double longitude = std::round(centre.x * degreesPerUnit * 10) / 10;
    const double latitude = std::round(centre.y * degreesPerUnit * 10) / 10;
    if (!isFinite(centre) || std::abs(latitude) > 90 || std::abs(longitude) > 360)
        throw FileError(FileText::tr("The coordinates are not valid in %1. Choose the coordinate system that the "
                                     "file really uses.")
                            .arg(crsName(layerWkt)));

    OGRSpatialReference map;
    map.SetProjCS("Roadmend map plane");
    map.CopyGeogCSFrom(&datum);
    map.SetOS(latitude, longitude, 1, 0, 0);
    map.SetLinearUnits(SRS_UL_METER, 1);

    Transforms& transforms = *m_transforms;
    transforms.centre = {std::remainder(longitude + datum.GetPrimeMeridian(), 360), latitude};
    transforms.layerWkt = layerWkt;
    transforms.mapWkt = wktOf(&map);
    transforms.layerName = crsName(layerWkt);
    transforms.inDegrees = layer.IsGeographic() != 0;
    const double sine = std::sin(qDegreesToRadians(latitude));
    transforms.earthRadius = layer.GetSemiMinor() / (1 - layer.GetSquaredEccentricity() * sine * sine);
    transforms.layerToMap = std::make_unique<Transformer>(layerWkt, transforms.mapWkt, layerCentre);
}

Projection::~Projection() = default;

bool Projection::isLocal() const
{
    return !m_transforms;
}

QString Projection::layerName() const
{
    return isLocal() ? crsName({}) : m_transforms->layerName;
}

bool Projection::layerIsInDegrees() const
{
    return !isLocal() && m_transforms->inDegrees;
}

QString Projection::layerWkt() const
{
    return isLocal() ? QString() : m_transforms->layerWkt;
}

QString Projection::mapWkt() const
{
    return isLocal() ? QString() : m_transforms->mapWkt;
}

Point Projection::toMap(Point inLayer) const
{
    return isLocal() ? inLayer : m_transforms->layerToMap->forward(inLayer);
}

Point Projection::toLayer(Point onMap) const
{
    return isLocal() ? onMap : m_transforms->layerToMap->inverse(onMap);
}

Point Projection::toLayerRounded(Point onMap) const
{
    const Point exact = toLayer(onMap);
    const double steps = layerIsInDegrees() ? 1e8 : 1e3;
    // Adding zero turns a negative zero into a plain one.
    return {std::round(exact.x * steps) / steps + 0.0, std::round(exact.y * steps) / steps + 0.0};
}

std::optional<LonLat> Projection::toLonLat(Point onMap) const
{
    if (isLocal())
        return {};
    const Point position = m_transforms->mapToLonLat().forward(onMap);
    return isFinite(position) ? std::optional(LonLat{position.x, position.y}) : std::nullopt;
}

std::optional<Point> Projection::fromLonLat(LonLat position) const
{
    if (isLocal())
        return {};
    const Point onMap = m_transforms->mapToLonLat().inverse(Point{position.longitude, position.latitude});
    return isFinite(onMap) ? std::optional(onMap) : std::nullopt;
}

std::optional<LonLat> Projection::roughCentre() const
{
    return isLocal() ? std::nullopt : std::optional(m_transforms->centre);
}

double Projection::scaleFactor(Point onMap) const
{
    if (isLocal())
        return 1;
    const double diameter = 2 * m_transforms->earthRadius;
    return 1 + (onMap.x * onMap.x + onMap.y * onMap.y) / (diameter * diameter);
}

double Projection::northDegrees(Point onMap) const
{
    const std::optional<LonLat> here = toLonLat(onMap);
    if (!here)
        return 0;
    constexpr double stepDegrees = 1e-3;
    const std::optional<Point> south = fromLonLat({here->longitude, here->latitude - stepDegrees});
    const std::optional<Point> north = fromLonLat({here->longitude, here->latitude + stepDegrees});
    return south && north ? qRadiansToDegrees(std::atan2(north->x - south->x, north->y - south->y)) : 0;
}

} // namespace roadmend
