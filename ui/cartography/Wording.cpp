#include "ui/cartography/Wording.h"

#include "core/exporting/SiteNames.h"
#include "core/scenario/EventClock.h"

#include <QDateTime>
#include <QLocale>
#include <QTimeZone>

#include <map>

namespace roadmend {
namespace {

QStringList detailClauses(const CheckedPlan& plan)
{
    QStringList clauses = Wording::milestones(plan);
    if (!plan.figures.repairs.empty())
        clauses << Wording::reopened(plan) << Wording::quality(plan);
    clauses.removeAll(QString());
    return clauses;
}

int pluralCount(double count)
{
    return static_cast<int>(std::clamp(std::round(count), 0.0, 2e9));
}

template <typename Predicate>
std::vector<PartId> partsWhere(const Partition& partition, Predicate wanted)
{
    std::vector<PartId> parts;
    for (PartId part = 0; part < std::ssize(partition.parts()); ++part)
        if (wanted(partition.parts()[part]))
            parts.push_back(part);
    return parts;
}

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

/// Rounded up, so that the claim stays true. Empty for a wide gap, which tells of a weak bound and not of the plan.
std::optional<int> tellingGap(double value, double bound)
{
    constexpr double widestPercent = 10;
    const double percent = bound > 0 ? std::ceil(100 * (value - bound) / bound) : widestPercent + 1;
    return percent <= widestPercent ? std::optional(std::max(1, static_cast<int>(percent))) : std::nullopt;
}

} // namespace

QString Wording::duration(Millis time)
{
    if (time > 0 && time < oneMinute - oneSecond / 2)
        return tr("%1 s").arg(std::max<Millis>(1, (time + oneSecond / 2) / oneSecond));
    const Millis minutes = (time + oneMinute / 2) / oneMinute;
    if (minutes < 60)
        return tr("%1 min").arg(minutes);
    if (minutes % 60 == 0)
        return tr("%1 h").arg(minutes / 60);
    return tr("%1 h %2 min").arg(minutes / 60).arg(minutes % 60);
}

QString Wording::clock(const Scenario& scenario, Millis time)
{
    const Millis minutes = (scenario.past.elapsed + time + oneMinute / 2) / oneMinute;
    const EventClock wall(scenario.startsAt);
    if (!wall.hasStart())
        return QStringLiteral("%1:%2").arg(minutes / 60).arg(minutes % 60, 2, 10, QLatin1Char('0'));
    // After six days a weekday alone would be ambiguous.
    const QString format =
        minutes * oneMinute < 6 * oneDay ? QStringLiteral("ddd HH:mm") : QStringLiteral("d MMM HH:mm");
    return QLocale().toString(
        QDateTime::fromMSecsSinceEpoch(wall.wallTime(minutes * oneMinute - scenario.past.elapsed), QTimeZone::utc()),
        format);
}

QString Wording::elapsed(Millis time)
{
    if (time < 2 * oneDay)
        return duration(time);
    // Rounded up, so that "within" stays true.
    const Millis hours = (time + oneHour - 1) / oneHour;
    return hours % 24 == 0 ? tr("%1 d").arg(hours / 24) : tr("%1 d %2 h").arg(hours / 24).arg(hours % 24);
}

QString Wording::by(const Scenario& scenario, Millis time)
{
    return EventClock(scenario.startsAt).hasStart() ? tr("by %1").arg(clock(scenario, time))
           : scenario.past.elapsed > 0 ? tr("within %1 of the start").arg(elapsed(scenario.past.elapsed + time))
                                       : tr("within %1").arg(elapsed(time));
}

QString Wording::number(double value, int decimals)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale.toString(value, 'f', decimals);
}

QString Wording::people(double count)
{
    return tr("%Ln people", nullptr, pluralCount(count));
}

QString Wording::length(double metres)
{
    if (metres < 999.5)
        return tr("%1 m").arg(number(metres));
    const bool whole = metres >= 1e5 || std::llround(metres / 100) % 10 == 0;
    return tr("%1 km").arg(number(metres / 1000, whole ? 0 : 1));
}

QString Wording::access(Access access)
{
    switch (access) {
    case Access::Bypassable: return tr("Bypassable");
    case Access::Impassable: return tr("Impassable");
    case Access::Destroyed: return tr("Destroyed");
    case Access::Clears: return tr("Clears by itself");
    }
    return {};
}

QString Wording::kind(const std::string& kind)
{
    const std::map<std::string, QString> names{{"trees", tr("Fallen trees")},  {"mud", tr("Mud")},
                                               {"landslide", tr("Landslide")}, {"rockfall", tr("Rockfall")},
                                               {"washout", tr("Washout")},     {"bridge", tr("Lost bridge")},
                                               {"water", tr("Water")}};
    const auto found = names.find(kind);
    return found == names.end() ? QString::fromStdString(kind) : found->second;
}

