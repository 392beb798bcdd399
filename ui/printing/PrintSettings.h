#pragma once

#include "core/network/Geometry.h"

#include <QPageLayout>

#include <optional>

namespace roadmend {

/// The title and the data credit are the scenario's.
struct PrintSettings {
    QPageSize::PageSizeId paper = QPageSize::A4;
    QPageLayout::Orientation orientation = QPageLayout::Landscape;
    /// What the overview shows, in place of the whole event.
    std::optional<Box> area;
    /// The N of 1:N for every map, in place of the closest round scale that fits.
    std::optional<double> scale;

    bool overview = true;
    bool crewMaps = true;
    bool workOrders = true;
    bool summary = true;
    /// Whose maps and work orders to include; empty for every crew that has a route.
    std::vector<int> crews;

    QPageLayout pageLayout() const { return {QPageSize(paper), orientation, QMarginsF()}; }
};

} // namespace roadmend
