#pragma once

#include "core/planning/Replay.h"

#include <QStringList>

namespace roadmend {

class Projection;

/// Throws FileError when the ending is not known, or needs a place on the Earth that the roads lack.
/// `otherEndings` are those that the caller writes itself, in lower case and without the dot.
void checkExport(const QString& path, const Projection& projection, const QStringList& otherEndings = {});

/// Writes the plan in the format of the path's ending, whole or not at all. A shapefile holds one layer, so the
/// routes go to `path` and the rest beside it, as NAME_repairs.shp and so on. Throws FileError.
void exportPlanData(const CheckedPlan& plan, const Projection& projection, const QString& path);

} // namespace roadmend
