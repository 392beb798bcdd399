#pragma once

#include "core/network/building/RoadLines.h"

namespace roadmend {

/// True when the ids of the lines' ends agree with their positions: ids repeat, and equal ones lie together.
/// Otherwise the fields are something else, or number each file or map sheet on its own.
bool nodeIdsFitPositions(const RoadLines& lines);

/// Lines that their ids do not connect to the main network, or that lie elsewhere than they say, lose them, and so join
/// what they touch: roads are often added to a file without giving the old ones a node there.
void dropIdsOfStrays(RoadLines& lines);

} // namespace roadmend
