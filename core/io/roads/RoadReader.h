#pragma once

#include "core/io/Project.h"
#include "core/io/roads/RoadSource.h"
#include "core/network/Task.h"

namespace roadmend {

/// Reads the files and builds their junctions. Throws FileError and Cancelled.
Roads readRoads(const RoadSource& source, const Task& task = {});

} // namespace roadmend
