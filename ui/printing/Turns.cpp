#include "ui/printing/Turns.h"

#include <QtMath>

namespace roadmend {
namespace {

double bearingOf(const RoadNetwork& network, const LinkStretch& stretch, bool atEnd)
{
    // Taken over some way, since the last few metres of a line often bend into the junction.
    constexpr double sightMetres = 80;
    const std::vector<Point> line = lineOf(network, stretch);
    const double share = std::min(1.0, sightMetres / std::max(1.0, polylineLength(line)));
    const Point from = pointAlong(line, atEnd ? 1 - share : 0);
    const Point to = pointAlong(line, atEnd ? 1 : share);
    return qRadiansToDegrees(std::atan2(to.x - from.x, to.y - from.y));
}

} // namespace

QString Turn::roadOf(const RoadNetwork& network, LinkId link)
{
    const Link& road = network.link(link);
    return QString::fromStdString(road.number.empty() ? road.name : road.number).simplified();
}

Turn::Turn(const RoadNetwork& network, const Route& route, std::size_t step)
    : m_degrees(bearingOf(network, route[step], false)), m_road(roadOf(network, route[step].link))
{
    const Step& now = route[step];
    if (step == 0 || route[step - 1].helps != none)
        return;
    const Step& before = route[step - 1];
    m_roadBefore = roadOf(network, before.link);
    const double arriving = bearingOf(network, before, true);
    m_degrees = std::remainder(m_degrees - arriving, 360);
    if (const NodeId node = spotOn(network, now.link, now.from).node; node != none) {
        for (const Arc& arc : network.arcs(node)) {
            if (arc.link == now.link || arc.link == before.link)
                continue;
            const double from = network.link(arc.link).from == node ? 0 : 1;
            m_otherExits.push_back(
                {std::remainder(bearingOf(network, {arc.link, from, 1 - from}, false) - arriving, 360),
                 roadOf(network, arc.link)});
        }
        std::ranges::sort(m_otherExits, {}, [](const Exit& exit) { return std::abs(exit.degrees); });
    }

    constexpr double straightDegrees = 35;
    constexpr double clearlyApartDegrees = 20;
    if (now.link == before.link && (now.from < now.to) != (before.from < before.to))
        m_kind = Kind::Back;
    else if (!isAtJunction())
        m_kind = Kind::Straight;
    else if (std::abs(m_degrees) >= straightDegrees)
        m_kind = Kind::Turn;
    else
        m_kind = std::abs(m_otherExits.front().degrees) < std::abs(m_degrees) + clearlyApartDegrees ? Kind::Fork
                                                                                                    : Kind::Straight;
}

bool Turn::goesWithoutSaying() const
{
    if (m_kind == Kind::Start || m_kind == Kind::Back)
        return false;
    const bool numberGoesElsewhere =
        !m_roadBefore.isEmpty() && std::ranges::count(m_otherExits, m_roadBefore, &Exit::road) > 0;
    if (m_road == m_roadBefore)
        return isStraightOn() || (!m_road.isEmpty() && !numberGoesElsewhere);
    return isStraightOn() && !numberGoesElsewhere;
}

QString Turn::text() const
{
    constexpr double sharpDegrees = 125;
    switch (m_kind) {
    case Kind::Start:
        return QStringList{tr("Head north"), tr("Head north-east"), tr("Head east"), tr("Head south-east"),
                           tr("Head south"), tr("Head south-west"), tr("Head west"), tr("Head north-west")}
            .at(std::lround(m_degrees / 45 + 8) % 8);
    case Kind::Back: return tr("Turn back");
    case Kind::Straight: return isAtJunction() ? tr("Go straight") : tr("Continue");
    case Kind::Fork: return m_degrees < m_otherExits.front().degrees ? tr("Keep left") : tr("Keep right");
    case Kind::Turn: break;
    }
    if (std::abs(m_degrees) > sharpDegrees)
        return m_degrees < 0 ? tr("Turn sharp left") : tr("Turn sharp right");
    return m_degrees < 0 ? tr("Turn left") : tr("Turn right");
}

QString Turn::textWithRoad() const
{
    return m_road.isEmpty() ? text() : tr("%1 on %2", "Turn left on 49").arg(text(), m_road);
}

} // namespace roadmend
