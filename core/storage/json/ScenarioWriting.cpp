#include "core/formats/Limits.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/json/JsonText.h"
#include "core/network/SpatialIndex.h"
#include "core/storage/Ground.h"
#include "core/storage/json/ScenarioJson.h"

#include <QJsonDocument>

namespace roadmend {
namespace {

// These give the keys of version 2 whose values are not the defaults, so a scenario with none fits version 1.

void setIf(QJsonObject& json, bool isUnusual, const char* key, const QJsonValue& value)
{
    if (isUnusual)
        json[key] = value;
}

template <typename Damage>
QJsonObject newKeysOfDamage(const Damage& damage)
{
    QJsonObject json;
    setIf(json, !damage.kind.empty(), "kind", QString::fromStdString(damage.kind));
    setIf(json, damage.readyAt != 0, "ready_s", toSeconds(damage.readyAt));
    setIf(json, damage.crewsMax != 1, "crews_max", damage.crewsMax);
    setIf(json, damage.access == Access::Clears, "access", nameOf(damage.access, accessNames));
    return json;
}

QJsonObject newKeysOf(const Zone& zone)
{
    return newKeysOfDamage(zone);
}

QJsonArray assumedOf(const Site& site)
{
    QJsonArray assumed;
    if (site.timeIsAssumed)
        assumed.append("time");
    if (site.accessIsAssumed)
        assumed.append("access");
    return assumed;
}

QJsonObject newKeysOf(const Site& site)
{
    QJsonObject json = newKeysOfDamage(site);
    setIf(json, !site.stretch().isWholeLink(), "from", site.from);
    setIf(json, !site.stretch().isWholeLink(), "to", site.to);
    setIf(json, site.volume != 0, "volume_m3", site.volume);
    setIf(json, !site.note.empty(), "note", QString::fromStdString(site.note));
    if (site.order)
        json["order"] = QJsonObject{{"crew", site.order->crew + 1}, {"turn", site.order->turn}};
    // That alone is no reason for a newer version.
    setIf(json, !assumedOf(site).isEmpty() && !json.isEmpty(), "assumed", assumedOf(site));
    return json;
}

QJsonObject newKeysOf(const Crew& crew)
{
    QJsonObject json;
    setIf(json, !crew.type.empty(), "type", QString::fromStdString(crew.type));
    setIf(json, !crew.baseName.empty(), "base_name", QString::fromStdString(crew.baseName));
    setIf(json, crew.outOfService, "out_of_service", true);
    if (crew.can)
        json["can"] = wordsToJson(*crew.can);
    setIf(json, crew.workRate != 1, "work_rate", crew.workRate);
    setIf(json, crew.driveRate != 1, "drive_rate", crew.driveRate);
    if (crew.shift)
        json["shift"] = QJsonObject{{"start_s", toSeconds(crew.shift->start)}, {"work_s", toSeconds(crew.shift->work)}};
    return json;
}

QJsonObject newKeysOf(const Place& place)
{
    return place.dueAt ? QJsonObject{{"due_s", toSeconds(*place.dueAt)}} : QJsonObject();
}

QJsonObject newKeysOf(const Goal& goal)
{
    QJsonObject json;
    setIf(json, goal.changeThreshold != Goal().changeThreshold, "change_threshold", goal.changeThreshold);
    setIf(json, goal.reconnectTo != ReconnectTo::Base, "reconnect_to", nameOf(goal.reconnectTo, reconnectNames));
    return json;
}

QJsonObject newKeysOf(const Gateway& /*gateway*/)
{
    return {};
}

template <typename Item>
bool anyHasNewKeys(const std::vector<Item>& items)
{
    return std::ranges::any_of(items, [](const Item& item) { return !newKeysOf(item).isEmpty(); });
}

/// All the keys that version 2 adds to such an item.
template <typename Item>
const std::vector<const char*> keysOfVersion2;
template <>
const std::vector<const char*> keysOfVersion2<Goal>{"reconnect_to", "change_threshold"};
template <>
const std::vector<const char*> keysOfVersion2<Crew>{"type",       "base_name", "can",           "work_rate",
                                                    "drive_rate", "shift",     "out_of_service"};
template <>
const std::vector<const char*> keysOfVersion2<Site>{"from",      "to",   "kind",    "ready_s", "crews_max",
                                                    "volume_m3", "note", "assumed", "order"};
template <>
const std::vector<const char*> keysOfVersion2<Place>{"due_s"};
template <>
const std::vector<const char*> keysOfVersion2<Zone>{"kind", "ready_s", "crews_max"};

class ScenarioWriter {
public:
    ScenarioWriter(const RoadNetwork& network, const Projection& projection, int version)
        : m_network(network), m_projection(projection), m_version(version)
    {
    }

