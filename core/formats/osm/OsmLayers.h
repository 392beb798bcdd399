#pragma once

#include "core/formats/osm/OsmObjects.h"

#include <QStringList>

#include <memory>

class GDALDataset;

namespace roadmend {

/// The objects as two layers in memory.
///
/// "lines" has the ways with their tags, and two more fields. "carway" is a road's highway tag, "ferry" for a ferry
/// that takes cars, and null for anything else. "restricted" is "access" or "vehicle" on a road that cars may not use,
/// and "barrier" on the few metres around a barrier that stops them. A way is cut where the file lacks its nodes.
///
/// "points" has the places, whether they are mapped as nodes or as areas, each once.
std::shared_ptr<GDALDataset> makeOsmLayers(const OsmObjects& objects, QStringList& warningsOfLines);

} // namespace roadmend
