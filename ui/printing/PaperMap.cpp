#include "ui/printing/PaperMap.h"

#include "ui/cartography/Furniture.h"
#include "ui/cartography/LineBatch.h"
#include "ui/cartography/MapPainter.h"
#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"

#include <QPainter>

namespace roadmend {
namespace {

constexpr double paperMetresPerDot = 0.001 / mm;

double roundScaleAbove(double denominator)
{
    constexpr double closest = 1000;
    const double power = std::pow(10, std::floor(std::log10(std::max(denominator, closest))));
    for (const double step : {1.0, 1.2, 1.5, 1.75, 2.0, 2.25, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 6.0, 7.0, 7.5, 8.0, 9.0})
        if (step * power >= denominator)
            return step * power;
    return 10 * power;
}

void paintNeatline(QPainter& painter, const QRectF& frame)
{
    painter.setPen(QPen(MapStyle::paper().text, 0.25 * mm, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame);
}

} // namespace

PaperMap::PaperMap(const Sheet& sheet, const Box& area, const QRectF& frame, Role role)
    : m_sheet(sheet),
      m_view(MapView::fitting(area, frame, paperUnit,
                              role == Role::Main     ? 36
                              : role == Role::Detail ? 14
                                                     : 8)),
      m_role(role)
{
    const double mapPerGround = sheet.projection().scaleFactor(m_view.centre);
    const double fitted = roundScaleAbove(m_view.metresPerDot / mapPerGround / paperMetresPerDot);
    m_denominator = role == Role::Main ? sheet.settings().scale.value_or(fitted) : fitted;
    m_view.metresPerDot = m_denominator * paperMetresPerDot * mapPerGround;
}

void PaperMap::addLayer(Painting layer, const QList<QRectF>& keepClear)
{
    m_layers.push_back(std::move(layer));
    m_keepClear += keepClear;
}

void PaperMap::paint(QPainter& painter, int crew) const
{
    MapScene scene = m_sheet.scene();
    scene.onlyCrew = crew;
    scene.dashedRoutes = crew == none;
    paint(painter, scene);
}

void PaperMap::paint(QPainter& painter, const MapScene& scene) const
{
    const MapStyle& style = MapStyle::paper();
    const QRectF& frame = m_view.frame;
    const double size = m_role == Role::Detail ? 0.7 : 1;
    const double unit = size * paperUnit;
    const double longestBar = (m_role == Role::Detail ? 20 : 45) * mm;
    const HaloText ratio(m_showsRatio ? QStringLiteral("1:") + Wording::number(m_denominator) : QString(), 11 * unit,
                         true);
    const double groundPerDot = m_denominator * paperMetresPerDot;
    const double barDots = roundStepBelow(longestBar * groundPerDot) / groundPerDot;
    const QRectF scaleBox(frame.left(), frame.bottom() - 34 * unit, barDots + ratio.size().width() + 30 * unit,
                          34 * unit);
    const QRectF northBox(frame.right() - 40 * unit, frame.top(), 40 * unit, 50 * unit);

    painter.save();
    painter.setClipRect(frame, Qt::IntersectClip);
    m_sheet.backgrounds().paint(painter, m_view);
    paintRoads(painter, m_sheet.partition().network(), m_view, style);
    paintOverlay(painter, scene, m_view, QList{scaleBox, northBox} + m_keepClear);
    for (const Painting& layer : m_layers)
        layer(painter);
    painter.restore();

    painter.fillRect(scaleBox, withAlpha(style.halo, 0.85));
    paintScaleBar(painter, scaleBox.bottomLeft() + QPointF(10, -9) * unit, longestBar, groundPerDot, unit, style);
    ratio.paint(painter, {scaleBox.left() + barDots + 20 * unit, scaleBox.bottom() - 7 * unit - ratio.size().height()},
                style.text, {});
    paintNorthArrow(painter, northBox.center(), m_sheet.projection().northDegrees(m_view.centre), unit, style);
    paintNeatline(painter, frame);
}

Box eventBounds(const CheckedPlan& plan)
{
    const Partition& partition = *plan.partition;
    if (partition.scenario().sites.empty())
        return partition.network().bounds();
    Box bounds = routeBounds(plan);
    for (const Site& site : partition.scenario().sites)
        bounds.include(boundsOf(lineOf(partition.network(), site.stretch())));
    return bounds;
}

Block insetBlock(const Sheet& sheet, const MapScene& scene, const Box& shown, QSizeF size)
{
    return {size.height(), [&sheet, plan = scene.plan, crew = scene.onlyCrew, shown, size](QPainter& painter) {
                const MapStyle& style = MapStyle::paper();
                const RoadNetwork& network = sheet.partition().network();
                Box area = eventBounds(sheet.plan());
                area.include(shown);
                const MapView view = MapView::fitting(area, QRectF({}, size), paperUnit, 6);
                painter.save();
                painter.setClipRect(view.frame, Qt::IntersectClip);
                MapStyle pale = style;
                for (QColor& colour : pale.roads)
                    colour = mixed(style.ground, colour, 0.5);
                paintRoads(painter, network, view, pale);
                if (crew != none) {
                    LineBatch route(view);
                    for (const Step& step : plan->routes[crew])
                        route.add(lineOf(network, step));
                    route.stroke(painter, style.crewColour(sheet.scenario(), crew), 2.4);
                }
                MapScene towns = sheet.scene();
                towns.showRoutes = towns.showParts = towns.showZones = towns.showSites = towns.showRoadNumbers = false;
                MapView small = view;
                small.unit *= 0.7;
                paintOverlay(painter, towns, small);
                painter.setPen(QPen(style.text, 0.4 * mm));
                painter.setBrush(Qt::NoBrush);
                painter.drawRect(view.toDots(shown));
                painter.restore();
                paintNeatline(painter, view.frame);
            }};
}

} // namespace roadmend
