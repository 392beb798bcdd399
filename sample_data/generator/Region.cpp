#include "core/formats/geo/Projection.h"
#include "core/storage/ScenarioStorage.h"
#include "sample_data/generator/Chance.h"
#include "sample_data/generator/Flood.h"
#include "sample_data/generator/RoadSurvey.h"
#include "sample_data/generator/Samples.h"
#include "sample_data/generator/Shapefile.h"
#include "sample_data/generator/Storm.h"

namespace roadmend::samples {
namespace {

/// UTM zone 28N. The region lies in the open Atlantic, where nobody can take it for a real one.
constexpr int regionCrs = 32628;

Point inUtm(Point onGrid)
{
    return {std::round(onGrid.x) + 465'000, std::round(onGrid.y) + 5'400'000};
}

std::vector<Point> inUtm(std::vector<Point> line)
{
    for (Point& point : line)
        point = inUtm(point);
    return line;
}

Shape roadShape(const Terrain& terrain, const Road& road, int id)
{
    struct Standard {
        const char* name;
        double speedKmh;
        double vehiclesPerDay;
    };
    static const std::map<RoadClass, Standard> standards{{RoadClass::Primary, {"primary", 70, 9000}},
                                                         {RoadClass::Secondary, {"secondary", 58, 3200}},
                                                         {RoadClass::Tertiary, {"tertiary", 45, 800}},
                                                         {RoadClass::Local, {"local", 32, 200}}};
    const Standard& standard = standards.at(road.roadClass);
    const std::vector<Point> line = inUtm(curveThrough(road.cells));
    double climb = 0;
    for (std::size_t at = 1; at < road.cells.size(); ++at)
        climb += std::abs(terrain.height(road.cells[at]) - terrain.height(road.cells[at - 1]));
    const double seconds = (polylineLength(line) + 4 * climb) * 3.6 / standard.speedKmh;
    const double traffic = standard.vehiclesPerDay * (1 + 0.6 * noise(line.front(), 6000, 41));
    return {line,
            {id, standard.name, QString::fromStdString(road.number), seconds, 10 * static_cast<int>(traffic / 10)}};
}

Exposure exposureOf(const Terrain& terrain, const Road& road)
{
    Exposure exposure;
    for (const Cell cell : road.cells) {
        const Cell river = terrain.streamBelow(cell, 60);
        const double toRiver = distance(Terrain::centre(cell), Terrain::centre(river));
        const double size = std::min(1.0, 0.45 + terrain.basinKm2(river) / 1500);
        exposure.flood = std::max(exposure.flood, size * std::exp(-toRiver / 900));
        exposure.landslide = std::max(exposure.landslide, std::min(0.6, 3 * terrain.slope(cell)));
    }
    // A stub between two junctions would make a site too small to see.
    const double weight = std::min(1.0, static_cast<double>(road.cells.size()) / 9);
    return {weight * exposure.flood, weight * exposure.landslide};
}

void writeRivers(const Terrain& terrain, const QString& path)
{
    const QStringList names{"Averne", "Lyddon", "Skerrow", "Tessel", "Ormel", "Wend"};
    std::vector<Shape> shapes;
    for (const River& river : terrain.rivers()) {
        // Rivers run on a little beyond the last roads.
        std::vector<Point> line;
        for (const Point point : river.line) {
            const Point inwards =
                interpolate(point, Terrain::centre(Terrain::cellCount / 2 + Terrain::columns / 2), 0.05);
            if (terrain.inRegion(Terrain::cellAt(inwards)))
                line.push_back(point);
            else if (!line.empty())
                break;
        }
        if (line.size() > 12)
            shapes.push_back({inUtm(line), {names.value(std::ssize(shapes)), static_cast<int>(river.basinKm2)}});
    }
    writeShapefile(path, regionCrs, {"name", "basin_km2"}, shapes);
}

} // namespace

void writeRegion(const QDir& folder)
{
    const Terrain terrain;
    const std::vector<Village> villages = settle(terrain);
    std::vector<Shape> roads;
    std::vector<Exposure> exposures;
    for (const Road& road : surveyRoads(terrain, villages, 970)) {
        roads.push_back(roadShape(terrain, road, static_cast<int>(roads.size()) + 1));
        exposures.push_back(exposureOf(terrain, road));
    }
    writeShapefile(folder.filePath("roads.shp"), regionCrs, {"id", "class", "number", "time_s", "traffic"}, roads);
    writeRivers(terrain, folder.filePath("rivers.shp"));

    ScenarioFile scenarioFile = scenarioFileOn(folder.filePath("roads.shp"), "traffic");
    Scenario& scenario = scenarioFile.scenario;
    std::vector<Shape> points;
    for (const Village& village : villages) {
        const Point at = inUtm(siteOf(village.cell));
        points.push_back({{at}, {QString::fromStdString(village.name), village.people}});
        scenario.places.push_back(
            {village.name, scenarioFile.roads.projection->toMap(at), static_cast<double>(village.people)});
    }
    writeShapefile(folder.filePath("villages.shp"), regionCrs, {"name", "population"}, points);

    scenario.title = "Flood in the Averne valley";
    scenario.dataCredit = "Invented region, people and event";
    // The storm's authority has numbered its local roads too, so that every site has a kilometre.
    constexpr int numberField = 2;
    for (int next = 5001; Shape & road : roads)
        if (road.values[numberField].toString().isEmpty())
            road.values[numberField] = QStringLiteral("L%1").arg(next++);
    addMeasures(roads, numberField);
    writeShapefile(folder.filePath("storm-roads.shp"), regionCrs,
                   {"id", "class", "number", "time_s", "traffic", "from_m", "to_m"}, roads);
    ScenarioFile storm = scenarioFileOn(folder.filePath("storm-roads.shp"), "traffic");
    storm.scenario = scenario;
    inventStorm(storm.scenario, *storm.roads.network, exposures);
    storm.backgrounds.push_back({.name = "Rivers", .source = folder.filePath("rivers.shp")});
    saveScenarioFile(storm, folder.filePath("storm.roadmend"));

    addCrews(scenario, 4, scenario.places.front().at);
    inventFlood(scenario, *scenarioFile.roads.network, exposures, 46, 16);
    scenarioFile.backgrounds.push_back({.name = "Rivers", .source = folder.filePath("rivers.shp")});
    // It is kept as the first release wrote it, which a newer writer would add keys to.
    if (!folder.exists("flood.roadmend"))
        saveScenarioFile(scenarioFile, folder.filePath("flood.roadmend"));
}

} // namespace roadmend::samples