    static QJsonObject write(const Goal& goal)
    {
        QJsonObject json{{"objective", nameOf(goal.objective, objectiveNames)},
                         {"count_repair_time", goal.countRepairTime},
                         {"return_to_base", goal.returnToBase},
                         {"min_people", goal.minPeople}};
        if (goal.budget)
            json["budget"] = *goal.budget;
        return json;
    }

    QJsonObject write(const Crew& crew) const
    {
        QJsonObject json{{"name", QString::fromStdString(crew.name)}, {"base", positionOnRoads(crew.base)}};
        if (!crew.colour.empty())
            json["colour"] = QString::fromStdString(crew.colour);
        if (crew.availableFrom != 0)
            json["available_s"] = toSeconds(crew.availableFrom);
        if (crew.start)
            json["start"] = positionOnRoads(*crew.start);
        return json;
    }

    QJsonObject write(const Site& site) const
    {
        QJsonObject json{{"repair_s", toSeconds(site.repairTime)}, {"access", nameOf(site.access, accessNames)}};
        if (site.link != none) {
            json["link"] = QString::fromStdString(m_network.link(site.link).key);
            json["at"] = position(middleOf(m_network, site.stretch()));
            json["length_m"] = std::round(metresOf(m_network, site.stretch()));
            json["line"] = positions(outlineOf(lineOf(m_network, site.stretch())));
        }
        setIf(json, m_version > 2 && !assumedOf(site).isEmpty(), "assumed", assumedOf(site));
        if (site.cost != 0)
            json["cost"] = site.cost;
        if (site.importance)
            json["importance"] = *site.importance;
        if (site.pinnedCrew != none) {
            json["crew"] = site.pinnedCrew + 1;
            if (site.underWay)
                json["under_way"] = true;
        }
        if (site.zone != none)
            json["zone"] = site.zone;
        return json;
    }

    QJsonObject write(const Place& place) const
    {
        return {{"name", QString::fromStdString(place.name)}, {"at", position(place.at)}, {"people", place.people}};
    }

    QJsonObject write(const Zone& zone) const
    {
        return {{"id", zone.id},
                {"shape", nameOf(zone.shape, zoneShapeNames)},
                {"points", positions(zone.points)},
                {"radius_m", zone.radiusMetres},
                {"repair_s", toSeconds(zone.repairTime)},
                {"access", nameOf(zone.access, accessNames)}};
    }

    QJsonObject write(const Gateway& gateway) const
    {
        return {{"name", QString::fromStdString(gateway.name)}, {"at", positionOnRoads(gateway.at)}};
    }

    template <typename Item>
    QJsonObject writeWhole(const Item& item) const
    {
        QJsonObject json = write(item);
        const QJsonObject added = newKeysOf(item);
        for (auto entry = added.begin(); entry != added.end(); ++entry)
            json[entry.key()] = entry.value();
        std::vector newKeys = keysOfVersion2<Item>;
        if constexpr (requires { item.id; } && !std::is_same_v<Item, Zone>) {
            setIf(json, m_version > 2 && item.id != none, "id", item.id);
            if (m_version > 2)
                newKeys.push_back("id");
        }
        return withKeptKeys(json, item.unknownKeys, m_version, newKeys);
    }

    template <typename Item>
    QJsonArray writeAll(const std::vector<Item>& items) const
    {
        QJsonArray list;
        for (const Item& item : items)
            list.append(writeWhole(item));
        return list;
    }

private:
    QJsonArray position(Point onMap) const { return toJson(m_projection.toLayerRounded(onMap)); }

    QJsonArray positions(std::span<const Point> onMap) const
    {
        QJsonArray points;
        for (const Point point : onMap)
            points.append(position(point));
        return points;
    }

    /// A base that would be refused on opening is saved as the spot that it stands for.
    QJsonArray positionOnRoads(Point onMap) const
    {
        const bool close = m_network.index().nearestLink(onMap, limits::baseToRoadMetres - 1).link != none;
        return position(close ? onMap : pointOf(m_network, nearestSpot(m_network, onMap)));
    }

