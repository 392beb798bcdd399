#include "ui/canvas/Picker.h"

#include "core/network/SpatialIndex.h"
#include "core/scenario/ZoneLinks.h"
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
    const RoadNetwork& network = m_partition.network();
    const Point point = m_view.toMap(at);
    const LinkId nearest = network.index().nearestLink(point, reachDots * m_view.metresPerDot).link;
    const LinkId blocked = blockedLink(at);
    constexpr double signDots = 5;
    const bool onSign =
        blocked != none && distance(pointAlong(network.line(blocked), 0.5), point) < signDots * m_view.metresPerDot;
    return onSign ? blocked : nearest;
}

LinkId Picker::blockedLink(QPointF at) const
{
    const Point point = m_view.toMap(at);
    double nearest = reachDots * m_view.metresPerDot;
    LinkId found = none;
    for (const LinkId link : m_partition.network().index().linksIn(boundsOf({&point, 1}).grown(nearest))) {
        if (!m_partition.scenario().siteOn(link))
            continue;
        if (const double away = nearestOnLine(m_partition.network().line(link), point).distance; away < nearest) {
            nearest = away;
            found = link;
        }
    }
    return found;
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
        if (distance(m_partition.network().node(base), m_view.toMap(at)) < 11 * m_view.metresPerDot &&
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

NodeId Picker::cutOffNode(QPointF at) const
{
    const RoadNetwork& network = m_partition.network();
    const double reach = std::max(territoryReach(network), reachDots * m_view.metresPerDot);
    if (network.index().nearestLink(m_view.toMap(at), reach).link == none)
        return none;
    const NodeId node = nodeOfPlace(network, m_view.toMap(at));
    const Reach state = m_partition.parts()[m_partition.partOf(node)].reach;
    return state == Reach::CutOff || state == Reach::OutOfReach ? node : none;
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
    if (const LinkId id = link(at); id != none) {
        const Link& road = m_partition.network().link(id);
        lines << QStringLiteral("%1: %2, %3")
                     .arg(Wording::roadName(m_partition.network(), id), Wording::length(road.lengthMetres),
                          Wording::duration(road.travelTime));
        if (const Site* site = scenario.siteOn(id))
            lines << (site->access == Access::Destroyed
                          ? Wording::access(site->access)
                          : tr("%1; the repair takes %2")
                                .arg(Wording::access(site->access), Wording::duration(site->repairTime)));
        if (m_partition.parts()[m_partition.partOf(road.from)].reach == Reach::NeverConnected)
            lines << tr("Not connected to a base even before the event");
    }
    if (const NodeId node = cutOffNode(at); node != none) {
        const PartId part = m_partition.partOf(node);
        lines << (m_partition.parts()[part].reach == Reach::CutOff ? tr("Cut off: %1") : tr("Out of reach: %1"))
                     .arg(Wording::partList(m_partition, {part}));
    }
    return lines.join(QLatin1Char('\n'));
}

} // namespace roadmend
