#include "ui/cartography/LabelLayer.h"

#include "core/network/SpatialIndex.h"
#include "ui/cartography/AreaLayer.h"
#include "ui/cartography/CrewFocus.h"
#include "ui/cartography/PartAreas.h"
#include "ui/cartography/RoadLayer.h"
#include "ui/cartography/Symbols.h"
#include "ui/cartography/Wording.h"

#include <QPainter>

#include <map>
#include <set>

namespace roadmend {
namespace {

/// How many labels the frame bears if each is to have `squareUnits` to itself.
int labelAllowance(const MapView& view, double squareUnits)
{
    return static_cast<int>(view.frame.width() * view.frame.height() / (view.unit * view.unit * squareUnits));
}

/// Finds room for a label beside `at`, or further off at the end of a thin line.
std::optional<QRectF> placeWithLeader(QPainter& painter, QPointF at, QSizeF size, const MapStyle& style, double unit,
                                      LabelSpace& space)
{
    if (const auto beside = space.takeBeside(at, size, 7 * unit))
        return beside;
    for (const double gap : {14, 24, 36}) {
        if (const auto area = space.takeBeside(at, size, gap * unit)) {
            painter.setPen(QPen(style.faintText, 0.8 * unit));
            painter.drawLine(
                at, {std::clamp(at.x(), area->left(), area->right()), std::clamp(at.y(), area->top(), area->bottom())});
            return area;
        }
    }
    return std::nullopt;
}

/// Returns the places that it has named.
std::set<int> labelParts(QPainter& painter, const MapScene& scene, const PartAreas& areas, const MapView& view,
                         LabelSpace& space)
{
    const Partition& partition = *scene.partition;
    const CrewFocus focus(scene);
    std::vector<const PartArea*> order;
    for (const PartArea& area : areas.all())
        if (area.territory->bounds.intersects(view.visible()) && !isReconnected(scene, area.part) &&
            focus.worksIn(area.part))
            order.push_back(&area);
    std::ranges::stable_sort(order, std::greater(),
                             [&](const PartArea* area) { return partition.parts()[area->part].people; });
    order.resize(std::min<std::size_t>(order.size(), labelAllowance(view, 11000)));

    std::set<int> named;
    for (const PartArea* area : order) {
        const Part& part = partition.parts()[area->part];
        const bool hasPlace = part.mainPlace != none;
        // On paper, a part that is named for its road would pass for a village.
        if (!hasPlace && (view.isPaper() || area->territory->bounds.width() < 30 * view.metresPerUnit()))
            continue;
        const QPointF at =
            view.toDots(hasPlace ? partition.scenario().places[part.mainPlace].at : area->territory->anchor);
        if (!view.frame.contains(at))
            continue;
        const HaloText name(Wording::partName(partition, area->part), 12 * view.unit, true);
        const HaloText people(part.people > 0 ? Wording::people(part.people) : QString(), 10.5 * view.unit);
        const QSizeF size(std::max(name.size().width(), people.size().width()),
                          name.size().height() + (part.people > 0 ? people.size().height() : 0));
        const auto place =
            placeWithLeader(painter, at, size + QSizeF(4, 2) * view.unit, *scene.style, view.unit, space);
        if (!place)
            continue;
        if (hasPlace && space.isFree(squareAround(at, view.unit)))
            paintPlaceDot(painter, at, 3 * view.unit, *scene.style);
        space.take(squareAround(at, 3 * view.unit));
        const auto centred = [&](const HaloText& text, double down) {
            text.paint(painter, {place->center().x() - text.size().width() / 2, place->top() + down}, scene.style->text,
                       scene.style->halo);
        };
        centred(name, 0);
        centred(people, name.size().height());
        named.insert(part.mainPlace);
    }
    return named;
}

void labelPlaces(QPainter& painter, const MapScene& scene, const std::set<int>& named, const MapView& view,
                 LabelSpace& space)
{
    const std::vector<Place>& places = scene.partition->scenario().places;
    const Box visible = view.visible();
    std::vector<const Place*> order;
    for (int place = 0; place < std::ssize(places); ++place)
        if (visible.contains(places[place].at) && !named.contains(place))
            order.push_back(&places[place]);
    std::ranges::stable_sort(order, std::greater(), &Place::people);
    order.resize(std::min<std::size_t>(order.size(), labelAllowance(view, 1200)));

    // Names keep their distance from each other, so that the roads stay visible between them.
    LabelSpace breathingRoom(view);
    const int allowance = labelAllowance(view, scene.approach ? 4000 : 11000);
    const bool few = std::ssize(order) <= allowance;
    int labelled = 0;
    // A municipality's people may be spread over several points of one name, of which the largest speaks for all.
    std::multimap<std::string_view, Point> written;
    const auto isRepeat = [&written](const Place& place) {
        const auto [first, last] = written.equal_range(place.name);
        return std::any_of(first, last, [&](const auto& other) { return distance(other.second, place.at) < 8000; });
    };
    for (const Place* place : order) {
        const QPointF at = view.toDots(place->at);
        const bool town = place->people >= 5000;
        const double radius = (town ? 3.4 : 2.3) * view.unit;
        const bool dotFits = space.isFree(squareAround(at, radius));
        std::optional<QRectF> area;
        if (labelled < allowance && !isRepeat(*place) && (few || breathingRoom.isFree(squareAround(at, radius))) &&
            (dotFits || town || few)) {
            const HaloText name(QString::fromStdString(place->name), (town ? 12.5 : 10.5) * view.unit);
            area = space.takeBeside(at, name.size(), radius + 3 * view.unit);
            // A base or a repair covers the dot, and then stands for the place.
            if (!area && !dotFits)
                area = space.takeBeside(at, name.size(), 14 * view.unit);
            if (area) {
                name.paint(painter, area->topLeft(), town ? scene.style->text : scene.style->faintText,
                           scene.style->halo);
                breathingRoom.take(area->marginsAdded(QMarginsF(30, 24, 30, 24) * view.unit));
                written.emplace(place->name, place->at);
                ++labelled;
            }
        }
        if (dotFits && (area || std::ssize(order) <= 3 * allowance)) {
            paintPlaceDot(painter, at, area ? radius : 1.7 * view.unit, *scene.style);
            space.take(squareAround(at, radius));
        }
    }
}

void paintShield(QPainter& painter, const QRectF& shield, const HaloText& text, const Link& link, const MapStyle& style,
                 double unit)
{
    painter.setPen(QPen(style.roads[static_cast<int>(link.roadClass)], unit));
    painter.setBrush(style.halo);
    painter.drawRoundedRect(shield, 2.5 * unit, 2.5 * unit);
    text.paint(painter, shield.topLeft() + QPointF(3, 1) * unit, style.faintText, {});
}

/// A detail map names each of its few roads once, wherever along it there is room.
void labelNearRoads(QPainter& painter, const MapScene& scene, const MapView& view, LabelSpace& space)
{
    const RoadNetwork& network = scene.partition->network();
    std::vector<LinkId> links = network.index().linksIn(view.visible());
    std::ranges::sort(links, {}, [&](LinkId id) { return std::pair(network.link(id).roadClass, id); });
    constexpr std::size_t mostRoads = 8;
    std::set<std::string> named;
    for (const LinkId id : links) {
        const Link& link = network.link(id);
        const std::string& label = link.number.empty() ? link.name : link.number;
        if (label.empty() || named.contains(label) || named.size() >= mostRoads)
            continue;
        const HaloText text(QString::fromStdString(label), 9 * view.unit, true);
        QRectF shield({}, text.size() + QSizeF(6, 2) * view.unit);
        constexpr int tries = 40;
        for (int attempt = 0; attempt < tries; ++attempt) {
            const double share = 0.5 + (attempt % 2 == 0 ? 0.45 : -0.45) * attempt / tries;
            shield.moveCenter(view.toDots(pointAlong(network.line(id), share)));
            if (!space.isFree(shield.marginsAdded(QMarginsF(4, 4, 4, 4) * view.unit)))
                continue;
            space.take(shield);
            paintShield(painter, shield, text, link, *scene.style, view.unit);
            named.insert(label);
            break;
        }
    }
}

/// The links whose numbers the view may show, in the order in which they get room.
std::vector<LinkId> linksToNumber(const MapScene& scene, const MapView& view)
{
    const RoadNetwork& network = scene.partition->network();
    // Work orders name the roads of a route, so paper shows their numbers at any scale.
    std::set<LinkId> driven;
    if (const TimedPlan* plan = scene.currentPlan(); plan && view.isPaper())
        for (int crew = 0; crew < std::ssize(plan->routes); ++crew)
            if (scene.onlyCrew == none || crew == scene.onlyCrew)
                for (const Step& step : plan->routes[crew])
                    driven.insert(step.link);
    const double zoom = linkUnits(network, view);
    const RoadClass least = zoom > 70 ? RoadClass::Ferry : zoom > 28 ? RoadClass::Secondary : RoadClass::Primary;
    std::vector<LinkId> links =
        zoom < 6 ? std::vector(driven.begin(), driven.end()) : network.index().linksIn(view.visible());
    // A shield in the place of a sign would make a closed road look open.
    std::erase_if(links, [&](LinkId id) {
        return (network.link(id).roadClass > least && !driven.contains(id)) || network.link(id).number.empty() ||
               !scene.partition->sitesOn(id).empty();
    });
    std::ranges::sort(links, {}, [&](LinkId id) {
        return std::tuple(!driven.contains(id), network.link(id).roadClass, -network.link(id).lengthMetres, id);
    });
    return links;
}

void labelRoads(QPainter& painter, const MapScene& scene, const MapView& view, LabelSpace& space)
{
    const RoadNetwork& network = scene.partition->network();
    LabelSpace breathingRoom(view);
    std::map<std::string_view, std::vector<QPointF>> shields;
    int allowance = labelAllowance(view, view.isPaper() ? 18000 : 30000);
    for (const LinkId id : linksToNumber(scene, view)) {
        const Link& link = network.link(id);
        const QPointF at = view.toDots(pointAlong(network.line(id), 0.5));
        const auto near = [&](QPointF other) { return (other - at).manhattanLength() < 420 * view.unit; };
        if (!breathingRoom.isFree(squareAround(at, view.unit)) || std::ranges::any_of(shields[link.number], near))
            continue;
        const HaloText number(QString::fromStdString(link.number), 9 * view.unit, true);
        QRectF shield({}, number.size() + QSizeF(6, 2) * view.unit);
        shield.moveCenter(at);
        if (!space.isFree(shield))
            continue;
        space.take(shield);
        breathingRoom.take(squareAround(at, (view.isPaper() ? 40 : 60) * view.unit));
        shields[link.number].push_back(at);
        paintShield(painter, shield, number, link, *scene.style, view.unit);
        if (--allowance <= 0)
            break;
    }
}

} // namespace

void paintLabels(QPainter& painter, const MapScene& scene, const PartAreas& areas, const MapView& view,
                 LabelSpace& space)
{
    const std::set<int> named = scene.showParts ? labelParts(painter, scene, areas, view, space) : std::set<int>();
    if (scene.showPlaces)
        labelPlaces(painter, scene, named, view, space);
    if (scene.approach)
        labelNearRoads(painter, scene, view, space);
    else if (scene.showRoadNumbers)
        labelRoads(painter, scene, view, space);
}

} // namespace roadmend
