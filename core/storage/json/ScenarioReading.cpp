#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/geo/Transformer.h"
#include "core/formats/json/JsonText.h"
#include "core/importing/ClockText.h"
#include "core/network/SpatialIndex.h"
#include "core/scenario/SiteEdits.h"
#include "core/storage/json/ScenarioJson.h"

#include <QRegularExpression>

#include <QJsonDocument>
#include <map>
#include <set>

namespace roadmend {
namespace {

/// What the log holds was true on the roads of its day, so it need not be near today's.
constexpr int loggedVersion = newestVersion + 1;

int readId(JsonKeys& keys, int version)
{
    if (version == loggedVersion)
        keys.require("id");
    return version > 2 ? static_cast<int>(keys.wholeNumber("id", 1, limits::id).value_or(none)) : none;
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

Point readPositionOnRoads(JsonKeys& keys, const char* key, const Roads& roads, int version)
{
    const Point at = readPosition(keys, key, roads);
    const double metres = roads.network->index().nearestLink(at).position.distance;
    if (metres > limits::baseToRoadMetres && version != loggedVersion)
        keys.fail(key, FileText::tr("It is %1 km from the nearest road. Positions are x, y in %2.")
                           .arg(QString::number(metres / 1000, 'f', 0), roads.projection->layerName()));
    return at;
}

/// In version 1, a crew stands at the nearest node.
Point readCrewPosition(JsonKeys& keys, const char* key, const Roads& roads, int version)
{
    const Point at = readPositionOnRoads(keys, key, roads, version);
    return version == 1 ? roads.network->node(roads.network->index().nearestNode(at)) : at;
}

Access readAccess(JsonKeys& keys, int version)
{
    const auto names = std::span(accessNames).first(accessNames.size() - (version == 1 ? 1 : 0));
    return keys.choice<Access>("access", names).value_or(Access::Bypassable);
}

/// What sites and zones have in common from version 2 on.
template <typename Damage>
void readKindAndRoom(JsonKeys& keys, Damage& damage)
{
    damage.kind = keys.utf8("kind");
    damage.readyAt = readTime(keys, "ready_s").value_or(0);
    damage.crewsMax = static_cast<int>(keys.wholeNumber("crews_max", 1, limits::crews).value_or(1));
}

void readCrewAbilities(JsonKeys& keys, Crew& crew)
{
    constexpr double slowest = 0.05;
    constexpr double fastest = 100;
    crew.type = keys.utf8("type");
    crew.baseName = keys.utf8("base_name");
    crew.outOfService = keys.flag("out_of_service").value_or(false);
    crew.can = readWords(keys, "can");
    crew.workRate = keys.number("work_rate", slowest, fastest).value_or(1);
    crew.driveRate = keys.number("drive_rate", slowest, fastest).value_or(1);
    if (!keys.has("shift"))
        return;
    JsonKeys shift = keys.object("shift");
    shift.require("work_s");
    crew.shift = {fromSeconds(shift.number("start_s", -limits::seconds, limits::seconds).value_or(0)),
                  fromSeconds(*shift.number("work_s", toSeconds(oneMinute), toSeconds(oneDay)))};
    shift.unknownKeys();
}

Goal readGoal(JsonKeys keys, int version)
{
    Goal goal;
    goal.objective = keys.choice<Objective>("objective", objectiveNames).value_or(goal.objective);
    goal.countRepairTime = keys.flag("count_repair_time").value_or(goal.countRepairTime);
    goal.returnToBase = keys.flag("return_to_base").value_or(goal.returnToBase);
    goal.minPeople = keys.number("min_people", 0, limits::people).value_or(goal.minPeople);
    goal.budget = keys.number("budget", 0, limits::amount);
    if (version > 1) {
        goal.changeThreshold = keys.number("change_threshold", 0, 1).value_or(goal.changeThreshold);
        goal.reconnectTo = keys.choice<ReconnectTo>("reconnect_to", reconnectNames).value_or(goal.reconnectTo);
    }
    goal.unknownKeys = keys.unknownKeys();
    return goal;
}

Crew readCrew(JsonKeys& keys, const Roads& roads, std::size_t number, int version)
{
    Crew crew;
    crew.name = keys.text("name").value_or(FileText::tr("Crew %1").arg(number)).toStdString();
    crew.base = readCrewPosition(keys, "base", roads, version);
    crew.colour = keys.utf8("colour");
    static const QRegularExpression colour("^(#[0-9a-fA-F]{6})?\\z");
    if (!colour.match(QString::fromStdString(crew.colour)).hasMatch())
        keys.fail("colour", FileText::tr("A colour is written like #1f77b4."));
    crew.availableFrom = readTime(keys, "available_s").value_or(0);
    if (keys.has("start"))
        crew.start = readCrewPosition(keys, "start", roads, version);
    if (version > 1)
        readCrewAbilities(keys, crew);
    crew.id = readId(keys, version);
    crew.unknownKeys = keys.unknownKeys();
    return crew;
}

Zone readZone(JsonKeys& keys, const Roads& roads, int version)
{
    Zone zone;
    keys.require("id");
    zone.id = static_cast<int>(*keys.wholeNumber("id", 0, limits::id));
    zone.shape = keys.choice<ZoneShape>("shape", zoneShapeNames).value_or(zone.shape);
    for (const Point stored : keys.points("points", limits::zonePoints))
        zone.points.push_back(checkedOnMap(keys, "points", stored, roads));
    if (zone.points.empty())
        keys.fail("points", FileText::tr("It is missing."));
    zone.radiusMetres = keys.number("radius_m", 0, limits::coordinate).value_or(0);
    zone.repairTime = readTime(keys, "repair_s").value_or(0);
    zone.access = readAccess(keys, version);
    if (version > 1)
        readKindAndRoom(keys, zone);
    zone.unknownKeys = keys.unknownKeys();
    return zone;
}

void readSiteDetails(JsonKeys& keys, Site& site)
{
    site.from = keys.number("from", 0, 1).value_or(site.from);
    site.to = keys.number("to", 0, 1).value_or(site.to);
    if (site.to - site.from < 3 * sameShare)
        keys.fail(keys.has("to") ? "to" : "from",
                  FileText::tr("The site runs from %1 to %2 of its link, but “from” must be less than “to”.")
                      .arg(site.from)
                      .arg(site.to));
    readKindAndRoom(keys, site);
    site.volume = keys.number("volume_m3", 0, limits::amount).value_or(0);
    site.note = keys.utf8("note");
    const std::vector<std::string> assumed = readWords(keys, "assumed").value_or(std::vector<std::string>());
    site.timeIsAssumed = std::ranges::count(assumed, "time") > 0;
    site.accessIsAssumed = std::ranges::count(assumed, "access") > 0;
}

int readCrewNumber(JsonKeys& keys, qint64 crewCount)
{
    const qint64 crew = keys.wholeNumber("crew", 1, limits::id).value_or(0);
    if (crew > crewCount)
        keys.fail("crew", FileText::tr("There is no crew number %1.").arg(crew));
    return static_cast<int>(crew) - 1;
}

/// All but where it is.
Site readSite(JsonKeys& keys, qint64 crewCount, int version)
{
    Site site{.id = readId(keys, version)};
    if (version > 1)
        readSiteDetails(keys, site);
    site.repairTime = readTime(keys, "repair_s").value_or(0);
    site.access = readAccess(keys, version);
    site.cost = keys.number("cost", 0, limits::amount).value_or(0);
    site.importance = keys.number("importance", 0, limits::amount);
    site.pinnedCrew = readCrewNumber(keys, crewCount);
    if (version > 1 && keys.has("order")) {
        JsonKeys order = keys.object("order");
        order.require("crew");
        site.order = {readCrewNumber(order, crewCount),
                      static_cast<int>(order.wholeNumber("turn", 0, limits::sites).value_or(0))};
        order.unknownKeys();
    }
    site.underWay = keys.flag("under_way").value_or(false);
    if (site.underWay && site.pinnedCrew == none)
        keys.fail("under_way", FileText::tr("A repair that is under way needs a “crew”."));
    site.zone = static_cast<int>(keys.wholeNumber("zone", 0, limits::id).value_or(none));
    return site;
}

void readSites(JsonKeys& keys, Scenario& scenario, const RoadNetwork& network, SiteLocator& locator, int version)
{
    // For each site that stands where the file says: its place in the scenario, and its number in the file.
    std::multimap<LinkId, std::pair<int, int>> listed;
    std::set<int> ids;
    int number = 0;
    int repeats = 0;
    bool anyByGround = false;
    keys.forEach("blocked", limits::sites, [&](JsonKeys& item) {
        ++number;
        Site read = readSite(item, std::ssize(scenario.crews), version);
        if (std::ranges::find(scenario.zones, read.zone, &Zone::id) == scenario.zones.end())
            read.zone = none;
        if (read.id != none && !ids.insert(read.id).second)
            item.warn(FileText::tr("Several sites have the id %1. The first keeps it, and the others get new ones.")
                          .arg(read.id));
        auto [sites, byGround] = locator.locate(item, std::move(read));
        anyByGround = anyByGround || byGround;
        for (Site& site : sites) {
            site.unknownKeys = item.unknownKeys();
            const auto [first, last] = byGround ? std::pair(listed.end(), listed.end()) : listed.equal_range(site.link);
            const auto other = std::find_if(first, last, [&](const auto& entry) {
                return scenario.sites[entry.second.first].stretch().overlaps(site.stretch());
            });
            if (other == last) {
                if (!byGround)
                    listed.emplace(site.link, std::pair(static_cast<int>(scenario.sites.size()), number));
                scenario.sites.push_back(std::move(site));
            } else if (Site& earlier = scenario.sites[other->second.first]; version != 2 && site.id == none &&
                                                                            site.stretch().isWholeLink() &&
                                                                            earlier.stretch().isWholeLink()) {
                site.id = earlier.id;
                earlier = std::move(site);
                ++repeats;
            } else {
                item.fail("from", FileText::tr("The site overlaps site number %1 of “blocked”, on the same link. Make "
                                               "them one site, or move their ends apart.")
                                      .arg(other->second.second));
            }
        }
    });
    if (anyByGround)
        scenario.sites = mergeSites(network, std::move(scenario.sites), 0);
    if (repeats > 0)
        keys.warn(FileText::tr("%n site(s) are on a link that is listed again further on. The later entry counts.",
                               nullptr, repeats));
}

Place readPlace(JsonKeys& keys, const Roads& roads, int version)
{
    Place place{keys.utf8("name"), readPosition(keys, "at", roads),
                keys.number("people", 0, limits::people).value_or(0)};
    if (version > 1)
        place.dueAt = readTime(keys, "due_s");
    place.id = readId(keys, version);
    place.unknownKeys = keys.unknownKeys();
    return place;
}

void readPlaces(JsonKeys& keys, Scenario& scenario, const Roads& roads, int version)
{
    QStringList remote;
    const Box nearRoads = roads.network->bounds().grown(limits::baseToRoadMetres);
    keys.forEach("places", limits::places, [&](JsonKeys& item) {
        scenario.places.push_back(readPlace(item, roads, version));
        if (!nearRoads.contains(scenario.places.back().at))
            remote.append(QString::fromStdString(scenario.places.back().name));
    });
    if (!remote.isEmpty())
        keys.warn(FileText::tr("%n place(s) lie far outside the roads, yet count at the nearest road: %1.", nullptr,
                               static_cast<int>(remote.size()))
                      .arg(firstFew(remote)));
}

EventClock readClock(JsonKeys& keys, int version)
{
    const QString start = keys.text("starts_at").value_or(QString());
    const QString zone = version > 2 ? keys.text("time_zone").value_or(QString()) : QString();
    const char* key = "time_zone";
    try {
        if (!zone.isEmpty())
            timeZoneNamed(zone);
        key = "starts_at";
        QStringList notes;
        EventClock clock = start.isEmpty() ? EventClock() : clockStartingAt(start, zone, &notes);
        if (clock.hasStart() && zone.isEmpty() && !namesOffset(start) && version > 1 && keys.has("log"))
            notes << FileText::tr("%1 names no time zone, so its times are taken to be in this computer's, %2. If the "
                                  "event is elsewhere, choose its zone under Advanced.")
                         .arg(shownPath(keys.filePath()), QString::fromStdString(clock.zoneName()));
        for (const QString& note : std::as_const(notes))
            keys.warn(note);
        return clock;
    } catch (const ClockError& error) {
        keys.fail(key, error.message());
    }
}

} // namespace

std::optional<Millis> readTime(JsonKeys& keys, const char* key)
{
    const std::optional<double> seconds = keys.number(key, 0, limits::seconds);
    return seconds ? std::optional(fromSeconds(*seconds)) : std::nullopt;
}

std::optional<std::vector<std::string>> readWords(JsonKeys& keys, const char* key)
{
    if (!keys.has(key))
        return std::nullopt;
    const QJsonArray list = keys.value(key).toArray();
    if (!keys.value(key).isArray() ||
        !std::all_of(list.begin(), list.end(), [](const QJsonValue& word) { return word.isString(); }))
        keys.fail(key, FileText::tr("It must be a list of words in quotes, such as [\"trees\", \"mud\"]."));
    std::vector<std::string> words;
    for (const auto& word : list)
        words.push_back(word.toString().toStdString());
    return words;
}

Scenario readScenario(JsonKeys& keys, const Roads& roads, SiteLocator& locator, int version)
{
    Scenario scenario;
    scenario.title = keys.utf8("title");
    scenario.dataCredit = keys.utf8("data_credit");
    scenario.clock = readClock(keys, version);
    scenario.goal = readGoal(keys.object("goal"), version);
    keys.forEach("crews", limits::crews, [&](JsonKeys& item) {
        scenario.crews.push_back(readCrew(item, roads, scenario.crews.size() + 1, version));
    });
    keys.forEach("zones", limits::zones, [&](JsonKeys& item) {
        Zone zone = readZone(item, roads, version);
        if (std::ranges::find(scenario.zones, zone.id, &Zone::id) != scenario.zones.end())
            item.fail("id", FileText::tr("Another zone has the same id."));
        scenario.zones.push_back(std::move(zone));
    });
    readSites(keys, scenario, *roads.network, locator, version);
    readPlaces(keys, scenario, roads, version);
    if (version == 1)
        return scenario;
    keys.forEach("gateways", limits::places, [&](JsonKeys& item) {
        scenario.gateways.push_back(
            {item.utf8("name"), readPositionOnRoads(item, "at", roads, version), item.unknownKeys()});
    });
    JsonKeys past = keys.object("past");
    scenario.past = {readTime(past, "elapsed_s").value_or(0),
                     past.number("person_hours", 0, limits::amount).value_or(0)};
    past.unknownKeys();
    if (version > 2) {
        JsonKeys last = keys.object("last_ids");
        const auto read = [&last](const char* key) {
            return static_cast<int>(last.wholeNumber(key, 0, limits::id).value_or(0));
        };
        scenario.lastIds = {read("site"), read("crew"), read("place")};
        last.unknownKeys();
    }
    return scenario;
}

void readLogged(JsonKeys& keys, const Roads& roads, Site& site)
{
    site = readSite(keys, limits::id, loggedVersion);
    site.pinnedCrew += site.pinnedCrew == none ? 0 : 1;
    const std::vector<Site> found = SiteLocator(roads).locate(keys, site).sites;
    site = found.empty() ? site : found.front();
    site.unknownKeys = keys.unknownKeys();
    if (found.empty())
        site = withoutRoad(site, keys.json());
}

void readLogged(JsonKeys& keys, const Roads& roads, Crew& crew)
{
    crew = readCrew(keys, roads, 1, loggedVersion);
}

void readLogged(JsonKeys& keys, const Roads& roads, Place& place)
{
    place = readPlace(keys, roads, loggedVersion);
}

void readLogged(JsonKeys& keys, const Roads& roads, Scenario& setting)
{
    SiteLocator locator(roads);
    setting = readScenario(keys, roads, locator, loggedVersion);
    setting.past.personHours = keys.number("person_hours", -limits::amount, limits::amount).value_or(0);
}

Site withoutRoad(Site site, const QJsonObject& json)
{
    QJsonObject ground;
    for (const QString key : {"link", "at", "length_m", "line"})
        ground[key] = json[key];
    site.link = none;
    site.unknownKeys =
        QJsonDocument(withUnknownKeys(ground, site.unknownKeys)).toJson(QJsonDocument::Compact).toStdString();
    return site;
}

} // namespace roadmend
