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

PaperMap::PaperMap(const Sheet& sheet, const Box& area, const QRectF& frame)
    : m_sheet(sheet), m_view(MapView::fitting(area, frame, paperUnit, 36))
{
    const double mapPerGround = sheet.projection().scaleFactor(m_view.centre);
    m_denominator =
        sheet.settings().scale.value_or(roundScaleAbove(m_view.metresPerDot / mapPerGround / paperMetresPerDot));
    m_view.metresPerDot = m_denominator * paperMetresPerDot * mapPerGround;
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
    const HaloText ratio(QStringLiteral("1:") + Wording::number(m_denominator), 11 * paperUnit, true);
    const double groundPerDot = m_denominator * paperMetresPerDot;
    const double barDots = roundStepBelow(45 * mm * groundPerDot) / groundPerDot;
    const QRectF scaleBox(frame.left(), frame.bottom() - 9 * mm, barDots + ratio.size().width() + 9 * mm, 9 * mm);
    const QRectF northBox(frame.right() - 11 * mm, frame.top(), 11 * mm, 13 * mm);

    painter.save();
    painter.setClipRect(frame, Qt::IntersectClip);
    m_sheet.backgrounds().paint(painter, m_view);
    paintRoads(painter, m_sheet.partition().network(), m_view, style);
    paintOverlay(painter, scene, m_view, {scaleBox, northBox});
    painter.restore();

    painter.fillRect(scaleBox, withAlpha(style.halo, 0.85));
    paintScaleBar(painter, scaleBox.bottomLeft() + QPointF(3, -2.5) * mm, 45 * mm, groundPerDot, paperUnit, style);
    ratio.paint(painter, {scaleBox.left() + barDots + 6 * mm, scaleBox.bottom() - 2 * mm - ratio.size().height()},
                style.text, {});
    paintNorthArrow(painter, northBox.center(), m_sheet.projection().northDegrees(m_view.centre), paperUnit, style);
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
    return {size.height() + 3 * mm, [&sheet, plan = scene.plan, crew = scene.onlyCrew, shown, size](QPainter& painter) {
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
                LineBatch others(view);
                LineBatch own(view);
                for (int each = 0; each < std::ssize(plan->routes); ++each)
                    for (const Step& step : plan->routes[each])
                        (each == crew ? own : others).add(lineOf(network, step));
                others.stroke(painter, style.faintText, 1);
                own.stroke(painter, style.crewColour(sheet.scenario(), crew), 2.4);
                paintBaseSign(painter, view.toDots(sheet.partition().basePoint(crew)), 5 * paperUnit, style);
                painter.setPen(QPen(style.blocked, 0.3 * mm));
                painter.setBrush(Qt::NoBrush);
                painter.drawRect(view.toDots(shown));
                painter.restore();
                paintNeatline(painter, view.frame);
            }};
}

} // namespace roadmend
