#pragma once

#include "core/formats/geo/Projection.h"

#include <vector>

namespace roadmend {

/// As the work orders print it: "49.22671N, 17.66830E", or on a local grid "x 1500, y 2000".
QString positionText(const Projection& projection, Point at);

/// The points that a text may stand for, likeliest first: none, one, or two where it does not tell latitude from
/// longitude. Besides positionText(), it reads "49.2267, 17.6683", degrees with minutes, and geo: links.
std::vector<Point> positionsIn(const QString& text, const Projection& projection);

} // namespace roadmend
