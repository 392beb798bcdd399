#pragma once

#include "core/formats/geo/Projection.h"

namespace roadmend {

/// "49.22650N, 17.66700E", or on a local grid "x 1200, y 300".
QString positionText(const Projection& projection, Point at);
/// "geo:49.22650,17.66700", which a phone opens in its map. Empty on a local grid.
QString geoLink(const Projection& projection, Point at);

} // namespace roadmend