QString Wording::siteFacts(const Scenario& scenario, const Site& site)
{
    QString facts = access(site.access);
    if (site.access == Access::Clears)
        facts = tr("Clears by itself at %1").arg(clock(scenario, site.readyAt));
    else if (site.needsCrew())
        facts = site.readyAt > 0 ? tr("%1; the repair takes %2 and cannot begin before %3")
                                       .arg(facts, duration(site.repairTime), clock(scenario, site.readyAt))
                                 : tr("%1; the repair takes %2").arg(facts, duration(site.repairTime));
    return site.kind.empty() ? facts : QStringLiteral("%1: %2").arg(kind(site.kind), facts);
}

QString Wording::feature(Unplannable::Feature feature)
{
    using enum Unplannable::Feature;
    switch (feature) {
    case Budget: return tr("a budget");
    case Pins: return tr("pinned repairs");
    case LateCrews: return tr("crews that start late or away from their base");
    case Importance: return tr("ranking by importance");
    case Shifts: return tr("shifts");
    case CrewKinds: return tr("kinds of crew");
    case Rates: return tr("work and drive rates");
    case Help: return tr("several crews on a site");
    case Gateways: return tr("gateways or the main network");
    case Deadlines: return tr("deadlines");
    case Water: return tr("water that clears by itself");
    case ReadyTimes: return tr("sites that are not ready at the start");
    }
    return {};
}

QString Wording::objective(Objective objective)
{
    switch (objective) {
    case Objective::Time: return tr("Finish soonest");
    case Objective::People: return tr("Most people soonest");
    case Objective::Importance: return tr("Important links first");
    }
    return {};
}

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

QString Wording::damage(const Partition& partition)
{
    const int blocked = static_cast<int>(partition.scenario().sites.size());
    if (blocked == 0)
        return tr("No road is blocked");
    const int parts = partition.partCount(Reach::CutOff) + partition.partCount(Reach::OutOfReach);
    QString effect = tr("nothing is cut off");
    if (partition.peopleCutOff() > 0)
        effect = tr("%n part(s) cut off, with %1", nullptr, parts).arg(people(partition.peopleCutOff()));
    else if (parts > 0)
        effect = tr("%n part(s) cut off", nullptr, parts);
    return tr("%n site(s)", nullptr, blocked) + QStringLiteral("; ") + effect;
}

QString Wording::achievement(const CheckedPlan& plan)
{
    const Partition& partition = *plan.partition;
    const int cutOff = partition.partCount(Reach::CutOff) + partition.partCount(Reach::OutOfReach);
    if (cutOff == 0 && plan.figures.repairs.empty())
        return tr("Nothing is cut off, so no repair is needed");
    if (cutOff == 0)
        return tr("Nothing is cut off; the repairs take %1").arg(elapsed(plan.figures.finish));
    int reconnected = 0;
    bool anyLeft = false;
    Millis last = 0;
    const bool countsPeople = partition.peopleCutOff() > 0;
    for (PartId id = partition.partCount(Reach::Home); id < partition.partCount(Reach::Home) + cutOff; ++id) {
        const Reconnection& joined = plan.figures.reconnections[id];
        if (countsPeople && partition.parts()[id].people <= 0)
            continue;
        anyLeft = anyLeft || !joined.happens();
        reconnected += joined.happens() ? 1 : 0;
        last = std::max(last, joined.happens() ? joined.at : 0);
    }
    if (countsPeople) {
        const QString all = people(partition.peopleCutOff());
        if (reconnected == 0)
            return tr("%1 cut off; nobody is reconnected").arg(all);
        return anyLeft ? tr("%1 cut off; %2 reconnected %3")
                             .arg(all, number(plan.figures.peopleReconnected), by(partition.scenario(), last))
                       : tr("%1 cut off; all reconnected %2").arg(all, by(partition.scenario(), last));
    }
    if (reconnected == 0)
        return tr("No cut-off part is reconnected");
    if (partition.scenario().past.elapsed > 0)
        return tr("%1 of %n cut-off part(s) reconnected %2", nullptr, cutOff)
            .arg(reconnected)
            .arg(by(partition.scenario(), last));
    if (!anyLeft)
        return tr("All %n cut-off part(s) reconnected in %1", nullptr, cutOff).arg(elapsed(last));
    return tr("%1 of %n cut-off part(s) reconnected in %2", nullptr, cutOff).arg(reconnected).arg(elapsed(last));
}

