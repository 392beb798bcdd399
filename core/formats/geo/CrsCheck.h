#pragma once

#include "core/formats/FileError.h"
#include "core/network/Geometry.h"

#include <optional>
#include <vector>

namespace roadmend {

/// How a file's numbers must be turned before they fit its CRS.
enum class Axes { AsStored, Swapped, Negated, SwappedAndNegated };

Point turned(Point stored, Axes axes);

/// Such as "WGS 84 (EPSG:4326), with x and y swapped".
QString describeReading(const QString& wkt, Axes axes);

/// A way to read a file's coordinates.
struct CrsReading {
    /// A code; empty for the CRS that the file declares.
    QString crs;
    Axes axes = Axes::AsStored;
    /// For people.
    QString description;
};

/// The file has no CRS, or one that its numbers contradict, and the user has to choose.
class UnclearCrs : public FileError {
public:
    UnclearCrs(const QString& message, std::vector<CrsReading> likely) : FileError(message), readings(std::move(likely))
    {
    }

    /// The likeliest first; there may be none.
    std::vector<CrsReading> readings;
};

/// The median of each coordinate: inside the data, whatever strays or the 180th meridian do to its bounds.
Point typicalPoint(std::span<const Point> points);

/// False when the point lies well outside the area that the CRS is meant for.
bool fitsCrs(Point point, const QString& wkt);

/// Throws UnclearCrs when `wkt` is empty, or when another reading fits the points and this one does not.
void checkCrs(std::span<const Point> points, const QString& wkt, const QString& path);

} // namespace roadmend
