#pragma once

#include "core/network/Geometry.h"

#include <QString>

#include <memory>
#include <optional>

namespace roadmend {

struct LonLat {
    double longitude = 0;
    double latitude = 0;
};

/// Converts between the road layer's CRS, the map plane and WGS 84. Usable from any thread.
class Projection {
public:
    /// A plain metre grid with no place on the Earth, where layer and map coordinates are equal.
    Projection();
    /// `layerCentre`, in the layer's coordinates, is where the map plane is true to scale. Throws FileError.
    Projection(const QString& layerWkt, Point layerCentre);
    ~Projection();

    bool isLocal() const;
    /// For people, such as "S-JTSK / Krovak East North (EPSG:5514)".
    QString layerName() const;
    bool layerIsInDegrees() const;
    /// Empty for a local grid.
    QString layerWkt() const;
    QString mapWkt() const;

    Point toMap(Point inLayer) const;
    Point toLayer(Point onMap) const;
    /// As toLayer(), rounded to about a millimetre, so that a saved position never drifts.
    Point toLayerRounded(Point onMap) const;
    /// Empty for a local grid.
    std::optional<LonLat> toLonLat(Point onMap) const;
    std::optional<Point> fromLonLat(LonLat position) const;

    /// To about 10 km, and at no cost. Empty for a local grid.
    std::optional<LonLat> roughCentre() const;

    /// Map metres per ground metre.
    double scaleFactor(Point onMap) const;
    /// The direction of true north, in degrees clockwise from the map's y axis.
    double northDegrees(Point onMap) const;

private:
    struct Transforms;
    std::unique_ptr<Transforms> m_transforms;
};

} // namespace roadmend
