#include "ui/canvas/Picker.h"

#include "core/network/SpatialIndex.h"
#include "core/scenario/ZoneGeometry.h"
#include "ui/cartography/Territory.h"
#include "ui/cartography/Wording.h"

#include <ranges>

namespace roadmend {

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : QStringLiteral("<p style='white-space:pre'>%1</p>").arg(text.toHtmlEscaped());
}

LinkId Picker::link(QPointF at) const
{
    return m_partition.network().index().nearestLink(m_view.toMap(at), reachDots * m_view.metresPerDot).link;
}

int Picker::site(QPointF at, double withinDots) const
{
    const RoadNetwork& network = m_partition.network();
    const Point point = m_view.toMap(at);
    double nearest = withinDots * m_view.metresPerDot;
    int found = none;
    for (const LinkId link : network.index().linksIn(boundsOf({&point, 1}).grown(nearest))) {
        for (const int site : m_partition.sitesOn(link)) {
            const std::vector<Point> line = lineOf(network, m_partition.scenario().sites[site].stretch());
            if (const double away = nearestOnLine(line, point).distance; away < nearest) {
                nearest = away;
                found = site;
            }
        }
    }
    return found;
}

int Picker::siteBeforeRoad(QPointF at) const
{
    const int found = site(at);
    if (found == none)
        return none;
    const LinkStretch stretch = m_partition.scenario().sites[found].stretch();
    constexpr double signDots = 5;
    const bool onSign =
        distance(middleOf(m_partition.network(), stretch), m_view.toMap(at)) < signDots * m_view.metresPerDot;
    return onSign || link(at) == stretch.link ? found : none;
}

std::vector<int> Picker::sitesIn(const Zone& area) const
{
    std::vector<int> sites;
    for (const LinkStretch& stretch : stretchesInZone(m_partition.network(), area))
        for (const int site : m_partition.sitesOn(stretch.link))
            if (m_partition.scenario().sites[site].stretch().overlaps(stretch))
                sites.push_back(site);
    return sites;
}

int Picker::place(QPointF at) const
{
    const std::vector<Place>& places = m_partition.scenario().places;
    const auto away = [point = m_view.toMap(at)](const Place& place) { return distance(place.at, point); };
    const auto nearest = std::ranges::min_element(places, {}, away);
    return nearest != places.end() && away(*nearest) < 6 * m_view.metresPerDot
               ? static_cast<int>(nearest - places.begin())
               : none;
}

std::vector<int> Picker::crewsBasedAt(QPointF at) const
{
    std::vector<int> crews;
    for (int crew = 0; crew < std::ssize(m_partition.scenario().crews); ++crew) {
        const NodeId base = m_partition.baseNode(crew);
        if (distance(m_partition.basePoint(crew), m_view.toMap(at)) < 11 * m_view.metresPerDot &&
            (crews.empty() || m_partition.baseNode(crews.front()) == base))
            crews.push_back(crew);
    }
    return crews;
}

int Picker::zone(QPointF at) const
{
    for (const Zone& zone : std::views::reverse(m_partition.scenario().zones))
        if (zoneCovers(zone, m_view.toMap(at), reachDots / 2 * m_view.metresPerDot))
            return zone.id;
    return none;
}

PartId Picker::cutOffPart(QPointF at) const
{
    const RoadNetwork& network = m_partition.network();
    const double reach = std::max(territoryReach(network), reachDots * m_view.metresPerDot);
    if (network.index().nearestLink(m_view.toMap(at), reach).link == none)
        return none;
    const PartId part = m_partition.partAt(nearestSpot(network, m_view.toMap(at)));
    const Reach state = m_partition.parts()[part].reach;
    return state == Reach::CutOff || state == Reach::OutOfReach ? part : none;
}

std::vector<int> Picker::crewsPassing(QPointF at, int onlyCrew) const
{
    if (!m_document.planIsCurrent() || !m_showsRoutes)
        return {};
    const RoadNetwork& network = m_partition.network();
    const Point point = m_view.toMap(at);
    // Routes run in lanes beside their road.
    const double reach = 1.5 * reachDots * m_view.metresPerDot;
    std::vector<LinkId> links = network.index().linksIn(boundsOf({&point, 1}).grown(reach));
    std::ranges::sort(links);
    const auto isNear = [&](const Step& step) {
        return step.helps == none && std::ranges::binary_search(links, step.link) &&
               nearestOnLine(lineOf(network, step), point).distance < reach;
    };
    std::vector<int> crews;
    for (int crew = 0; crew < std::ssize(m_document.plan()->routes); ++crew)
        if ((onlyCrew == none || onlyCrew == crew) && std::ranges::any_of(m_document.plan()->routes[crew], isNear))
            crews.push_back(crew);
    return crews;
}

MapItem Picker::item(QPointF at) const
{
    using enum MapItem::Kind;
    const Point point = m_view.toMap(at);
    if (const std::vector<int> crews = crewsBasedAt(at); !crews.empty())
        return {Base, crews.front(), m_partition.basePoint(crews.front())};
    const int nearestPlace = place(at);
    const int nearestSite = site(at);
    const MapItem asPlace{Place, nearestPlace,
                          nearestPlace == none ? point : m_partition.scenario().places[nearestPlace].at};
    // A site's sign is drawn over a village's dot, unless the pointer is nearer to the dot.
    if (nearestSite != none) {
        const Point sign = middleOf(m_partition.network(), m_partition.scenario().sites[nearestSite].stretch());
        if (nearestPlace == none || distance(sign, point) < distance(asPlace.at, point))
            return {Site, nearestSite, point};
    }
    if (nearestPlace != none)
        return asPlace;
    // A sign or a repair's badge may stand a little off its site.
    if (const int beside = site(at, 2 * reachDots); beside != none)
        return {Site, beside, point};
    if (const std::vector<int> crews = crewsPassing(at, m_document.focusCrew()); !crews.empty())
        return {Route, crews.front(), point};
    if (const int id = zone(at); id != none)
        return {Zone, id, point};
    const PartId part = cutOffPart(at);
    return {part == none ? Nothing : Part, part, point};
}

QString Picker::describe(QPointF at) const
{
    const Scenario& scenario = m_partition.scenario();
    QStringList lines;
    QStringList crews;
    for (const int crew : crewsBasedAt(at))
        crews << Wording::crewName(scenario, crew);
    if (!crews.isEmpty())
        lines << tr("Base of %1").arg(crews.mid(0, 12).join(QStringLiteral(", ")));
    if (const int index = place(at); index != none)
        lines << QStringLiteral("%1: %2").arg(QString::fromStdString(scenario.places[index].name),
                                              Wording::people(scenario.places[index].people));
    if (const int index = siteBeforeRoad(at); index != none) {
        lines << m_document.siteNames().of(index) << Wording::siteFacts(scenario, scenario.sites[index]);
    } else if (const LinkId id = link(at); id != none) {
        const Link& road = m_partition.network().link(id);
        lines << QStringLiteral("%1: %2, %3")
                     .arg(Wording::roadName(m_partition.network(), id), Wording::length(road.lengthMetres),
                          Wording::duration(road.travelTime));
        if (m_partition.parts()[m_partition.partOf(road.from)].reach == Reach::NeverConnected)
            lines << tr("Not connected to a base even before the event");
    }
    if (const PartId part = cutOffPart(at); part != none) {
        lines << (m_partition.parts()[part].reach == Reach::CutOff ? tr("Cut off: %1") : tr("Out of reach: %1"))
                     .arg(Wording::partList(m_partition, {part}));
    }
    return lines.join(QLatin1Char('\n'));
}

} // namespace roadmend
