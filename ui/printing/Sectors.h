#pragma once

#include "core/planning/CheckedPlan.h"

#include <QSizeF>
#include <QString>

namespace roadmend {

/// One sheet of an event that is too large for one map.
struct Sector {
    /// Its column and row, such as "B3".
    QString name;
    Box area;
    /// Indices into PlanFigures::repairs.
    std::vector<int> repairs;
};

/// The cells that hold repairs, of the coarsest grid that leaves few enough in each. Cells have the proportions of
/// `frame`. Empty when one map will do.
std::vector<Sector> sectorsOf(const CheckedPlan& plan, QSizeF frame);

} // namespace roadmend
