#include "ui/printing/Directions.h"

#include "ui/cartography/Wording.h"

#include <QtMath>

namespace roadmend {

Directions::Directions(const CheckedPlan& plan)
    : m_plan(plan), m_network(plan.partition->network()), m_scenario(plan.partition->scenario())
{
    for (const Repair& repair : plan.figures.repairs)
        m_repairOf.emplace(repair.link, &repair);
    for (int place = 0; place < std::ssize(m_scenario.places); ++place) {
        if (m_scenario.places[place].name.empty())
            continue;
        int& known = m_placeAt.try_emplace(plan.partition->placeNode(place), place).first->second;
        if (m_scenario.places[place].people > m_scenario.places[known].people)
            known = place;
    }
}

QString Directions::placeNear(Point at) const
{
    // A place farther off than this would mislead more than help.
    std::pair<double, const Place*> nearest{10'000, nullptr};
    for (const Place& place : m_scenario.places)
        if (const double away = distance(place.at, at); away < nearest.first && !place.name.empty())
            nearest = {away, &place};
    return nearest.second ? QString::fromStdString(nearest.second->name).simplified() : QString();
}

QString Directions::siteOf(LinkId link) const
{
    const QString road = Wording::roadName(m_network, link);
    const QString place = placeNear(pointAlong(m_network.line(link), 0.5));
    return place.isEmpty() ? road : tr("%1 near %2").arg(road, place);
}

QString Directions::roadOf(const Step& step) const
{
    const Link& link = m_network.link(step.link);
    return QString::fromStdString(link.number.empty() ? link.name : link.number).simplified();
}

double Directions::bearing(const Step& step, bool atEnd) const
{
    // Taken over some way, since the last few metres of a line often bend into the junction.
    constexpr double sightMetres = 80;
    const std::span<const Point> line = m_network.line(step.link);
    const double share = std::min(1.0, sightMetres / std::max(1.0, polylineLength(line)));
    const bool forwards = step.from == m_network.link(step.link).from;
    const auto along = [&](double part) { return pointAlong(line, forwards ? part : 1 - part); };
    const Point from = along(atEnd ? 1 - share : 0);
    const Point to = along(atEnd ? 1 : share);
    return qRadiansToDegrees(std::atan2(to.x - from.x, to.y - from.y));
}

QString Directions::turnInto(const Route& route, std::size_t step) const
{
    const double heading = bearing(route[step], false);
    if (step == 0) {
        const QStringList ways{tr("Head north"), tr("Head north-east"), tr("Head east"), tr("Head south-east"),
                               tr("Head south"), tr("Head south-west"), tr("Head west"), tr("Head north-west")};
        return ways[std::lround(heading / 45 + 8) % 8];
    }
    if (route[step].link == route[step - 1].link)
        return tr("Turn back");
    const double turn = std::remainder(heading - bearing(route[step - 1], true), 360);
    constexpr double straightDegrees = 35;
    constexpr std::size_t junctionArcs = 3;
    if (std::abs(turn) < straightDegrees || m_network.arcs(route[step].from).size() < junctionArcs)
        return tr("Continue");
    return turn < 0 ? tr("Turn left") : tr("Turn right");
}

QString Directions::drive(const Route& route, std::size_t first, std::size_t last) const
{
    constexpr qsizetype mostNames = 6;
    QStringList passed;
    for (std::size_t step = first + 1; step <= last; ++step)
        if (const auto place = m_placeAt.find(route[step].from); place != m_placeAt.end())
            passed.append(QString::fromStdString(m_scenario.places[place->second].name).simplified());
    const QString goal = placeNear(m_network.node(m_network.link(route[last].link).otherEnd(route[last].from)));
    passed.removeAll(goal);
    QStringList named;
    for (qsizetype index = 0, count = std::min(mostNames, passed.size()); index < count; ++index)
        named.append(passed[index * passed.size() / count]);

    const QString road = roadOf(route[first]);
    QString text =
        road.isEmpty() ? turnInto(route, first) : tr("%1 on %2", "Turn left on 49").arg(turnInto(route, first), road);
    if (!named.isEmpty())
        text = tr("%1, past %2", "Turn left on 49, past Lhota").arg(text, named.join(QStringLiteral(", ")));
    const bool getsThere = !goal.isEmpty() && goal != placeNear(m_network.node(route[first].from));
    return getsThere ? tr("%1, towards %2", "Turn left on 49, towards Lhota").arg(text, goal) : text;
}

const Repair* Directions::repairOn(const Step& step) const
{
    const auto found = m_repairOf.find(step.link);
    return found == m_repairOf.end() ? nullptr : found->second;
}

bool Directions::meetsWork(const Step& step) const
{
    const Repair* repair = repairOn(step);
    return repair && !step.repair && step.enter < repair->end;
}

std::vector<Direction> Directions::of(int crew) const
{
    const Route& route = m_plan.routes[crew];
    std::vector<Direction> directions;
    Millis clock = m_scenario.crews[crew].availableFrom;
    Millis waited = 0;
    for (std::size_t first = 0, last = 0; first < route.size(); first = ++last) {
        const Step& step = route[first];
        const Repair* repair = repairOn(step);
        if (step.enter > clock) {
            const QString text =
                !repair || step.repair
                    ? tr("Wait")
                    : tr("Wait for %1 at %2").arg(Wording::crewName(m_scenario, repair->crew), siteOf(step.link));
            directions.push_back({Direction::Kind::Wait, text, clock, step.enter});
            waited += step.enter - clock;
        }
        double length = m_network.link(step.link).lengthMetres;
        if (step.repair) {
            const QString text = tr("%1 and repair %2", "Turn left and repair 49 near Lhota")
                                     .arg(turnInto(route, first), siteOf(step.link));
            directions.push_back(
                {Direction::Kind::Repair, text, step.enter, step.leave, length, repair, std::exchange(waited, 0)});
        } else if (meetsWork(step)) {
            const QString text = tr("%1 and pass the unfinished repair of %2",
                                    "Turn left and pass the unfinished repair of 49 near Lhota")
                                     .arg(turnInto(route, first), siteOf(step.link));
            directions.push_back({Direction::Kind::PassWork, text, step.enter, step.leave, length, repair});
        } else {
            // A road's number carries a driver through junctions; without one, each turn needs its own line.
            const auto continues = [&](std::size_t next) {
                const bool sameRoad = roadOf(route[next]) == roadOf(step) && route[next].link != route[next - 1].link;
                return !route[next].repair && !meetsWork(route[next]) && route[next].enter == route[next - 1].leave &&
                       sameRoad && (!roadOf(step).isEmpty() || turnInto(route, next) == tr("Continue"));
            };
            while (last + 1 < route.size() && continues(last + 1))
                length += m_network.link(route[++last].link).lengthMetres;
            directions.push_back(
                {Direction::Kind::Drive, drive(route, first, last), step.enter, route[last].leave, length});
        }
        clock = route[last].leave;
    }
    return directions;
}

} // namespace roadmend
