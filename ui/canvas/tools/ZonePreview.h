#pragma once

#include "ui/canvas/MapCanvas.h"

#include <QCoreApplication>

namespace roadmend {

/// A zone that is being drawn or reshaped, with the stretches that it would block.
class ZonePreview {
    Q_DECLARE_TR_FUNCTIONS(roadmend::ZonePreview)

public:
    ZonePreview(Zone zone, const RoadNetwork& network);

    const Zone& zone() const { return m_zone; }
    void paint(QPainter& painter, const MapCanvas& canvas, QPointF pointer) const;

private:
    Zone m_zone;
    std::vector<LinkStretch> m_stretches;
};

} // namespace roadmend
