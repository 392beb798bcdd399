#pragma once

#include "ui/printing/CrewOrder.h"

namespace roadmend {

/// The pages with a map, and a panel beside or below it.
class MapPages {
    Q_DECLARE_TR_FUNCTIONS(roadmend::MapPages)

public:
    explicit MapPages(const Sheet& sheet);

    Page overview() const;
    Page crewMap(const CrewOrder& order) const;

private:
    Block legend(int crew) const;
    /// `fixed` always shows; of `optional`, what does not fit is replaced by `seeMore`.
    Page compose(const QString& name, const Box& area, const MapScene& scene,
                 const std::function<Blocks(const Box& shown)>& fixed, const Blocks& optional,
                 const QString& seeMore) const;

    const Sheet& m_sheet;
    QRectF m_mapFrame;
    /// One beside a landscape map, and two below a portrait one.
    std::vector<QRectF> m_columns;
    double m_width;
};

} // namespace roadmend
