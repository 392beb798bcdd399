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
    paintRoads(painter, scene.partition->network(), view, *scene.style);
    paintOverlay(painter, scene, view, keepClear);
    painter.restore();
}

void paintOverlay(QPainter& painter, const MapScene& scene, const MapView& view, const QList<QRectF>& keepClear)
{
    const auto areas = scene.areas ? scene.areas : std::make_shared<const PartAreas>(*scene.partition);
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    if (scene.showParts)
        paintParts(painter, scene, *areas, view);
    if (scene.showZones)
        for (const Zone& zone : scene.partition->scenario().zones)
            paintZone(painter, zone, view, isWater(zone) ? scene.style->water : scene.style->zone);
    if (scene.showSites)
        paintClosedStretches(painter, scene, view);

    LabelSpace space(view);
    for (const QRectF& area : keepClear)
        space.take(area);
    std::optional<Trunks> trunks;
    if (scene.plan && scene.showRoutes)
        trunks.emplace(paintRoutes(painter, scene, view, space));
    paintMarks(painter, scene, view, space);
    if (trunks && scene.currentPlan())
        trunks->paintBadges(painter, scene, space);
    paintLabels(painter, scene, *areas, view, space);
    painter.restore();
}

Box routeBounds(const TimedPlan& plan, int crew)
{
    const RoadNetwork& network = plan.partition->network();
    Box bounds;
    for (int each = 0; each < std::ssize(plan.routes); ++each) {
        if (crew != none && each != crew)
            continue;
        bounds.include(plan.partition->basePoint(each));
        for (const Step& step : plan.routes[each])
            bounds.include(boundsOf(lineOf(network, step)));
    }
    return bounds;
}

} // namespace roadmend
