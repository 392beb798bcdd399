#include "ui/cartography/AreaLayer.h"

#include "ui/cartography/CrewFocus.h"
#include "ui/cartography/LineBatch.h"
#include "ui/cartography/PartAreas.h"

#include <QPainter>
#include <QPainterPath>

#include <numbers>

namespace roadmend {
namespace {

void fillRings(QPainter& painter, std::span<const std::vector<Point>> rings, const MapView& view, const QBrush& brush)
{
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    for (const std::vector<Point>& ring : rings) {
        QPolygonF polygon;
        for (const Point point : ring)
            if (const QPointF dot = view.toDots(point);
                polygon.isEmpty() || (dot - polygon.back()).manhattanLength() > view.unit)
                polygon << (view.isPaper() ? QPointF(dot.toPoint()) : dot);
        path.addPolygon(polygon);
        path.closeSubpath();
    }
    constexpr double safeDots = 20000;
    if (path.boundingRect().width() + path.boundingRect().height() > safeDots) {
        QPainterPath frame;
        frame.addRect(view.frame);
        path = path.intersected(frame);
    }
    // The outline hides the stepped edge, and filling without antialiasing is much faster.
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillPath(path, brush);
    painter.setRenderHint(QPainter::Antialiasing);
}

std::vector<Point> circleOutline(Point centre, double radius)
{
    constexpr int corners = 180;
    std::vector<Point> ring;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * corner / corners;
        ring.push_back({centre.x + radius * std::cos(angle), centre.y + radius * std::sin(angle)});
    }
    return ring;
}

} // namespace

bool isReconnected(const MapScene& scene, PartId part)
{
    const TimedPlan* plan = scene.currentPlan();
    if (!plan || !scene.moment)
        return false;
    return plan->figures.reconnections[part].at <= *scene.moment;
}

void paintParts(QPainter& painter, const MapScene& scene, const PartAreas& areas, const MapView& view)
{
    const MapStyle& style = *scene.style;
    const Box visible = view.visible(2);
    LineBatch cutOff(view);
    LineBatch outOfReach(view);
    const CrewFocus focus(scene);
    for (const PartArea& area : areas.all()) {
        if (!area.territory->bounds.intersects(visible) || isReconnected(scene, area.part) || !focus.worksIn(area.part))
            continue;
        const bool lost = scene.partition->parts()[area.part].reach == Reach::OutOfReach;
        fillRings(painter, area.territory->rings, view,
                  lost ? withAlpha(style.outOfReach, outOfReachOpacity) : withAlpha(style.cutOff, cutOffOpacity));
        for (const std::vector<Point>& ring : area.territory->rings)
            (lost ? outOfReach : cutOff).add(ring);
    }
    cutOff.stroke(painter, withAlpha(style.cutOff, 0.7), 1);
    outOfReach.stroke(painter, style.outOfReach, 1.4, {3, 2});
}

bool isWater(const Zone& zone)
{
    return zone.kind == "water" || zone.access == Access::Clears;
}

void paintZone(QPainter& painter, const Zone& zone, const MapView& view, const QColor& colour)
{
    if (zone.points.empty())
        return;
    std::vector<Point> outline =
        zone.shape == ZoneShape::Circle ? circleOutline(zone.points.front(), zone.radiusMetres) : zone.points;
    const QColor wash = withAlpha(colour, 0.16);
    if (zone.shape == ZoneShape::Corridor) {
        const double radiusUnits = zone.radiusMetres / view.metresPerUnit();
        LineBatch band(view, radiusUnits + 2);
        band.add(outline);
        // A band far wider than the view would only cost time.
        if (radiusUnits < 4000)
            band.stroke(painter, withAlpha(colour, 0.22), 2 * radiusUnits);
    } else if (zone.shape != ZoneShape::Barrier) {
        outline.push_back(outline.front());
        fillRings(painter, {&outline, 1}, view, wash);
    }
    LineBatch line(view);
    line.add(outline);
    line.stroke(painter, colour, zone.shape == ZoneShape::Barrier ? 2.6 : 1.3, {4, 2});
}

} // namespace roadmend
