#include "ui/printing/Directions.h"

#include "ui/cartography/RouteLayer.h"
#include "ui/cartography/Timeline.h"
#include "ui/cartography/Wording.h"

#include <QtMath>

namespace roadmend {

Directions::Directions(const CheckedPlan& plan)
    : m_plan(plan),
      m_network(plan.partition->network()),
      m_scenario(plan.partition->scenario()),
      m_names(*plan.partition),
      m_siteNames(m_names.all())
{
    for (int place = 0; place < std::ssize(m_scenario.places); ++place) {
        if (m_scenario.places[place].name.empty())
            continue;
        const NodeId node = plan.partition->cut().nodeNear(plan.partition->placeSpot(place));
        int& known = m_placeAt.try_emplace(node, place).first->second;
        if (m_scenario.places[place].people > m_scenario.places[known].people)
            known = place;
    }
}

QString Directions::placeNear(Point at) const
{
    const Place* place = m_names.placeNear(at);
    return place ? QString::fromStdString(place->name).simplified() : QString();
}

bool Directions::turnsBack(const Route& route, std::size_t step)
{
    const Step& now = route[step];
    const Step& before = route[step - 1];
    return now.link == before.link && (now.from < now.to) != (before.from < before.to);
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
    const std::vector<Point> line = lineOf(m_network, step);
    const double share = std::min(1.0, sightMetres / std::max(1.0, polylineLength(line)));
    const auto along = [&](double part) { return pointAlong(line, part); };
    const Point from = along(atEnd ? 1 - share : 0);
    const Point to = along(atEnd ? 1 : share);
    return qRadiansToDegrees(std::atan2(to.x - from.x, to.y - from.y));
}

QString Directions::turnInto(const Route& route, std::size_t step) const
{
    const double heading = bearing(route[step], false);
    if (step == 0 || route[step - 1].helps != none) {
        const QStringList ways{tr("Head north"), tr("Head north-east"), tr("Head east"), tr("Head south-east"),
                               tr("Head south"), tr("Head south-west"), tr("Head west"), tr("Head north-west")};
        return ways[std::lround(heading / 45 + 8) % 8];
    }
    if (turnsBack(route, step))
        return tr("Turn back");
    const double turn = std::remainder(heading - bearing(route[step - 1], true), 360);
    constexpr double straightDegrees = 35;
    constexpr std::size_t junctionArcs = 3;
    if (std::abs(turn) < straightDegrees || nodeBefore(route[step]) == none ||
        m_network.arcs(nodeBefore(route[step])).size() < junctionArcs)
        return tr("Continue");
    return turn < 0 ? tr("Turn left") : tr("Turn right");
}

QString Directions::drive(const Route& route, std::size_t first, std::size_t last) const
{
    constexpr qsizetype mostNames = 6;
    QStringList passed;
    for (std::size_t step = first + 1; step <= last; ++step)
        if (const auto place =
                m_placeAt.find(m_plan.partition->cut().nodeNear(spotOn(m_network, route[step].link, route[step].from)));
            place != m_placeAt.end())
            passed.append(QString::fromStdString(m_scenario.places[place->second].name).simplified());
    const QString goal = placeNear(pointOn(m_network, route[last].link, route[last].to));
    passed.removeAll(goal);
    QStringList named;
    for (qsizetype index = 0, count = std::min(mostNames, passed.size()); index < count; ++index)
        named.append(passed[index * passed.size() / count]);

    const QString road = roadOf(route[first]);
    QString text =
        road.isEmpty() ? turnInto(route, first) : tr("%1 on %2", "Turn left on 49").arg(turnInto(route, first), road);
    if (!named.isEmpty())
        text = tr("%1, past %2", "Turn left on 49, past Lhota").arg(text, named.join(QStringLiteral(", ")));
    const bool getsThere =
        !goal.isEmpty() && goal != placeNear(pointOn(m_network, route[first].link, route[first].from));
    return getsThere ? tr("%1, towards %2", "Turn left on 49, towards Lhota").arg(text, goal) : text;
}

const Repair* Directions::repairOn(const Step& step) const
{
    const int site = step.helps != none ? step.helps : m_plan.partition->siteWithin(step);
    const int repair = site == none ? none : m_plan.figures.repairOfSite[site];
    return repair == none ? nullptr : &m_plan.figures.repairs[repair];
}

QString Directions::waitBefore(const Step& step) const
{
    const int index = step.helps != none ? step.helps : m_plan.partition->siteWithin(step);
    if (index == none)
        return tr("Wait");
    if (const Repair* repair = repairOn(step); repair && !step.repair)
        return tr("Wait for %1 at %2").arg(Wording::crewName(m_scenario, repair->crew), siteOf(index));
    const Site& site = m_scenario.sites[index];
    if (site.readyAt == 0)
        return tr("Wait");
    return (site.access == Access::Clears || site.kind == "water" ? tr("Wait for the water to fall at %1")
                                                                  : tr("Wait until work may begin at %1"))
        .arg(siteOf(index));
}

bool Directions::meetsWork(const Step& step) const
{
    const Repair* repair = repairOn(step);
    return repair && !step.repair && step.helps == none && step.enter < repair->end;
}

std::vector<Direction> Directions::withoutRests(int crew) const
{
    const Route& route = m_plan.routes[crew];
    std::vector<Direction> directions;
    Millis clock = m_scenario.crews[crew].availableFrom;
    Millis waited = 0;
    const CrewClock& working = m_plan.partition->clockOf(crew);
    for (std::size_t first = 0, last = 0; first < route.size(); first = ++last) {
        const Step& step = route[first];
        const Repair* repair = repairOn(step);
        if (const Millis idle = working.workedBy(step.enter) - working.workedBy(clock); idle >= oneSecond) {
            directions.push_back({Direction::Kind::Wait, waitBefore(step), working.onShiftFrom(clock), step.enter});
            waited += idle;
        }
        double length = metresOf(m_network, step);
        const Point arrival = pointOn(m_network, step.link, step.from);
        if (step.repair) {
            const QString text = tr("%1 and repair %2", "Turn left and repair 49 near Lhota")
                                     .arg(turnInto(route, first), siteOf(repair->site));
            directions.push_back({Direction::Kind::Repair, text, step.enter, step.leave, length, repair,
                                  std::exchange(waited, 0), arrival});
        } else if (step.helps != none) {
            const QString text =
                tr("Help %1 at %2").arg(Wording::crewName(m_scenario, repair->crew), siteOf(step.helps));
            directions.push_back(
                {Direction::Kind::Help, text, step.enter, step.leave, 0, repair, std::exchange(waited, 0), arrival});
        } else if (meetsWork(step)) {
            const QString text = tr("%1 and pass the unfinished repair of %2",
                                    "Turn left and pass the unfinished repair of 49 near Lhota")
                                     .arg(turnInto(route, first), siteOf(repair->site));
            directions.push_back({Direction::Kind::PassWork, text, step.enter, step.leave, length, repair});
        } else {
            // A road's number carries a driver through junctions; without one, each turn needs its own line.
            const auto continues = [&](std::size_t next) {
                const bool sameRoad = roadOf(route[next]) == roadOf(step) && !turnsBack(route, next);
                return !route[next].repair && route[next].helps == none && !meetsWork(route[next]) &&
                       route[next].enter == route[next - 1].leave && sameRoad &&
                       (!roadOf(step).isEmpty() || turnInto(route, next) == tr("Continue"));
            };
            while (last + 1 < route.size() && continues(last + 1))
                length += metresOf(m_network, route[++last]);
            directions.push_back(
                {Direction::Kind::Drive, drive(route, first, last), step.enter, route[last].leave, length});
        }
        clock = route[last].leave;
    }
    return directions;
}

QString Directions::goingOn(const Direction& direction) const
{
    if (direction.kind == Direction::Kind::Repair)
        return tr("Go on repairing %1").arg(siteOf(direction.repair->site));
    return direction.kind == Direction::Kind::Drive ? tr("Drive on along the same road") : direction.text;
}

Direction Directions::rest(int crew, Millis begin, Millis end) const
{
    const Point at = crewPosition(m_plan, crew, begin);
    const QString place = placeNear(at);
    return {.kind = Direction::Kind::Rest,
            .text = place.isEmpty() ? tr("Stop for the night") : tr("Stop for the night near %1").arg(place),
            .begin = begin,
            .end = end,
            .at = at};
}

std::vector<Direction> Directions::of(int crew) const
{
    const CrewClock& clock = m_plan.partition->clockOf(crew);
    const auto worked = [&](Millis from, Millis to) {
        return static_cast<double>(clock.workedBy(to) - clock.workedBy(from));
    };
    const std::vector<Spell> rests = restsOf(m_plan, crew);
    auto night = rests.begin();
    std::vector<Direction> directions;
    for (Direction& left : withoutRests(crew)) {
        for (; night != rests.end() && night->begin < left.end; ++night) {
            if (night->begin > left.begin) {
                Direction& today = directions.emplace_back(left);
                today.end = night->begin;
                if (night->end >= left.end) {
                    left.begin = never;
                    break;
                }
                today.isUnfinished = true;
                today.lengthMetres *= left.kind == Direction::Kind::Repair
                                          ? 0
                                          : worked(left.begin, today.end) / worked(left.begin, left.end);
                left.lengthMetres -= today.lengthMetres;
                left.text = goingOn(left);
                left.begin = night->end;
                left.waited = 0;
            }
            // The time before the first shift is no night on the road.
            if (!directions.empty())
                directions.push_back(rest(crew, night->begin, night->end));
        }
        if (left.begin != never)
            directions.push_back(left);
    }
    return directions;
}

} // namespace roadmend
