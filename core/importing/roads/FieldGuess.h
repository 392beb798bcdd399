#pragma once

#include "core/importing/roads/RoadSource.h"

namespace roadmend {

/// Fills in the fields, the speed unit and the filter that `source` leaves unset, from the names of the fields.
/// Gives warnings, and throws FileError when a field that matters is named but is not there.
QStringList guessRoadFields(RoadSource& source, const QStringList& fieldNames);

} // namespace roadmend
