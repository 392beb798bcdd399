#include "app/cli/NewCommand.h"

#include "app/cli/RoadOptions.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Projection.h"
#include "core/importing/Placement.h"
#include "core/importing/damage/DamageImport.h"
#include "core/importing/people/PeopleImport.h"
#include "core/network/SpatialIndex.h"
#include "core/scenario/SiteEdits.h"
#include "core/storage/ScenarioStorage.h"

#include <QFileInfo>

namespace roadmend {
namespace {

void declareNew(QCommandLineParser& parser)
{
    parser.addPositionalArgument("ROADS", Cli::tr("One or more road files."), "ROADS...");
    parser.addOptions({
        {"out", Cli::tr("The scenario to write."), "SCENARIO"},
        {"base", Cli::tr("The crews' base, in the roads' coordinate system or as longitude and latitude."), "X,Y"},
        {"crews", Cli::tr("The number of crews (default 1)."), "N"},
        {"places", Cli::tr("People: points, polygons, a raster, OpenStreetMap, CSV or XLSX."), "FILE"},
        {"people-field", Cli::tr("Its field with the number of people."), "NAME"},
        {"name-field", Cli::tr("Its field with the names."), "NAME"},
        {"places-crs", Cli::tr("Its coordinate system."), "CRS"},
        {"places-encoding", Cli::tr("Its encoding."), "NAME"},
        {"places-reach", Cli::tr("Leave out people farther than this from a road (default 5000)."), "METRES"},
        {"hazard", Cli::tr("Damage: polygons, a raster, points, lines, or a table of closures."), "FILE"},
        {"hazard-field", Cli::tr("Its field to compare with the threshold."), "NAME"},
        {"above", Cli::tr("Only values above this threshold do damage (default 0)."), "VALUE"},
        {"hazard-crs", Cli::tr("Its coordinate system."), "CRS"},
        {"hazard-reach", Cli::tr("How far from its road a reported point may lie (default 50)."), "METRES"},
        {"repair-hours", Cli::tr("The fixed repair time of each blocked link (default 1)."), "HOURS"},
        {"repair-hours-per-km", Cli::tr("The further time for each damaged kilometre (default 2)."), "HOURS"},
        {"access", Cli::tr("bypassable, impassable (default) or destroyed."), "ACCESS"},
    });
    declareRoadOptions(parser);
}

void checkNewCall(const QCommandLineParser& parser)
{
    for (const QString option : {"out", "base"})
        if (parser.value(option).isEmpty())
            throw UsageError(Cli::tr("--%1 is missing. Add --help to see the options.").arg(option));
    for (const QString option :
         {"hazard-field", "above", "hazard-crs", "hazard-reach", "repair-hours", "repair-hours-per-km", "access"})
        if (parser.isSet(option) && !parser.isSet("hazard"))
            throw UsageError(Cli::tr("--%1 needs --%2.").arg(option, "hazard"));
    for (const QString option : {"people-field", "name-field", "places-crs", "places-encoding", "places-reach"})
        if (parser.isSet(option) && !parser.isSet("places"))
            throw UsageError(Cli::tr("--%1 needs --%2.").arg(option, "places"));
    const QString out = parser.value("out");
    if (QFileInfo(out).isFile() && QFileInfo(out).size() > 0 && !isScenarioFile(out))
        throw UsageError(Cli::tr("%1 exists and is not a scenario. Choose another name for --out.").arg(out));
}

Point storedBase(const QCommandLineParser& parser)
{
    const QStringList parts = parser.value("base").split(',');
    if (parts.size() != 2)
        throw UsageError(Cli::tr("--base needs two numbers with a comma between them, such as 17.66,49.22."));
    return {parseNumber(parts[0].trimmed(), "base", -limits::coordinate, limits::coordinate),
            parseNumber(parts[1].trimmed(), "base", -limits::coordinate, limits::coordinate)};
}

Point baseOnMap(Point stored, const Roads& roads)
{
    const Placement placement("--base", {}, {}, {&stored, 1}, roads);
    const Point base = placement.toMap(stored);
    if (!isFinite(base) || roads.network->index().nearestLink(base, limits::baseToRoadMetres).link == none) {
        const Point example = roads.projection->toLayerRounded(roads.network->node(0));
        throw UsageError(Cli::tr("--base is far from every road. Give x,y in %1, such as %2,%3.")
                             .arg(roads.projection->layerName(), QString::number(example.x, 'g', 10),
                                  QString::number(example.y, 'g', 10)));
    }
    printWarnings(placement.warnings());
    if (roads.network->pieceOf(roads.network->index().nearestNode(base)) != 0)
        printWarnings({Cli::tr("The base is on a piece of road that is not connected to the main network.")});
    return base;
}

std::vector<Place> placesFrom(const QCommandLineParser& parser, const Roads& roads)
{
    PeopleSource source{{.path = parser.value("places"),
                         .crs = parser.value("places-crs"),
                         .encoding = parser.value("places-encoding")},
                        textOption(parser, "name-field"),
                        textOption(parser, "people-field")};
    source.reachMetres = numberOption(parser, "places-reach", 0, limits::coordinate).value_or(source.reachMetres);
    FileFacts facts;
    ImportedPeople people = importPeople(source, roads, facts);
    printWarnings(describeRejections(people.rejections) + people.warnings);
    if (people.places.empty())
        throw UsageError(Cli::tr("No place could be used, so no scenario is written."));
    return std::move(people.places);
}

std::vector<Site> sitesFrom(const QCommandLineParser& parser, const Roads& roads)
{
    DamageSource source{{.path = parser.value("hazard"), .crs = parser.value("hazard-crs")},
                        textOption(parser, "hazard-field"),
                        numberOption(parser, "above", -limits::amount, limits::amount)};
    source.reachMetres = numberOption(parser, "hazard-reach", 0, limits::baseToRoadMetres).value_or(source.reachMetres);
    for (const auto& [option, time] : {std::pair("repair-hours", &source.fixedRepairTime),
                                       std::pair("repair-hours-per-km", &source.repairTimePerKm)})
        if (const std::optional<double> hours = numberOption(parser, option, 0, limits::seconds / 3600))
            *time = fromSeconds(*hours * 3600);
    if (const std::optional<int> access = choiceOption(parser, "access", {"bypassable", "impassable", "destroyed"}))
        source.access = static_cast<Access>(*access);
    FileFacts facts;
    ImportedDamage damage = importDamage(source, roads, facts);
    printWarnings(describeRejections(damage.rejections) + damage.warnings);
    if (damage.sites.empty() && !damage.rejections.empty())
        throw UsageError(Cli::tr("No closure could be used, so no scenario is written."));
    return std::move(damage.sites);
}

void runNew(const QCommandLineParser& parser)
{
    checkNewCall(parser);
    const Point stored = storedBase(parser);
    const qint64 crewCount = wholeOption(parser, "crews", 1, limits::crews).value_or(1);
    ScenarioFile scenarioFile{readRoadArguments(parser)};
    printWarnings(scenarioFile.roads.warnings);
    Scenario& scenario = scenarioFile.scenario;
    const Point base = baseOnMap(stored, scenarioFile.roads);
    for (int crew = 1; crew <= crewCount; ++crew)
        scenario.crews.push_back({Cli::tr("Crew %1").arg(crew).toStdString(), base});
    if (parser.isSet("places"))
        scenario.places = placesFrom(parser, scenarioFile.roads);
    if (parser.isSet("hazard"))
        addSites(scenario, *scenarioFile.roads.network, sitesFrom(parser, scenarioFile.roads));
    // A base between two nodes would by itself need version 2.
    if (const RoadNetwork& network = *scenarioFile.roads.network; std::ranges::all_of(
            scenario.sites, [](const Site& site) { return site.stretch().isWholeLink() && site.kind.empty(); }))
        for (Crew& crew : scenario.crews)
            crew.base = network.node(network.index().nearestNode(base));
    saveScenarioFile(scenarioFile, parser.value("out"));

    const Partition partition(scenarioFile.roads.network, scenario);
    printLine(Cli::tr("Wrote %1. Links: %2. Blocked: %3. Parts: %4. Places: %5. People cut off: %6.")
                  .arg(parser.value("out"), QString::number(scenarioFile.roads.network->linkCount()),
                       QString::number(scenario.sites.size()), QString::number(partition.reachablePartCount()),
                       QString::number(scenario.places.size()), QString::number(partition.peopleCutOff(), 'f', 0)));
}

} // namespace

Command newCommand()
{
    return {"new", Cli::tr("Make a scenario from files of roads, people and damage."), declareNew, runNew};
}

} // namespace roadmend
