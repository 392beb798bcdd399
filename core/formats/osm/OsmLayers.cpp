#include "core/formats/osm/OsmLayers.h"

#include "core/formats/FileText.h"
#include "core/formats/geo/Crs.h"

#include <QtMath>

#include <algorithm>
#include <array>
#include <map>
#include <ogrsf_frmts.h>

namespace roadmend {
namespace {

constexpr std::array lineTags{"name",     "ref",      "highway",       "waterway", "railway", "route",
                              "maxspeed", "duration", "layer",         "bridge",   "tunnel",  "surface",
                              "access",   "vehicle",  "motor_vehicle", "motorcar"};
constexpr std::array placeTags{"name", "place", "population"};

bool isOneOf(std::string_view value, std::initializer_list<std::string_view> values)
{
    return std::ranges::find(values, value) != values.end();
}

/// The narrowest tag that covers cars decides.
std::string_view accessForCars(const OsmTags& tags)
{
    for (const char* key : {"motorcar", "motor_vehicle", "vehicle", "access"})
        if (!tags[key].empty())
            return tags[key];
    return {};
}

std::string_view carwayOf(const OsmTags& tags)
{
    if (tags["route"] != "ferry")
        return tags["highway"];
    const bool isForWalkers =
        isOneOf(tags["ferry"], {"footway", "path", "cycleway", "pedestrian", "bridleway", "foot"});
    return accessForCars(tags) == "no" || (isForWalkers && accessForCars(tags).empty()) ? "foot_ferry" : "ferry";
}

bool stopsCars(const OsmTags& barrier)
{
    const std::string_view access = accessForCars(barrier);
    return access == "no" ||
           (access.empty() && isOneOf(barrier["barrier"],
                                      {"bollard", "block", "jersey_barrier", "cycle_barrier", "motorcycle_barrier",
                                       "stile", "horse_stile", "turnstile", "full-height_turnstile", "kissing_gate",
                                       "planter", "bus_trap", "tank_trap", "log", "debris", "fence", "wall", "ditch"}));
}

/// A little way from a barrier towards the next node. The gap is wider than any tolerance that gets suggested.
Point clearOf(Point barrier, Point towards)
{
    constexpr double gapDegrees = 6.0 / 111'000;
    const double degrees =
        std::hypot((towards.x - barrier.x) * std::cos(qDegreesToRadians(barrier.y)), towards.y - barrier.y);
    return interpolate(barrier, towards, std::min(0.45, gapDegrees / std::max(degrees, 1e-12)));
}

struct WayParts {
    OGRMultiLineString open;
    OGRMultiLineString barred;
    bool lacksNodes = false;
};

void addPart(OGRMultiLineString& parts, const std::vector<Point>& points)
{
    if (points.size() < 2)
        return;
    auto* line = new OGRLineString;
    line->setNumPoints(static_cast<int>(points.size()), FALSE);
    for (int at = 0; at < std::ssize(points); ++at)
        line->setPoint(at, points[at].x, points[at].y);
    parts.addGeometryDirectly(line);
}

WayParts partsOf(const OsmWay& way, const OsmObjects& objects)
{
    const auto isBarred = [&](std::int64_t node) {
        const auto barrier = objects.barriers.find(node);
        return barrier != objects.barriers.end() && stopsCars(barrier->second) && !way.tags["highway"].empty();
    };
    WayParts parts;
    std::vector<Point> run;
    const Point* previous = nullptr;
    for (std::size_t at = 0; at < way.nodes.size(); ++at) {
        const Point* here = objects.positionOf(way.nodes[at]);
        if (here && previous && isBarred(way.nodes[at - 1])) {
            run = {clearOf(*previous, *here)};
            addPart(parts.barred, {*previous, run.back()});
        }
        if (here && previous && isBarred(way.nodes[at])) {
            run.push_back(clearOf(*here, *previous));
            addPart(parts.barred, {run.back(), *here});
        }
        if (here && !isBarred(way.nodes[at]))
            run.push_back(*here);
        else
            addPart(parts.open, std::exchange(run, {}));
        parts.lacksNodes = parts.lacksNodes || !here;
        previous = here;
    }
    addPart(parts.open, run);
    return parts;
}

OGRLayer* addOsmLayer(GDALDataset& dataset, const char* name, OGRwkbGeometryType type, std::vector<const char*> fields)
{
    // The layer takes a copy or a reference, according to GDAL's version.
    auto* degrees = new OGRSpatialReference(crsFromWkt(wgs84Wkt()));
    OGRLayer* layer = dataset.CreateLayer(name, degrees, type);
    degrees->Release();
    fields.insert(fields.begin(), "osm_id");
    for (const char* field : fields) {
        OGRFieldDefn definition(field, OFTString);
        if (layer->CreateField(&definition) != OGRERR_NONE)
            throw std::bad_alloc();
    }
    return layer;
}

void addOsmFeature(OGRLayer& layer, const std::string& id, const OsmTags& tags, const OGRGeometry& geometry)
{
    OGRFeature feature(layer.GetLayerDefn());
    feature.SetField(0, id.c_str());
    for (const auto& [key, value] : tags.pairs)
        if (const int field = feature.GetFieldIndex(key); field >= 0 && !value.empty())
            feature.SetField(field, value.c_str());
    if (feature.SetGeometry(&geometry) != OGRERR_NONE || layer.CreateFeature(&feature) != OGRERR_NONE)
        throw std::bad_alloc();
}

/// Gives the number of roads that lack nodes.
int addOsmLines(GDALDataset& dataset, const OsmObjects& objects)
{
    std::vector<const char*> fields(lineTags.begin(), lineTags.end());
    fields.insert(fields.end(), {"carway", "restricted"});
    OGRLayer& layer = *addOsmLayer(dataset, "lines", wkbMultiLineString, fields);
    int incomplete = 0;
    for (const OsmWay& way : objects.lines) {
        const WayParts parts = partsOf(way, objects);
        OsmTags tags = way.tags;
        tags.pairs.emplace_back("carway", carwayOf(way.tags));
        const bool onlyByVehicle =
            way.tags["motorcar"].empty() && way.tags["motor_vehicle"].empty() && way.tags["access"] != "no";
        tags.pairs.emplace_back("restricted", accessForCars(way.tags) != "no" ? ""
                                              : onlyByVehicle                 ? "vehicle"
                                                                              : "access");
        incomplete += parts.lacksNodes && !tags["carway"].empty() ? 1 : 0;
        if (!parts.open.IsEmpty())
            addOsmFeature(layer, std::to_string(way.id), tags, parts.open);
        if (!parts.barred.IsEmpty()) {
            tags.pairs.back().second = "barrier";
            addOsmFeature(layer, std::to_string(way.id) + "barrier", tags, parts.barred);
        }
    }
    return incomplete;
}

void addOsmPlaces(GDALDataset& dataset, const OsmObjects& objects)
{
    struct Settlement {
        const OsmWay* object;
        Box bounds;
    };
    std::vector<Settlement> settlements;
    std::multimap<std::string_view, std::size_t> byName;
    // Nodes were read last and are looked at first: a node marks the centre, and an area only the outline.
    for (auto place = objects.places.rbegin(); place != objects.places.rend(); ++place) {
        Box bounds;
        for (const std::int64_t node : place->nodes)
            if (const Point* position = objects.positionOf(node))
                bounds.include(*position);
        if (bounds.isEmpty())
            continue;
        const auto [first, last] = byName.equal_range(place->tags["name"]);
        const auto twin = std::find_if(first, last, [&](const auto& other) {
            const Settlement& earlier = settlements[other.second];
            return place->nodes.size() > 1 ? bounds.grown(0.01).intersects(earlier.bounds) : earlier.bounds == bounds;
        });
        if (twin == last) {
            if (!place->tags["name"].empty())
                byName.emplace(place->tags["name"], settlements.size());
            settlements.push_back({&*place, bounds});
        } else if (settlements[twin->second].object->tags["population"].empty() && !place->tags["population"].empty()) {
            settlements[twin->second].object = &*place;
        }
    }
    OGRLayer& layer = *addOsmLayer(dataset, "points", wkbPoint, {placeTags.begin(), placeTags.end()});
    std::ranges::reverse(settlements);
    for (const auto& place : settlements)
        addOsmFeature(layer, std::to_string(place.object->id), place.object->tags,
                      OGRPoint(place.bounds.centre().x, place.bounds.centre().y));
}

} // namespace

std::shared_ptr<GDALDataset> makeOsmLayers(const OsmObjects& objects, QStringList& warningsOfLines)
{
    GDALDriver* memory = GetGDALDriverManager()->GetDriverByName("Memory");
    std::shared_ptr<GDALDataset> dataset(memory->Create("", 0, 0, 0, GDT_Unknown, nullptr), GDALClose);
    addOsmPlaces(*dataset, objects);
    if (const int incomplete = addOsmLines(*dataset, objects); incomplete > 0)
        warningsOfLines.append(
            FileText::tr("%n way(s) use nodes that are not in the file, as at the edge of an extract. "
                         "They are cut there.",
                         nullptr, incomplete));
    return dataset;
}

} // namespace roadmend
