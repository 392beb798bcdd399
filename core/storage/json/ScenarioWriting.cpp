#include "core/formats/Limits.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/json/JsonText.h"
#include "core/network/SpatialIndex.h"
#include "core/storage/json/ScenarioJson.h"

namespace roadmend {
namespace {

class ScenarioWriter {
public:
    ScenarioWriter(const RoadNetwork& network, const Projection& projection)
        : m_network(network), m_projection(projection)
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
        const Link& link = m_network.link(site.link);
        QJsonObject json{{"link", QString::fromStdString(link.key)},
                         {"at", position(pointAlong(m_network.line(site.link), 0.5))},
                         {"length_m", std::round(link.lengthMetres)},
                         {"repair_s", toSeconds(site.repairTime)},
                         {"access", nameOf(site.access, accessNames)}};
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
        QJsonArray points;
        for (const Point point : zone.points)
            points.append(position(point));
        return {{"id", zone.id},
                {"shape", nameOf(zone.shape, zoneShapeNames)},
                {"points", points},
                {"radius_m", zone.radiusMetres},
                {"repair_s", toSeconds(zone.repairTime)},
                {"access", nameOf(zone.access, accessNames)}};
    }

    template <typename Item>
    QJsonArray writeAll(const std::vector<Item>& items) const
    {
        QJsonArray list;
        for (const Item& item : items)
            list.append(withUnknownKeys(write(item), item.unknownKeys));
        return list;
    }

private:
    QJsonArray position(Point onMap) const { return toJson(m_projection.toLayerRounded(onMap)); }

    /// A base that would be refused on opening is saved as the node that it stands for.
    QJsonArray positionOnRoads(Point onMap) const
    {
        const bool close = m_network.index().nearestLink(onMap, limits::baseToRoadMetres - 1).link != none;
        return position(close ? onMap : m_network.node(m_network.index().nearestNode(onMap)));
    }

    const RoadNetwork& m_network;
    const Projection& m_projection;
};

} // namespace

QJsonObject scenarioToJson(const Scenario& scenario, const RoadNetwork& network, const Projection& projection)
{
    const ScenarioWriter writer(network, projection);
    QJsonObject json{{"goal", withUnknownKeys(ScenarioWriter::write(scenario.goal), scenario.goal.unknownKeys)},
                     {"crews", writer.writeAll(scenario.crews)},
                     {"blocked", writer.writeAll(scenario.sites)},
                     {"places", writer.writeAll(scenario.places)}};
    if (!scenario.zones.empty())
        json["zones"] = writer.writeAll(scenario.zones);
    for (const auto& [key, text] : {std::pair("title", scenario.title), std::pair("data_credit", scenario.dataCredit),
                                    std::pair("starts_at", scenario.startsAt)})
        if (!text.empty())
            json[key] = QString::fromStdString(text);
    return json;
}

} // namespace roadmend
