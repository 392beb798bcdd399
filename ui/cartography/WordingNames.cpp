#include "ui/cartography/Wording.h"

#include "core/exporting/SiteNames.h"

namespace roadmend {
namespace {

QString nameOfPlaceNear(const std::vector<Place>& places, Point at, double reachMetres)
{
    const Place* nearest = nullptr;
    for (const Place& place : places) {
        if (std::abs(place.at.x - at.x) < reachMetres && !place.name.empty() && distance(place.at, at) < reachMetres) {
            reachMetres = distance(place.at, at);
            nearest = &place;
        }
    }
    return nearest ? QString::fromStdString(nearest->name).simplified() : QString();
}

/// A junction as a position on the best known of its roads.
Spot onChiefRoad(const RoadNetwork& network, const Spot& spot)
{
    if (spot.node == none || network.arcs(spot.node).empty())
        return spot;
    const LinkId chief = std::ranges::min(network.arcs(spot.node), {}, [&](const Arc& arc) {
                             const Link& road = network.link(arc.link);
                             return std::pair(road.number.empty() && road.name.empty(), road.roadClass);
                         }).link;
    return {.link = chief, .share = network.link(chief).from == spot.node ? 0.0 : 1.0};
}

} // namespace

QString Wording::crewName(const Scenario& scenario, int crew)
{
    const std::string& name = scenario.crews[crew].name;
    return name.empty() ? tr("Crew %1").arg(crew + 1) : QString::fromStdString(name);
}

QString Wording::roadName(const RoadNetwork& network, LinkId link)
{
    const Link& road = network.link(link);
    const QString name = QString::fromStdString(road.number + ' ' + road.name).trimmed();
    return name.isEmpty() ? tr("Link %1").arg(QString::fromStdString(road.key)) : name;
}

QString Wording::partName(const Partition& partition, PartId part)
{
    const std::vector<Place>& places = partition.scenario().places;
    if (const int main = partition.parts()[part].mainPlace; main != none) {
        if (!places[main].name.empty())
            return QString::fromStdString(places[main].name);
        for (int place = 0; place < std::ssize(places); ++place)
            if (!places[place].name.empty() && partition.partOfPlace(place) == part)
                return QString::fromStdString(places[place].name);
    }
    const NodeId node = partition.parts()[part].firstNode;
    const Spot spot = onChiefRoad(partition.network(), partition.cut().spotOf(node));
    QString road = spot.link == none ? QString() : SiteNames::roadAt(partition.network(), spot.link, spot.share);
    // On the map, a bare number would pass for a population.
    if (!road.isEmpty() && road.front().isDigit())
        road = tr("Road %1").arg(road);
    const QString village = nameOfPlaceNear(places, partition.cut().node(node), 10'000);
    if (!village.isEmpty())
        return road.isEmpty() ? tr("Road near %1").arg(village) : tr("%1 near %2").arg(road, village);
    if (!road.isEmpty())
        return road;
    return spot.link == none ? tr("Unnamed road") : roadName(partition.network(), spot.link);
}

QString Wording::baseName(const Partition& partition, int crew)
{
    const std::vector<Crew>& crews = partition.scenario().crews;
    for (int other = 0; other < std::ssize(crews); ++other)
        if (!crews[other].baseName.empty() && partition.baseNode(other) == partition.baseNode(crew))
            return QString::fromStdString(crews[other].baseName);
    if (QString village = nameOfPlaceNear(partition.scenario().places, partition.basePoint(crew), 5000);
        !village.isEmpty())
        return village;
    const Spot spot = onChiefRoad(partition.network(), partition.cut().spotOf(partition.baseNode(crew)));
    return spot.link == none ? tr("Unnamed road") : roadName(partition.network(), spot.link);
}

QString Wording::partList(const Partition& partition, std::vector<PartId> parts, int atMost)
{
    std::ranges::stable_sort(parts, std::greater(), [&](PartId part) { return partition.parts()[part].people; });
    QStringList names;
    for (const PartId part : std::span(parts).first(std::min<std::size_t>(parts.size(), atMost))) {
        const double count = partition.parts()[part].people;
        names << (count > 0 ? QStringLiteral("%1 (%2)").arg(partName(partition, part), people(count))
                            : partName(partition, part));
    }
    const QString listed = names.join(QStringLiteral(", "));
    const int rest = static_cast<int>(std::ssize(parts) - names.size());
    return rest > 0 ? tr("%1 and %n more", nullptr, rest).arg(listed) : listed;
}

} // namespace roadmend