    const RoadNetwork& m_network;
    const Projection& m_projection;
    int m_version;
};

} // namespace

QJsonArray wordsToJson(const std::vector<std::string>& words)
{
    QJsonArray list;
    for (const std::string& word : words)
        list.append(QString::fromStdString(word));
    return list;
}

int lowestVersionOf(const Scenario& scenario, const RoadNetwork& network)
{
    // Earlier versions number the sites in their order.
    bool hasOwnIds = scenario.lastIds.site > std::ssize(scenario.sites);
    for (int number = 1; const Site& site : scenario.sites)
        hasOwnIds |= site.id != number++ && site.id != none;
    if (hasOwnIds || scenario.clock.hasStart())
        return 3;
    const auto standsAlongALink = [&](const Crew& crew) {
        return nearestSpot(network, crew.base).node == none ||
               (crew.start && nearestSpot(network, *crew.start).node == none);
    };
    return !scenario.gateways.empty() || scenario.past != Past() || !newKeysOf(scenario.goal).isEmpty() ||
                   anyHasNewKeys(scenario.sites) || anyHasNewKeys(scenario.crews) || anyHasNewKeys(scenario.places) ||
                   anyHasNewKeys(scenario.zones) || std::ranges::any_of(scenario.crews, standsAlongALink)
               ? 2
               : 1;
}

QJsonObject withKeptKeys(const QJsonObject& known, QByteArrayView unknownKeys, int version,
                         const std::vector<const char*>& newKeys)
{
    if (unknownKeys.isEmpty() || version == 1)
        return withUnknownKeys(known, unknownKeys);
    QJsonObject kept = withUnknownKeys({}, unknownKeys);
    for (const QString key : newKeys)
        if (kept.contains(key))
            kept.insert("v1_" + key, kept.take(key));
    return withUnknownKeys(known, QJsonDocument(kept).toJson(QJsonDocument::Compact));
}

QJsonObject scenarioToJson(const Scenario& scenario, const RoadNetwork& network, const Projection& projection,
                           int version)
{
    const ScenarioWriter writer(network, projection, version);
    QJsonObject json{{"goal", writer.writeWhole(scenario.goal)},
                     {"crews", writer.writeAll(scenario.crews)},
                     {"blocked", writer.writeAll(scenario.sites)},
                     {"places", writer.writeAll(scenario.places)}};
    if (!scenario.zones.empty())
        json["zones"] = writer.writeAll(scenario.zones);
    if (!scenario.gateways.empty())
        json["gateways"] = writer.writeAll(scenario.gateways);
    if (const LastIds& last = scenario.lastIds; version > 2 && last != LastIds())
        json["last_ids"] = QJsonObject{{"site", last.site}, {"crew", last.crew}, {"place", last.place}};
    if (scenario.past != Past())
        json["past"] = QJsonObject{{"elapsed_s", toSeconds(scenario.past.elapsed)},
                                   {"person_hours", std::max(0.0, scenario.past.personHours)}};
    for (const auto& [key, text] :
         {std::pair("title", scenario.title), std::pair("data_credit", scenario.dataCredit),
          std::pair("starts_at", scenario.clock.isoTime(0, true)), std::pair("time_zone", scenario.clock.zoneName())})
        if (!text.empty())
            json[key] = QString::fromStdString(text);
    return json;
}

template <typename Item>
QJsonObject loggedToJson(const Item& item, const Roads& roads)
{
    if constexpr (std::is_same_v<Item, Scenario>) {
        QJsonObject json = scenarioToJson(item, *roads.network, *roads.projection, newestVersion);
        for (const QString key : {"crews", "blocked", "places", "past"})
            json.remove(key);
        setIf(json, item.past.personHours != 0, "person_hours", item.past.personHours);
        return json;
    } else {
        QJsonObject json = ScenarioWriter(*roads.network, *roads.projection, newestVersion).writeWhole(item);
        if constexpr (std::is_same_v<Item, Site>)
            setIf(json, item.pinnedCrew != none, "crew", item.pinnedCrew);
        return json;
    }
}

template QJsonObject loggedToJson(const Site&, const Roads&);
template QJsonObject loggedToJson(const Crew&, const Roads&);
template QJsonObject loggedToJson(const Place&, const Roads&);
template QJsonObject loggedToJson(const Scenario&, const Roads&);

} // namespace roadmend
