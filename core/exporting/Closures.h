#pragma once

#include "core/event/EventState.h"
#include "core/formats/vector/OutputLayer.h"
#include "core/response/Confidence.h"

namespace roadmend {

class Projection;

/// Every site of the event: those that are closed at the plan's time 0, with when they are expected to open, and then
/// those that have reopened.
OutputLayer closuresLayer(const CheckedPlan& plan, const EventState& state, const Confidence& confidence,
                          const Projection& projection);

/// Throws FileError unless the name ends in .csv, .xlsx or, for roads that lie on the Earth, .geojson.
void checkClosuresName(const QString& path, const Projection& projection);
/// Writes the whole file or leaves the earlier one. Throws FileError.
void saveClosures(OutputLayer closures, const Projection& projection, const QString& path);

} // namespace roadmend