QStringList Wording::milestones(const CheckedPlan& plan)
{
    const Partition& partition = *plan.partition;
    std::map<Millis, double> gains;
    for (PartId part = 0; part < partition.reachablePartCount(); ++part)
        if (plan.figures.reconnections[part].happens() && partition.parts()[part].people > 0)
            gains[plan.figures.reconnections[part].at] += partition.parts()[part].people;
    QStringList clauses;
    double sum = 0;
    for (const auto& [time, gain] : gains) {
        const double before = std::exchange(sum, sum + gain);
        const auto reaches = [&](double share) {
            return before < share * partition.peopleCutOff() && sum >= share * partition.peopleCutOff();
        };
        // The headline has the last of them.
        if (time == gains.rbegin()->first)
            break;
        if (reaches(0.9))
            clauses << tr("nine in ten are reconnected %1").arg(by(partition.scenario(), time));
        else if (reaches(0.5))
            clauses << tr("half are reconnected %1").arg(by(partition.scenario(), time));
    }
    if (!plan.figures.repairs.empty())
        clauses << tr("the crews finish %1").arg(by(partition.scenario(), plan.figures.longest()));
    return clauses;
}

QString Wording::reopened(const CheckedPlan& plan)
{
    return tr("%1 of %n site(s) repaired", nullptr, static_cast<int>(plan.partition->scenario().sites.size()))
        .arg(plan.figures.repairs.size());
}

QString Wording::quality(const CheckedPlan& plan)
{
    const Millis finish = plan.figures.finish;
    const Millis bound = plan.lowerBound;
    const Objective objective = plan.partition->scenario().goal.objective;
    if (plan.figures.repairs.empty())
        return {};
    // The bound is on complete plans, so it says nothing of one that a budget cuts short.
    if (!plan.figures.leftCutOff.empty())
        return plan.optimal ? tr("no plan does better within the budget") : QString();
    // Deadlines rank first, so a plan that ignores them may well be faster.
    if (plan.optimal && std::ranges::any_of(plan.partition->scenario().places,
                                            [](const Place& place) { return place.dueAt.has_value(); }))
        return tr("no plan does better, with the places that are due put first");
    if (plan.optimal && objective == Objective::People)
        return tr("no plan has fewer person-hours cut off");
    if (plan.optimal && objective == Objective::Importance)
        return tr("no plan ranks higher by importance");
    if (plan.optimal || bound >= finish)
        return tr("no plan is faster");
    if (objective == Objective::People) {
        const auto gap = tellingGap(plan.figures.personHours, plan.personHoursBound);
        return gap ? tr("no plan saves more than %1 % of the person-hours cut off").arg(*gap) : QString();
    }
    const auto gap = tellingGap(static_cast<double>(finish), static_cast<double>(bound));
    return gap ? tr("no plan is more than %1 % faster").arg(*gap) : QString();
}

QString Wording::headline(const CheckedPlan& plan)
{
    return (QStringList{achievement(plan)} + detailClauses(plan)).join(QStringLiteral("; "));
}

QString Wording::details(const CheckedPlan& plan)
{
    const QString text = detailClauses(plan).join(QStringLiteral("; "));
    return text.isEmpty() ? text : text.front().toUpper() + text.mid(1) + '.';
}

QStringList Wording::hopelessSites(const Partition& partition)
{
    QStringList kinds;
    int unreached = 0;
    for (int index = 0; const Site& site : partition.scenario().sites) {
        const Prospect prospect = partition.prospectOf(index++);
        if (prospect == Prospect::NoCrewCan && !kinds.contains(kind(site.kind)))
            kinds << kind(site.kind);
        if (prospect == Prospect::NoCrewReaches &&
            partition.parts()[partition.partsAt(site).first].reach != Reach::NeverConnected)
            ++unreached;
    }
    QStringList sentences;
    if (!kinds.isEmpty() && !partition.scenario().crews.empty())
        sentences << tr("No crew can repair damage of these kinds, so it counts as destroyed: %1. Add a crew that can.")
                         .arg(kinds.join(QStringLiteral(", ")));
    if (unreached > 0 && !partition.scenario().crews.empty())
        sentences << tr("Sites that no suitable crew can get to: %1.").arg(unreached);
    return sentences;
}

