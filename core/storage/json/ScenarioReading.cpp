#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/geo/Transformer.h"
#include "core/network/SpatialIndex.h"
#include "core/storage/json/ScenarioJson.h"

#include <QDateTime>
#include <QRegularExpression>

namespace roadmend {
namespace {

constexpr qint64 maxZoneId = 1'000'000'000;

Millis readTime(JsonKeys& keys, const char* key)
{
    return fromSeconds(keys.number(key, 0, limits::seconds).value_or(0));
}

Point checkedOnMap(JsonKeys& keys, const char* key, Point stored, const Roads& roads)
{
    const Point at = roads.projection->toMap(stored);
    if (!isFinite(at))
        keys.fail(key, FileText::tr("The position does not exist in %1.").arg(roads.projection->layerName()));
    return at;
}

Point readPosition(JsonKeys& keys, const char* key, const Roads& roads)
{
    keys.require(key);
    return checkedOnMap(keys, key, *keys.point(key), roads);
}

Point readPositionOnRoads(JsonKeys& keys, const char* key, const Roads& roads)
{
    const Point at = readPosition(keys, key, roads);
    const double metres = roads.network->index().nearestLink(at).position.distance;
    if (metres > limits::baseToRoadMetres)
        keys.fail(key, FileText::tr("It is %1 km from the nearest road. Positions are x, y in %2.")
                           .arg(QString::number(metres / 1000, 'f', 0), roads.projection->layerName()));
    return at;
}

Goal readGoal(JsonKeys keys)
{
    Goal goal;
    goal.objective = keys.choice<Objective>("objective", objectiveNames).value_or(goal.objective);
    goal.countRepairTime = keys.flag("count_repair_time").value_or(goal.countRepairTime);
    goal.returnToBase = keys.flag("return_to_base").value_or(goal.returnToBase);
    goal.minPeople = keys.number("min_people", 0, limits::people).value_or(goal.minPeople);
    goal.budget = keys.number("budget", 0, limits::amount);
    goal.unknownKeys = keys.unknownKeys();
    return goal;
}

Crew readCrew(JsonKeys& keys, const Roads& roads, std::size_t number)
{
    Crew crew;
    crew.name = keys.text("name").value_or(FileText::tr("Crew %1").arg(number)).toStdString();
    crew.base = readPositionOnRoads(keys, "base", roads);
    crew.colour = keys.utf8("colour");
    static const QRegularExpression colour("^(#[0-9a-fA-F]{6})?\\z");
    if (!colour.match(QString::fromStdString(crew.colour)).hasMatch())
        keys.fail("colour", FileText::tr("A colour is written like #1f77b4."));
    crew.availableFrom = readTime(keys, "available_s");
    if (keys.has("start"))
        crew.start = readPositionOnRoads(keys, "start", roads);
    crew.unknownKeys = keys.unknownKeys();
    return crew;
}

Zone readZone(JsonKeys& keys, const Roads& roads)
{
    Zone zone;
    keys.require("id");
    zone.id = static_cast<int>(*keys.wholeNumber("id", 0, maxZoneId));
    zone.shape = keys.choice<ZoneShape>("shape", zoneShapeNames).value_or(zone.shape);
    for (const Point stored : keys.points("points", limits::zonePoints))
        zone.points.push_back(checkedOnMap(keys, "points", stored, roads));
    if (zone.points.empty())
        keys.fail("points", FileText::tr("It is missing."));
    zone.radiusMetres = keys.number("radius_m", 0, limits::coordinate).value_or(0);
    zone.repairTime = readTime(keys, "repair_s");
    zone.access = keys.choice<Access>("access", accessNames).value_or(zone.access);
    zone.unknownKeys = keys.unknownKeys();
    return zone;
}

Site readSite(JsonKeys& keys, const Scenario& scenario, LinkMatcher& links)
{
    Site site;
    site.link = links.match(keys);
    site.repairTime = readTime(keys, "repair_s");
    site.access = keys.choice<Access>("access", accessNames).value_or(site.access);
    site.cost = keys.number("cost", 0, limits::amount).value_or(0);
    site.importance = keys.number("importance", 0, limits::amount);
    if (const std::optional<qint64> crew = keys.wholeNumber("crew", 1, limits::crews)) {
        if (*crew > std::ssize(scenario.crews))
            keys.fail("crew", FileText::tr("There is no crew number %1.").arg(*crew));
        site.pinnedCrew = static_cast<int>(*crew) - 1;
    }
    site.underWay = keys.flag("under_way").value_or(false);
    if (site.underWay && site.pinnedCrew == none)
        keys.fail("under_way", FileText::tr("A repair that is under way needs a “crew”."));
    site.zone = static_cast<int>(keys.wholeNumber("zone", 0, maxZoneId).value_or(none));
    if (std::ranges::find(scenario.zones, site.zone, &Zone::id) == scenario.zones.end())
        site.zone = none;
    site.unknownKeys = keys.unknownKeys();
    return site;
}

void readSites(JsonKeys& keys, Scenario& scenario, LinkMatcher& links)
{
    std::vector<Site> sites;
    keys.forEach("blocked", limits::sites, [&](JsonKeys& item) {
        if (Site site = readSite(item, scenario, links); site.link != none)
            sites.push_back(std::move(site));
    });
    const std::size_t listed = sites.size();
    scenario.block(std::move(sites));
    if (const auto repeats = static_cast<int>(listed - scenario.sites.size()); repeats > 0)
        keys.warn(FileText::tr("%n blockage(s) are on a link that is listed again further on. The later entry counts.",
                               nullptr, repeats));
}

void readPlaces(JsonKeys& keys, Scenario& scenario, const Roads& roads)
{
    QStringList remote;
    const Box nearRoads = roads.network->bounds().grown(limits::baseToRoadMetres);
    keys.forEach("places", limits::places, [&](JsonKeys& item) {
        scenario.places.push_back({item.utf8("name"), readPosition(item, "at", roads),
                                   item.number("people", 0, limits::people).value_or(0), item.unknownKeys()});
        if (!nearRoads.contains(scenario.places.back().at))
            remote.append(QString::fromStdString(scenario.places.back().name));
    });
    if (!remote.isEmpty())
        keys.warn(FileText::tr("%n place(s) lie far outside the roads, yet count at the nearest road: %1.", nullptr,
                               static_cast<int>(remote.size()))
                      .arg(firstFew(remote)));
}

} // namespace

Scenario readScenario(JsonKeys& keys, const Roads& roads, LinkMatcher& links)
{
    Scenario scenario;
    scenario.title = keys.utf8("title");
    scenario.dataCredit = keys.utf8("data_credit");
    scenario.startsAt = keys.utf8("starts_at");
    if (!scenario.startsAt.empty() &&
        !QDateTime::fromString(QString::fromStdString(scenario.startsAt), Qt::ISODate).isValid())
        keys.fail("starts_at", FileText::tr("A date and time is written like 2025-09-15T06:30."));
    scenario.goal = readGoal(keys.object("goal"));
    keys.forEach("crews", limits::crews,
                 [&](JsonKeys& item) { scenario.crews.push_back(readCrew(item, roads, scenario.crews.size() + 1)); });
    keys.forEach("zones", limits::zones, [&](JsonKeys& item) {
        Zone zone = readZone(item, roads);
        if (std::ranges::find(scenario.zones, zone.id, &Zone::id) != scenario.zones.end())
            item.fail("id", FileText::tr("Another zone has the same id."));
        scenario.zones.push_back(std::move(zone));
    });
    readSites(keys, scenario, links);
    readPlaces(keys, scenario, roads);
    return scenario;
}

} // namespace roadmend
