#pragma once

#include "core/importing/roads/RoadSource.h"
#include "core/network/building/RoadLines.h"

namespace roadmend {

double kmPer(MeasureUnit unit);
/// The unit in which most measures agree with the ground; empty when there is none.
std::optional<MeasureUnit> judgeMeasureUnit(std::vector<double> unitsPerKm);

/// Turns the lines' raw measures into kilometres, or drops them with a warning when they are no kilometres of a road.
/// Measures `fromFields` may run against their line. Writes the unit to `source`.
void settleMeasures(RoadLines& lines, bool fromFields, bool wereGuessed, RoadSource& source, QStringList& warnings);

} // namespace roadmend