QStringList Wording::missedDeadlines(const CheckedPlan& plan)
{
    const Partition& partition = *plan.partition;
    std::vector<std::pair<Millis, QString>> missed;
    for (int index = 0; const Place& place : partition.scenario().places) {
        const PartId part = partition.partOfPlace(index++);
        if (!place.dueAt || partition.parts()[part].reach == Reach::Home)
            continue;
        const QString name = place.name.empty() ? partName(partition, part) : QString::fromStdString(place.name);
        const Reconnection& joined = plan.figures.reconnections[part];
        if (!joined.happens())
            missed.emplace_back(never, tr("%1 is due, but is not reconnected at all.").arg(name));
        else if (const Millis late = joined.at - *place.dueAt; *place.dueAt > 0 && late > 0)
            missed.emplace_back(late, tr("%1 misses its deadline by %2.").arg(name, elapsed(late)));
    }
    std::ranges::sort(missed, std::greater());
    constexpr int mostNamed = 4;
    QStringList sentences;
    for (const auto& [late, sentence] : std::span(missed).first(std::min<std::size_t>(missed.size(), mostNamed)))
        sentences << sentence;
    if (std::ssize(missed) > mostNamed)
        sentences << tr("Further deadlines missed: %1.").arg(std::ssize(missed) - mostNamed);
    return sentences;
}

QStringList Wording::caveats(const Partition& partition)
{
    QStringList sentences;
    const auto outOfReach = partsWhere(partition, [](const Part& part) { return part.reach == Reach::OutOfReach; });
    const QStringList hopeless = hopelessSites(partition);
    if (!outOfReach.empty())
        sentences << (hopeless.isEmpty() ? tr("Out of reach behind destroyed sites: %1.")
                                         : tr("Out of reach behind sites that the crews cannot open: %1."))
                         .arg(partList(partition, outOfReach));
    sentences << hopeless;
    const auto apart =
        partsWhere(partition, [](const Part& part) { return part.reach == Reach::NeverConnected && part.people > 0; });
    if (!apart.empty())
        sentences << tr("In no plan, on roads that were not connected even before the event: %1, in %2.")
                         .arg(people(partition.people(Reach::NeverConnected)), partList(partition, apart, 3));
    const auto small =
        partsWhere(partition, [](const Part& part) { return part.reach == Reach::CutOff && !part.required; });
    const bool areEmpty = std::ranges::all_of(small, [&](PartId part) { return partition.parts()[part].people <= 0; });
    if (!small.empty() && !areEmpty)
        sentences << tr("Not planned for, with a population below %1: %2.")
                         .arg(number(partition.scenario().goal.minPeople), partList(partition, small, 3));
    else if (!small.empty())
        sentences << tr("%n part(s) where nobody lives need no visit.", nullptr, static_cast<int>(small.size()));
    return sentences;
}

QStringList Wording::caveats(const CheckedPlan& plan)
{
    QStringList sentences = caveats(*plan.partition);
    if (!plan.figures.leftCutOff.empty())
        sentences.prepend(
            tr("Left cut off by the budget: %1.").arg(partList(*plan.partition, plan.figures.leftCutOff)));
    return missedDeadlines(plan) + sentences;
}

QString Wording::unplannable(const Unplannable& error, const Partition& partition)
{
    const QString crew = error.crew == none ? tr("A crew") : crewName(partition.scenario(), error.crew);
    const QString road = error.site == none ? tr("a site") : SiteNames(partition).of(error.site);
    QStringList features;
    for (const Unplannable::Feature each : error.features)
        features << feature(each);
    switch (error.reason) {
    case Unplannable::Reason::NoCrew: return tr("There is no crew to plan for. Place a base and give it a crew.");
    case Unplannable::Reason::TooLarge:
        return tr("The sites have more than %1 ends, or lie more than 298 hours of driving apart, which is too "
                  "much for one plan. Plan a smaller area, or leave out minor roads.")
            .arg(number(maxTerminals));
    case Unplannable::Reason::CrewStranded:
        return tr("%1 cannot get back to its base, because sites that cannot be opened are in the way. Move the base, "
                  "or let the "
                  "crews end away from it.")
            .arg(crew);
    case Unplannable::Reason::PinOutOfReach:
        return tr("%1 cannot get to %2, which is pinned to it. Pin the repair to another crew, or to none.")
            .arg(crew, road);
    case Unplannable::Reason::PinnedCrewCannot:
        return tr("%1 does not work on the kind of damage at %2, which is pinned to it. Pin the repair to another "
                  "crew, or change the crew's type.")
            .arg(crew, road);
    case Unplannable::Reason::PinsOverBudget:
        return tr("The pinned repairs and the crews' ways home cost more than the budget. Raise the budget, or pin "
                  "fewer repairs.");
    case Unplannable::Reason::PaperNeedsOneBase:
        return tr("The paper's method needs all crews at one base. Move them together, or choose the best method.");
    case Unplannable::Reason::PaperLacksFeature:
        return tr("The paper's method does not know these: %1. Choose the best method.")
            .arg(features.join(QStringLiteral(", ")));
    }
    return {};
}

} // namespace roadmend
