#pragma once

#include "core/network/Geometry.h"
#include "core/network/Units.h"

#include <QPageLayout>
#include <QStringList>

#include <map>
#include <optional>

namespace roadmend {

/// The title and the data credit are the scenario's.
struct PrintSettings {
    QPageSize::PageSizeId paper = QPageSize::A4;
    QPageLayout::Orientation orientation = QPageLayout::Landscape;
    /// What the overview shows, in place of the whole event.
    std::optional<Box> area;
    /// The N of 1:N for the overview and the routes, in place of the closest round scale that fits.
    std::optional<double> scale;

    bool overview = true;
    bool crewMaps = true;
    bool workOrders = true;
    bool summary = true;
    /// Whose maps and work orders to include; empty for every crew that has a route.
    std::vector<int> crews;

    /// By crew: a line such as "Revision 2, issued Wed 10:00" for the head of each of its pages.
    std::map<int, QString> orderStamps;
    /// By crew: sentences on what has changed, for the top of its work order.
    std::map<int, QStringList> orderNotes;
    /// Work orders and crew maps stop with the last job that the crew sets out for before this, where the plan has
    /// later ones.
    std::optional<Millis> ordersUntil;

    QPageLayout pageLayout() const { return {QPageSize(paper), orientation, QMarginsF()}; }
};

} // namespace roadmend
