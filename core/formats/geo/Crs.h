#pragma once

#include "core/formats/geo/Projection.h"

class OGRSpatialReference;

namespace roadmend {

/// The name of the plain metre grid, wherever a CRS can be given.
inline const QLatin1String localCrs("local");

/// The horizontal part of a CRS; empty for none, and for one that has no place on the Earth.
QString wktOf(const OGRSpatialReference* crs);
/// Takes a code such as "EPSG:5514" or "5514", WKT or a PROJ string, but never a file or an address.
/// Empty for "local". Throws FileError.
QString wktFromUserInput(const QString& text);
const QString& wgs84Wkt();
/// With easting or longitude first.
OGRSpatialReference crsFromWkt(const QString& wkt);
/// Such as "S-JTSK / Krovak East North (EPSG:5514)".
QString crsName(const QString& wkt);

} // namespace roadmend
