#include "ui/canvas/tools/ZonePreview.h"

#include "core/scenario/ZoneGeometry.h"
#include "ui/cartography/AreaLayer.h"
#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"

namespace roadmend {

ZonePreview::ZonePreview(Zone zone, const RoadNetwork& network)
    : m_zone(std::move(zone)), m_stretches(stretchesInZone(network, m_zone))
{
}

void ZonePreview::paint(QPainter& painter, const MapCanvas& canvas, QPointF pointer) const
{
    const MapStyle& style = styleFor(canvas);
    paintZone(painter, m_zone, canvas.view(), style.zone);
    canvas.highlightStretches(painter, m_stretches, style.blocked);
    QString text = tr("%n site(s)", nullptr, static_cast<int>(m_stretches.size()));
    if (m_zone.shape == ZoneShape::Circle)
        text = tr("%1 within %2").arg(text, Wording::length(m_zone.radiusMetres));
    HaloText(text, 12, true).paint(painter, pointer + QPointF(14, 10), style.text, style.halo);
}

} // namespace roadmend
