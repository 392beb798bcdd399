#pragma once

#include "core/scenario/Partition.h"

namespace roadmend::bench {

/// A thinned street grid with about 25 links to a part, broken at random into `parts` parts, with a crew to every 12.
std::shared_ptr<const Partition> generatedEvent(int parts, Access access, bool repairTimes, Objective objective);

} // namespace roadmend::bench
