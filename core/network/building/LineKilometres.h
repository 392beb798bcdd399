#pragma once

#include "core/network/building/RoadLines.h"

namespace roadmend {

/// Adds the kilometres of a line between `first` and `last`, which count as in RoadLines::pointAt(). `stretch` says
/// which link, road and shares of the link those two are; its `from` may be the higher.
void appendRuns(std::vector<KilometreRun>& runs, const KilometreRun& stretch, const RoadLines& lines, int line,
                double first, double last);

} // namespace roadmend
