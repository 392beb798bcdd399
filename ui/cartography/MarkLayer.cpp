#include "ui/cartography/MarkLayer.h"

#include "ui/cartography/LineBatch.h"
#include "ui/cartography/RoadLayer.h"
#include "ui/cartography/Roadside.h"
#include "ui/cartography/RouteLayer.h"
#include "ui/cartography/Symbols.h"

#include <QPainter>

#include <numbers>
#include <set>

namespace roadmend {
namespace {

/// On a detail map, the crew's earlier repairs are plain road, so that only the site that it seeks stands out.
bool isBehindTheCrew(const MapScene& scene, int site)
{
    const int index = scene.approach ? scene.plan->figures.repairOfSite[site] : none;
    if (index == none)
        return false;
    const Repair& repair = scene.plan->figures.repairs[index];
    return repair.crew == scene.onlyCrew && repair.step < scene.approach->second;
}

/// The repairs that the scene shows as made.
std::vector<const Repair*> madeRepairs(const MapScene& scene)
{
    std::vector<const Repair*> repairs;
    if (const TimedPlan* plan = scene.currentPlan())
        for (const Repair& repair : plan->figures.repairs)
            if (scene.moment ? repair.end <= *scene.moment : !isBehindTheCrew(scene, repair.site))
                repairs.push_back(&repair);
    return repairs;
}

bool showsAsOpen(const MapScene& scene, int site)
{
    return scene.currentPlan() &&
           (scene.moment ? scene.plan->figures.siteOpens[site] <= *scene.moment : isBehindTheCrew(scene, site));
}

/// It is open, or has a repair's number in place of its sign.
bool needsNoSign(const MapScene& scene, int site)
{
    return showsAsOpen(scene, site) ||
           (scene.currentPlan() && !scene.moment && scene.currentPlan()->figures.repairOfSite[site] != none);
}

std::optional<QPointF> freeSpotNear(QPointF at, double radius, int rings, const LabelSpace& space)
{
    for (int ring = 0; ring <= rings; ++ring) {
        const int spots = std::max(1, 8 * ring);
        for (int spot = 0; spot < spots; ++spot) {
            const double angle = 2 * std::numbers::pi * spot / spots;
            const QPointF centre =
                at + QPointF(std::sin(angle), -std::cos(angle)) * (ring == 0 ? 0 : ring + 0.9) * 1.2 * radius;
            if (space.isFree(squareAround(centre, radius)))
                return centre;
        }
    }
    return std::nullopt;
}

/// The middle of the line or, when the frame cuts that off, the nearest point along it that shows.
std::optional<QPointF> visibleSpotOn(std::span<const Point> line, const MapView& view, double margin)
{
    if (!boundsOf(line).intersects(view.visible()))
        return std::nullopt;
    constexpr int steps = 200;
    for (int step = 0; step <= steps; ++step)
        for (const double side : {-0.5, 0.5})
            if (const QPointF at = view.toDots(pointAlong(line, 0.5 + side * step / steps));
                view.frame.contains(squareAround(at, margin)))
                return at;
    return std::nullopt;
}

/// A crew that the map shows makes the repair or helps with it.
bool hasHandIn(const MapScene& scene, const Repair& repair)
{
    return scene.onlyCrew == none || repair.crew == scene.onlyCrew ||
           std::ranges::any_of(scene.plan->figures.helps, [&](const Help& help) {
               return help.crew == scene.onlyCrew && help.site == repair.site;
           });
}

void paintRepairs(QPainter& painter, const MapScene& scene, const MapView& view, const Roadside& roadside,
                  LabelSpace& space)
{
    struct Badge {
        const Repair* repair;
        QPointF site;
        std::optional<QPointF> centre;
    };
    const RoadNetwork& network = scene.partition->network();
    std::vector<Badge> badges;
    for (const Repair* repair : madeRepairs(scene)) {
        const Site& site = scene.partition->scenario().sites[repair->site];
        const std::optional<QPointF> at = scene.approach
                                              ? visibleSpotOn(lineOf(network, site.stretch()), view, 10 * view.unit)
                                              : view.toDots(middleOf(network, site.stretch()));
        if (at && view.frame.contains(*at) && roadside.includes(site, *at))
            badges.push_back({repair, *at, std::nullopt});
    }

    const auto colourOf = [&](const Badge& badge) {
        return scene.style->crewColour(scene.partition->scenario(), badge.repair->crew);
    };
    const bool crowded = scene.onlyCrew == none && badges.size() > 80;
    const double radius = (crowded ? 7 : 8.5) * view.unit;
    for (Badge& badge : badges) {
        const bool shown = hasHandIn(scene, *badge.repair);
        if (shown)
            badge.centre = freeSpotNear(badge.site, radius, crowded ? 0 : 5, space);
        if (badge.centre)
            space.take(squareAround(*badge.centre, radius));
        if (badge.centre == badge.site)
            continue;
        painter.setPen(QPen(colourOf(badge), 1.2 * view.unit));
        if (badge.centre)
            painter.drawLine(badge.site, *badge.centre);
        paintRepairBadge(painter, badge.site, (shown ? 3 : 4.5) * view.unit, badge.repair->crew, {}, colourOf(badge),
                         *scene.style);
    }
    for (const Badge& badge : badges)
        if (badge.centre)
            paintRepairBadge(painter, *badge.centre, radius, badge.repair->crew, QString::number(badge.repair->siteId),
                             colourOf(badge), *scene.style);
}

struct Sign {
    const Site* damage;
    QPointF site;
    QPointF centre;
    double radius;
    /// It is beside the one crew's route, so nothing may hide it.
    bool vital;
};

/// Vital signs step aside where there is no room, and take their space. Where others would pile up, the red lines are
/// left to speak.
std::vector<Sign> placeSigns(const MapScene& scene, const MapView& view, const Roadside& roadside, LabelSpace& space)
{
    const RoadNetwork& network = scene.partition->network();
    const double radius =
        std::clamp(3.5 + linkUnits(network, view) / 8, 4.0, scene.currentPlan() ? 5.5 : 7.0) * view.unit;
    std::vector<Sign> wanted;
    if (!scene.showSites)
        return wanted;
    for (int index = 0; const Site& site : scene.partition->scenario().sites) {
        const std::optional<QPointF> at = needsNoSign(scene, index++)
                                              ? std::nullopt
                                              : visibleSpotOn(lineOf(network, site.stretch()), view, 1.3 * radius);
        if (!at)
            continue;
        const bool beside = roadside.includes(site, *at);
        wanted.push_back({&site, *at, *at, beside ? radius : 0.75 * radius, beside && roadside.isOfOneCrew()});
    }
    constexpr int mostFarSigns = 60;
    if (const auto others = std::ranges::stable_partition(wanted, &Sign::vital);
        roadside.isOfOneCrew() && others.size() > mostFarSigns)
        wanted.erase(others.begin(), others.end());

    LabelSpace piles(view);
    std::vector<Sign> signs;
    for (Sign& sign : wanted) {
        if (sign.vital) {
            sign.centre = freeSpotNear(sign.site, 0.8 * radius, 8, space).value_or(sign.site);
            space.take(squareAround(sign.centre, radius));
        } else if (!piles.isFree(squareAround(sign.site, radius / 2))) {
            continue;
        }
        piles.take(squareAround(sign.centre, radius));
        signs.push_back(sign);
    }
    return signs;
}

void paintSigns(QPainter& painter, const std::vector<Sign>& signs, bool vital, const MapStyle& style, double unit)
{
    painter.setPen(QPen(style.blocked, 1.2 * unit));
    for (const Sign& sign : signs)
        if (sign.vital == vital && sign.centre != sign.site)
            painter.drawLine(sign.site, sign.centre);
    for (const Sign& sign : signs)
        if (sign.vital == vital)
            paintKindSign(painter, sign.centre, sign.radius, sign.damage->kind, sign.damage->access, style);
}

struct CrewSign {
    int crew;
    QRectF square;
};

std::vector<CrewSign> placeCrews(const MapScene& scene, const MapView& view)
{
    const Partition& partition = *scene.partition;
    const bool moving = scene.currentPlan() && scene.moment;
    std::vector<CrewSign> signs;
    for (int crew = 0; crew < std::ssize(partition.scenario().crews); ++crew) {
        if ((scene.onlyCrew != none && crew != scene.onlyCrew) || (!moving && !partition.scenario().crews[crew].start))
            continue;
        const Point at = moving ? crewPosition(*scene.currentPlan(), crew, *scene.moment) : partition.startPoint(crew);
        if (view.visible(16).contains(at))
            signs.push_back({crew, squareAround(view.toDots(at), 11 * view.unit)});
    }
    return signs;
}

/// A repair's badge has its site's number. Other sites have theirs beside the sign, where there is room. No crew's sign
/// may cover a digit, as the rest would be another site's number.
void numberSigns(QPainter& painter, const std::vector<Sign>& signs, const std::vector<CrewSign>& crews,
                 const MapStyle& style, double unit, LabelSpace& space)
{
    const auto isCovered = [&crews](const QRectF& box) {
        return std::ranges::any_of(crews, [&](const CrewSign& crew) { return crew.square.intersects(box); });
    };
    constexpr std::size_t mostNumbered = 120;
    for (const Sign& sign : signs.size() > mostNumbered ? std::span<const Sign>() : signs) {
        const HaloText number(QString::number(sign.damage->id), 9 * unit, true);
        const double radius = isCovered(squareAround(sign.centre, unit)) ? 13 * unit : sign.radius;
        const QPointF aside(radius + number.size().width() / 2 + unit, 0);
        const QPointF above(0, radius + number.size().height() / 2 + unit / 2);
        for (const QPointF offset : {aside, -aside, -above, above}) {
            QRectF box({}, number.size());
            box.moveCenter(sign.centre + offset);
            if (space.isFree(box) && !isCovered(box)) {
                space.take(box);
                number.paint(painter, box.topLeft(), style.blocked, style.halo);
                break;
            }
        }
    }
}

} // namespace

void paintClosedStretches(QPainter& painter, const MapScene& scene, const MapView& view)
{
    const RoadNetwork& network = scene.partition->network();
    LineBatch closed(view);
    LineBatch destroyed(view);
    LineBatch clearing(view);
    for (int index = 0; const Site& site : scene.partition->scenario().sites)
        if (!showsAsOpen(scene, index++))
            (site.access == Access::Destroyed ? destroyed
             : site.access == Access::Clears  ? clearing
                                              : closed)
                .add(lineOf(network, site.stretch()));
    const double width =
        std::clamp(1.4 + linkUnits(network, view) / 25, 1.6, 4.0) * (scene.currentPlan() && !scene.approach ? 0.7 : 1);
    closed.stroke(painter, scene.style->blocked, width);
    clearing.stroke(painter, scene.style->water, width);
    destroyed.stroke(painter, scene.style->text, width);
}

void paintMarks(QPainter& painter, const MapScene& scene, const MapView& view, LabelSpace& space)
{
    const Partition& partition = *scene.partition;
    const int crewCount = static_cast<int>(partition.scenario().crews.size());
    const double baseRadius = 10.5 * view.unit;
    std::set<NodeId> bases;
    for (int crew = 0; crew < crewCount; ++crew) {
        bases.insert(partition.baseNode(crew));
        space.take(squareAround(view.toDots(partition.basePoint(crew)), baseRadius));
    }
    const std::vector<CrewSign> crews = placeCrews(scene, view);
    // Badges and names would jump about if they made way for crews that move.
    for (const CrewSign& crew : scene.moment ? std::span<const CrewSign>() : crews)
        space.take(crew.square);
    const Roadside roadside(scene, view);
    const std::vector<Sign> signs = placeSigns(scene, view, roadside, space);
    paintSigns(painter, signs, false, *scene.style, view.unit);
    paintRepairs(painter, scene, view, roadside, space);
    paintSigns(painter, signs, true, *scene.style, view.unit);
    for (const Sign& sign : signs)
        space.take(squareAround(sign.centre, sign.radius));
    const Box visible = view.visible(16);
    const auto mark = [&](Point at, double radius, auto paint) {
        if (!visible.contains(at))
            return;
        paint(painter, view.toDots(at), radius, *scene.style);
        space.take(squareAround(view.toDots(at), radius));
    };
    for (const Gateway& gateway : partition.scenario().gateways)
        mark(gateway.at, 8 * view.unit, paintGatewaySign);
    for (const Place& place : partition.scenario().places)
        if (place.dueAt)
            mark(place.at, 5 * view.unit, paintDueSign);
    for (const NodeId base : bases)
        if (const Point at = partition.cut().node(base); visible.contains(at))
            paintBaseSign(painter, view.toDots(at), baseRadius, *scene.style);
    numberSigns(painter, signs, crews, *scene.style, view.unit, space);
    for (const auto& [crew, square] : crews)
        paintCrewSign(painter, square.center(), square.width() / 2, scene.style->crewColour(partition.scenario(), crew),
                      *scene.style);
}

} // namespace roadmend
