#pragma once

#include "ui/printing/MapLayout.h"
#include "ui/printing/Sectors.h"

namespace roadmend {

/// The map of all crews or, for a large event, an index map and a sheet for each sector.
class OverviewPages {
    Q_DECLARE_TR_FUNCTIONS(roadmend::OverviewPages)

public:
    explicit OverviewPages(const Sheet& sheet);

    void addTo(std::vector<Page>& pages) const;

private:
    MapLayout::Panel headlines() const;
    void listCrews(Blocks& list) const;
    void listLargestParts(Blocks& list) const;
    Page index(const std::vector<Sector>& sectors) const;
    Page sectorSheet(const Sector& sector, const std::vector<Sector>& all) const;

    const Sheet& m_sheet;
    const CheckedPlan& m_plan;
    MapLayout m_layout;
    double m_width;
};

} // namespace roadmend
