#include "ui/cartography/MapPainter.h"

#include "ui/cartography/AreaLayer.h"
#include "ui/cartography/LabelLayer.h"
#include "ui/cartography/MarkLayer.h"
#include "ui/cartography/PartAreas.h"
#include "ui/cartography/RouteLayer.h"

#include <QPainter>

namespace roadmend {

void paintMap(QPainter& painter, const MapScene& scene, const MapView& view, const QList<QRectF>& keepClear)
{
    painter.save();
    painter.setClipRect(view.frame, Qt::IntersectClip);
    painter.fillRect(view.frame, scene.style->ground);
    paintRoads(painter, scene.situation->network(), view, *scene.style);
    paintSituation(painter, scene, view, keepClear);
    painter.restore();
}

void paintSituation(QPainter& painter, const MapScene& scene, const MapView& view, const QList<QRectF>& keepClear)
{
    const auto areas = scene.areas ? scene.areas : std::make_shared<const PartAreas>(*scene.situation);
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    if (scene.showParts)
        paintParts(painter, scene, *areas, view);
    if (scene.showZones)
        for (const Zone& zone : scene.situation->scenario().zones)
            paintZone(painter, zone, view, scene.style->zone);
    paintBlockedLinks(painter, scene, view);
    if (scene.result && scene.showRoutes)
        paintRoutes(painter, scene, view);

    LabelSpace space(view);
    for (const QRectF& area : keepClear)
        space.take(area);
    paintMarks(painter, scene, view, space);
    paintLabels(painter, scene, *areas, view, space);
    painter.restore();
}

Box routeBounds(const Result& result, int crew)
{
    const RoadNetwork& network = result.situation->network();
    Box bounds;
    for (int each = 0; each < std::ssize(result.plan.routes); ++each) {
        if (crew != none && each != crew)
            continue;
        bounds.include(network.node(result.situation->baseNode(each)));
        for (const Step& step : result.plan.routes[each])
            bounds.include(boundsOf(network.line(step.link)));
    }
    return bounds;
}

} // namespace roadmend
