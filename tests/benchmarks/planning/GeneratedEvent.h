#pragma once

#include "core/scenario/Situation.h"

namespace roadmend::bench {

/// A thinned street grid with about 25 links to a part, broken at random into `parts` parts, with a crew to every 12.
std::shared_ptr<const Situation> generatedEvent(int parts, Access access, bool repairTimes);

} // namespace roadmend::bench
