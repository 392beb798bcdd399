#pragma once

#include "ui/printing/MapLayout.h"
#include "ui/printing/SiteDetail.h"

namespace roadmend {

/// A crew's route on one map, and a detail map of each site: beside the route where that saves a sheet, or else after
/// it.
class CrewMapPages {
    Q_DECLARE_TR_FUNCTIONS(roadmend::CrewMapPages)

public:
    CrewMapPages(const Sheet& sheet, const CrewOrder& order);

    void addTo(std::vector<Page>& pages) const;

private:
    Blocks jobList() const;
    Page sheetOfDetails(std::span<const SiteDetail> details, bool isFirst) const;

    const Sheet& m_sheet;
    const CrewOrder& m_order;
    MapLayout m_layout;
};

} // namespace roadmend
