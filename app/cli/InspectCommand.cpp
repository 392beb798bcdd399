#include "app/cli/InspectCommand.h"

#include "app/cli/ReadingOutput.h"
#include "app/cli/RoadOptions.h"
#include "core/formats/geo/Projection.h"
#include "core/network/building/NetworkCheck.h"
#include "core/storage/ScenarioStorage.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <set>

namespace roadmend {
namespace {

void declareInspect(QCommandLineParser& parser)
{
    parser.addPositionalArgument("FILE", Cli::tr("A scenario, or one or more road files."), "SCENARIO | ROADS...");
    parser.addOption({"json", Cli::tr("Print the figures as JSON.")});
    declareRoadOptions(parser);
}

QJsonArray gapsToJson(const Roads& roads)
{
    constexpr std::size_t listed = 100;
    const auto position = [&](Point onMap) {
        const Point inLayer = roads.projection->toLayerRounded(onMap);
        return QJsonArray{inLayer.x, inLayer.y};
    };
    QJsonArray list;
    for (const NearMiss& miss :
         std::span(roads.check->nearMisses).first(std::min(listed, roads.check->nearMisses.size())))
        list.append(QJsonObject{{"from", position(miss.gap.from)},
                                {"to", position(miss.gap.to)},
                                {"gap_m", std::round(miss.gap.metres() * 100) / 100},
                                {"separates_km", std::round(miss.separatedMetres) / 1000}});
    return list;
}

QJsonObject figuresOf(const Roads& roads)
{
    const RoadNetwork& network = *roads.network;
    Millis driving = 0;
    for (const Link& link : network.links())
        driving += link.travelTime;
    const double largest = network.pieces().front().lengthMetres;
    QJsonObject json{{"crs", roads.projection->layerName()},
                     {"links", network.linkCount()},
                     {"nodes", network.nodeCount()},
                     {"length_km", std::round(network.lengthMetres()) / 1000},
                     {"driving_h", std::round(toHours(driving) * 1000) / 1000},
                     {"pieces", static_cast<int>(network.pieces().size())},
                     {"largest_piece_share", network.lengthMetres() > 0 ? largest / network.lengthMetres() : 1},
                     {"gaps_closed", static_cast<int>(roads.check->joins.size())},
                     {"duplicates", static_cast<int>(roads.check->duplicates.size())},
                     {"near_misses", static_cast<int>(roads.check->nearMisses.size())},
                     {"worst_near_misses", gapsToJson(roads)},
                     {"has_kilometres", !network.kilometres().isEmpty()},
                     {"reading", readingToJson(roads.reading, {})}};
    if (roads.check->suggestedSnapMetres)
        json["suggested_snap_m"] = *roads.check->suggestedSnapMetres;
    return json;
}

void addScenarioFigures(QJsonObject& json, const ScenarioFile& scenarioFile)
{
    const Partition partition(scenarioFile.roads.network, scenarioFile.scenario);
    double people = 0;
    for (const Place& place : scenarioFile.scenario.places)
        people += place.people;
    json["crews"] = static_cast<int>(scenarioFile.scenario.crews.size());
    std::set<LinkId> blocked;
    for (const Site& site : scenarioFile.scenario.sites)
        blocked.insert(site.link);
    json["blocked"] = static_cast<int>(blocked.size());
    json["sites"] = static_cast<int>(scenarioFile.scenario.sites.size());
    json["parts"] = partition.reachablePartCount();
    json["people"] = people;
    json["people_cut_off"] = partition.peopleCutOff();
    json["people_out_of_reach"] = partition.people(Reach::OutOfReach);
    json["people_never_connected"] = partition.people(Reach::NeverConnected);
}

void printFigures(const QJsonObject& json)
{
    const std::vector<std::pair<const char*, QString>> labels{
        {"crs", Cli::tr("Coordinate system")},
        {"links", Cli::tr("Links")},
        {"nodes", Cli::tr("Nodes")},
        {"length_km", Cli::tr("Length, km")},
        {"driving_h", Cli::tr("Driving time, h")},
        {"pieces", Cli::tr("Pieces before the event")},
        {"largest_piece_share", Cli::tr("Largest piece's share")},
        {"gaps_closed", Cli::tr("Gaps closed")},
        {"duplicates", Cli::tr("Duplicates merged")},
        {"near_misses", Cli::tr("Near misses")},
        {"suggested_snap_m", Cli::tr("Suggested tolerance, m")},
        {"crews", Cli::tr("Crews")},
        {"blocked", Cli::tr("Blocked links")},
        {"sites", Cli::tr("Sites")},
        {"parts", Cli::tr("Parts")},
        {"people", Cli::tr("People")},
        {"people_cut_off", Cli::tr("People cut off")},
        {"people_out_of_reach", Cli::tr("Of them, out of reach")},
        {"people_never_connected", Cli::tr("People never connected")}};
    for (const auto& [key, label] : labels) {
        const QJsonValue value = json[QLatin1String(key)];
        if (!value.isUndefined())
            printLine(label.leftJustified(26) +
                      value.toString(QString::number(std::round(value.toDouble() * 1000) / 1000, 'g', 12)));
    }
}

void runInspect(const QCommandLineParser& parser)
{
    const QStringList files = parser.positionalArguments();
    QJsonObject json;
    QStringList warnings;
    if (std::ranges::any_of(files, isScenarioFile)) {
        if (files.size() > 1)
            throw UsageError(Cli::tr("Name one scenario, or only road files."));
        if (const QString option = firstRoadOptionIn(parser); !option.isEmpty())
            throw UsageError(
                Cli::tr("--%1 is for road files. A scenario has its own settings, under \"network\".").arg(option));
        const OpenedFile opened = openScenarioFile(files.front());
        json = figuresOf(opened.scenarioFile.roads);
        addScenarioFigures(json, opened.scenarioFile);
        warnings = opened.warnings;
    } else {
        const Roads roads = readRoadArguments(parser);
        json = figuresOf(roads);
        warnings = roads.warnings;
        if (!parser.isSet("json"))
            printReading(files.front(), roads.reading, {});
    }
    if (parser.isSet("json")) {
        json["warnings"] = QJsonArray::fromStringList(warnings);
        printLine(QString::fromUtf8(QJsonDocument(json).toJson()).trimmed());
    } else {
        printFigures(json);
        printWarnings(warnings);
    }
}

} // namespace

Command inspectCommand()
{
    return {"inspect", Cli::tr("Check road files or a scenario, and print their figures."), declareInspect, runInspect};
}

} // namespace roadmend
