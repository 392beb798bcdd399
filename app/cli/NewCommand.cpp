#include "app/cli/NewCommand.h"

#include "app/cli/ImportOptions.h"
#include "app/cli/ReadingOutput.h"
#include "app/cli/RoadOptions.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Projection.h"
#include "core/importing/ClockText.h"
#include "core/importing/Placement.h"
#include "core/importing/roads/RoadSource.h"
#include "core/network/SpatialIndex.h"
#include "core/storage/SharedFile.h"
#include "ui/cartography/HoursText.h"

#include <QFileInfo>
#include <QJsonDocument>

namespace roadmend {
namespace {

void declareNew(QCommandLineParser& parser)
{
    parser.addPositionalArgument("ROADS", Cli::tr("One or more road files."), "ROADS...");
    parser.addOptions({
        {"out", Cli::tr("The scenario to write."), "SCENARIO"},
        {"base", Cli::tr("The crews' base, in the roads' coordinate system or as longitude and latitude."), "X,Y"},
        {"crews", Cli::tr("The number of crews (default 1)."), "N"},
        {"start", Cli::tr("When work starts, such as 2025-09-15T06:30."), "TIME"},
        {"time-zone", Cli::tr("The event's time zone, such as Europe/Prague or +02:00 (default: this computer's)."),
         "NAME"},
        {"shift",
         Cli::tr("The crews' working hours, such as 06:00-18:00. With no --start, work starts when they begin."),
         "FROM-TO"},
        {"aim", Cli::tr("What a good plan is: time (default), people or importance."), "AIM"},
        {"min-people", Cli::tr("Parts with fewer people need not be reconnected (default 0)."), "N"},
        {"reconnect-to", Cli::tr("What people need open roads to: base (default) or main, the main network."), "WHAT"},
        {"json", Cli::tr("Print how each file was read as JSON.")},
    });
    declareImportOptions(parser);
    declareRoadOptions(parser);
}

void checkNewCall(const QCommandLineParser& parser)
{
    for (const QString option : {"out", "base"})
        if (parser.value(option).isEmpty())
            throw UsageError(Cli::tr("--%1 is missing. Add --help to see the options.").arg(option));
    checkImportOptions(parser);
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

WorkingHours hoursFrom(const QCommandLineParser& parser)
{
    const std::optional<WorkingHours> hours = HoursText::parse(parser.value("shift"));
    if (!hours)
        throw UsageError(Cli::tr("--shift needs two times of day, such as 06:00-18:00."));
    // With no start, work begins with the shift.
    return {parser.isSet("start") ? hours->begin : 0, hours->length};
}

EventClock clockFrom(const QCommandLineParser& parser)
{
    if (parser.isSet("time-zone") && !parser.isSet("start"))
        throw UsageError(Cli::tr("--%1 needs --%2.").arg("time-zone", "start"));
    return parser.isSet("start") ? clockStartingAt(parser.value("start"), parser.value("time-zone")) : EventClock();
}

Goal goalFrom(const QCommandLineParser& parser)
{
    Goal goal;
    goal.objective = static_cast<Objective>(choiceOption(parser, "aim", {"time", "people", "importance"}).value_or(0));
    goal.minPeople = numberOption(parser, "min-people", 0, limits::people).value_or(0);
    goal.reconnectTo = static_cast<ReconnectTo>(choiceOption(parser, "reconnect-to", {"base", "main"}).value_or(0));
    if (!parser.isSet("places") && (goal.objective == Objective::People || goal.minPeople > 0))
        throw UsageError(Cli::tr("--%1 needs --%2.").arg(goal.minPeople > 0 ? "min-people" : "aim people", "places"));
    return goal;
}

/// Measured against a base inside it, a cut-off town does not count as cut off.
void warnOfCutOffBase(const Partition& partition)
{
    Scenario againstMain = partition.scenario();
    againstMain.goal.reconnectTo = ReconnectTo::Main;
    const Partition main(partition.sharedNetwork(), std::move(againstMain), &partition);
    const Reach reach = main.parts()[main.partOf(main.baseNode(0))].reach;
    if (reach != Reach::CutOff && reach != Reach::OutOfReach)
        return;
    printWarnings(
        {partition.hasGateways()
             ? Cli::tr("The base lies in a part that is cut off from the main network.")
             : Cli::tr(
                   "The base lies in a part that is cut off from the main network, so the people there do not count as "
                   "cut off. Add --reconnect-to main to count them.")});
}

void runNew(const QCommandLineParser& parser)
{
    checkNewCall(parser);
    const Point stored = storedBase(parser);
    const qint64 crewCount = wholeOption(parser, "crews", 1, limits::crews).value_or(1);
    const WorkingHours hours = hoursFrom(parser);
    const EventClock clock = clockFrom(parser);
    const Goal goal = goalFrom(parser);
    SharedFile out(parser.value("out"));
    out.claim();
    ScenarioFile scenarioFile{readRoadArguments(parser)};
    const Roads& roads = scenarioFile.roads;
    printReading(roads.source->files.front().path, roads.reading, {});
    printWarnings(roads.warnings);
    Scenario& scenario = scenarioFile.scenario;
    scenario.goal = goal;
    scenario.clock = clock;
    const Point base = baseOnMap(stored, roads);
    for (int crew = 1; crew <= crewCount; ++crew)
        scenario.crews.push_back({.name = Cli::tr("Crew %1").arg(crew).toStdString(), .base = base});
    hours.makeUsual(scenario, {});
    QJsonObject json = importArguments(parser, roads, scenario);
    // A base between two nodes would by itself need version 2.
    if (std::ranges::all_of(scenario.sites,
                            [](const Site& site) { return site.stretch().isWholeLink() && site.kind.empty(); }))
        for (Crew& crew : scenario.crews)
            crew.base = roads.network->node(roads.network->index().nearestNode(base));
    out.save(scenarioFile);

    const Partition partition(roads.network, scenario);
    warnOfCutOffBase(partition);
    json["roads"] = QJsonObject{{"reading", readingToJson(roads.reading, {})},
                                {"warnings", QJsonArray::fromStringList(roads.warnings)}};
    if (parser.isSet("json"))
        printLine(QString::fromUtf8(QJsonDocument(json).toJson()).trimmed());
    else
        printLine(Cli::tr("Wrote %1. Links: %2. Sites: %3. Parts: %4. Places: %5. People cut off: %6.")
                      .arg(parser.value("out"), QString::number(roads.network->linkCount()),
                           QString::number(scenario.sites.size()), QString::number(partition.reachablePartCount()),
                           QString::number(scenario.places.size()), QString::number(partition.peopleCutOff(), 'f', 0)));
}

} // namespace

Command newCommand()
{
    return {"new", Cli::tr("Make a scenario from files of roads, people and damage."), declareNew, runNew};
}

} // namespace roadmend
