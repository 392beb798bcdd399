#pragma once

#include "core/importing/roads/RoadReader.h"

namespace roadmend {

/// The kilometres between each two posts that follow each other on a road. Beyond the last post there are none.
/// Writes its guesses to `source`, and its reading and warnings to `roads`. Throws FileError and Cancelled.
std::vector<KilometreRun> readKilometrePosts(RoadSource& source, Roads& roads, RoadFacts& facts, const Task& task);

} // namespace roadmend
