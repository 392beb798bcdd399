#include "ui/printing/Directions.h"

#include "ui/cartography/RouteLayer.h"
#include "ui/cartography/Timeline.h"
#include "ui/cartography/Wording.h"
#include "ui/printing/Turns.h"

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

std::size_t Directions::endOfDrive(int crew, std::size_t first) const
{
    constexpr int mostRoads = 4;
    const Route& route = m_plan.routes[crew];
    const Millis night = m_plan.partition->clockOf(crew).shiftEndAfter(route[first].enter);
    int roads = 1;
    for (std::size_t next = first + 1; next < route.size(); ++next) {
        const Step& step = route[next];
        if (step.repair || step.helps != none || meetsWork(step) || step.enter != route[next - 1].leave ||
            !Turn(m_network, route, next).goesWithoutSaying())
            return next - 1;
        // The morning's first line says "along the same road".
        if (Turn::roadOf(m_network, step.link) != Turn::roadOf(m_network, route[next - 1].link) &&
            (++roads > mostRoads || step.enter >= night))
            return next - 1;
    }
    return route.size() - 1;
}

QString Directions::drive(const Route& route, std::size_t first, std::size_t last) const
{
    QStringList passed;
    for (std::size_t step = first + 1; step <= last; ++step)
        if (const auto place =
                m_placeAt.find(m_plan.partition->cut().nodeNear(spotOn(m_network, route[step].link, route[step].from)));
            place != m_placeAt.end())
            passed.append(QString::fromStdString(m_scenario.places[place->second].name).simplified());
    const QString goal = placeNear(pointOn(m_network, route[last].link, route[last].to));
    passed.removeAll(goal);

    QStringList furtherRoads;
    for (std::size_t step = first + 1; step <= last; ++step)
        if (const QString road = Turn::roadOf(m_network, route[step].link);
            !road.isEmpty() && road != Turn::roadOf(m_network, route[step - 1].link))
            furtherRoads << road;
    QString text = Turn(m_network, route, first).textWithRoad();
    if (!furtherRoads.isEmpty())
        text = tr("%1, which runs into %2", "Turn left on 49, which runs into 490 and 491")
                   .arg(text, QLocale().createSeparatedList(furtherRoads));
    // On a long drive, one village on the way tells the driver that the road is still the right one.
    constexpr qsizetype placesOfALongDrive = 3;
    if (passed.size() >= placesOfALongDrive)
        text = tr("%1, past %2", "Turn left on 49, past Lhota").arg(text, passed[passed.size() / 2]);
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
    const CrewClock& working = m_plan.partition->clockOf(crew);
    for (std::size_t first = 0, last = 0; first < route.size(); first = ++last) {
        const Step& step = route[first];
        const Repair* repair = repairOn(step);
        if (working.workedBy(step.enter) - working.workedBy(clock) >= oneSecond)
            directions.push_back({Direction::Kind::Wait, waitBefore(step), working.onShiftFrom(clock), step.enter});
        double length = metresOf(m_network, step);
        const Point arrival = pointOn(m_network, step.link, step.from);
        const int index = static_cast<int>(first);
        if (step.repair) {
            const Turn turn(m_network, route, first);
            const QString text = turn.isStraightOn() && !turn.isAtJunction()
                                     ? tr("Repair site %1").arg(siteOf(repair->site))
                                     : tr("%1 and repair site %2", "Turn left and repair the site on 49, near Lhota")
                                           .arg(turn.text(), siteOf(repair->site));
            directions.push_back(
                {Direction::Kind::Repair, text, step.enter, step.leave, length, repair, index, arrival});
        } else if (step.helps != none) {
            const QString text =
                tr("Help %1 at %2").arg(Wording::crewName(m_scenario, repair->crew), siteOf(step.helps));
            directions.push_back({Direction::Kind::Help, text, step.enter, step.leave, 0, repair, index, arrival});
        } else if (meetsWork(step)) {
            const QString text = tr("%1 and pass the unfinished repair of %2",
                                    "Turn left and pass the unfinished repair of 49 near Lhota")
                                     .arg(Turn(m_network, route, first).text(), siteOf(repair->site));
            directions.push_back({Direction::Kind::PassWork, text, step.enter, step.leave, length, repair});
        } else {
            for (const std::size_t end = endOfDrive(crew, first); last < end;)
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
