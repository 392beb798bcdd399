#pragma once

#include "core/formats/geo/Projection.h"

#include <vector>

namespace roadmend {

/// The points that a text may stand for, likeliest first: none, one, or two where it does not tell latitude from
/// longitude. Besides what the work orders print, it reads "49.2267, 17.6683", degrees with minutes, and geo: links.
std::vector<Point> positionsIn(const QString& text, const Projection& projection);

} // namespace roadmend
