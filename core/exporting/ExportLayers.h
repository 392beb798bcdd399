#pragma once

#include "core/formats/vector/OutputLayer.h"
#include "core/planning/Replay.h"

#include <QVariantList>

namespace roadmend {

class Projection;

OutputLayer routesLayer(const CheckedPlan& plan);
OutputLayer repairsLayer(const CheckedPlan& plan, const Projection& projection);
OutputLayer sitesLayer(const CheckedPlan& plan);
OutputLayer partsLayer(const CheckedPlan& plan);
OutputLayer placesLayer(const CheckedPlan& plan);
/// The names and fields of the layers above, with no rows.
OutputLayer emptyRoutesLayer();
std::vector<OutputLayer> emptyLayersBesideRoutes();
/// Every step of every crew.
OutputLayer scheduleLayer(const CheckedPlan& plan, const Projection& projection);

} // namespace roadmend
