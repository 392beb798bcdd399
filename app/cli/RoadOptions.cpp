#include "app/cli/RoadOptions.h"

#include "app/cli/Command.h"
#include "app/cli/ReadingOutput.h"
#include "core/formats/Limits.h"
#include "core/importing/roads/RoadLayers.h"
#include "core/importing/roads/RoadReader.h"

#include <QFileInfo>

namespace roadmend {
namespace {

const QStringList axesWords{"as_stored", "swapped", "negated", "swapped_negated"};

QString optionOf(RoadField use)
{
    return use == RoadField::Name ? "road-name-field" : settingOf(use);
}

template <std::size_t Count>
QStringList listOf(const std::array<const char*, Count>& words)
{
    return {words.begin(), words.end()};
}

QList<QCommandLineOption> roadOptions()
{
    QList<QCommandLineOption> options{
        {"crs", Cli::tr("The roads' coordinate system, such as EPSG:5514, or \"local\" for a grid in metres."), "CRS"},
        {"axes", Cli::tr("How to turn the coordinates: %1.").arg(axesWords.join(", ")), "HOW"},
        {"where", Cli::tr("Read only the lines that meet this condition."), "SQL"},
        {"snap", Cli::tr("Join road ends within this distance (default 1)."), "METRES"},
        {"junctions", Cli::tr("Where lines join: ends, touching (default) or crossings."), "RULE"},
        {"layer", Cli::tr("The layer to read, in a file that has several. Repeat it to merge layers."), "NAME"},
        {"encoding", Cli::tr("The encoding of a shapefile's text, such as CP1250."), "NAME"},
        {"time-unit", Cli::tr("The unit of --time-field: s (default), min or h."), "UNIT"},
        {"speed-unit", Cli::tr("The unit of speeds that name none: km/h or mph."), "UNIT"},
        {"class-speed", Cli::tr("A class's speed in km/h, such as track=20; 0 leaves it out. May be repeated."),
         "CLASS=KMH"},
        {"default-speed", Cli::tr("The speed of roads of no known class (default 50)."), "KMH"},
        {"ferries", Cli::tr("Let crews use ferries.")},
        {"restricted-roads",
         Cli::tr("Let crews use the roads that OpenStreetMap closes to cars, and pass its barriers.")},
        {"km-from-m", Cli::tr("Whether the lines' M values are the roads' kilometres: yes or no."), "ANSWER"},
        {"km-unit", Cli::tr("The unit of the roads' kilometres: %1.").arg(listOf(measureUnitWords).join(", ")), "UNIT"},
        {"km-posts", Cli::tr("A layer or table of kilometre posts."), "FILE"},
        {"km-posts-field", Cli::tr("Its field with the kilometres."), "NAME"},
        {"km-posts-road-field", Cli::tr("Its field with the road numbers."), "NAME"},
    };
    for (int index = 0; index < roadFieldCount; ++index)
        options.append(
            {optionOf(static_cast<RoadField>(index)),
             Cli::tr("The roads' field for: %1. An empty name means none.").arg(labelOf(static_cast<RoadField>(index))),
             "NAME"});
    return options;
}

void readSpeedOptions(const QCommandLineParser& parser, RoadSource& source)
{
    // A guessed time field would take precedence over the speeds that were asked for.
    if (parser.isSet("speed-field") && !parser.isSet("time-field"))
        source.field(RoadField::Time) = QString();
    source.timeUnit = static_cast<TimeUnit>(choiceOption(parser, "time-unit", listOf(timeUnitWords)).value_or(0));
    if (const std::optional<int> unit = choiceOption(parser, "speed-unit", listOf(speedUnitWords)))
        source.speedUnit = static_cast<SpeedUnit>(*unit);
    for (const QString& pair : parser.values("class-speed")) {
        const double speed = parseNumber(pair.section('=', -1), "class-speed", 0, limits::maxSpeedKmh);
        source.classSpeeds[pair.section('=', 0, -2)] = speed < limits::minSpeedKmh ? 0 : speed;
    }
    source.defaultSpeed =
        numberOption(parser, "default-speed", limits::minSpeedKmh, limits::maxSpeedKmh).value_or(source.defaultSpeed);
    source.ferries = parser.isSet("ferries");
    source.restrictedRoads = parser.isSet("restricted-roads");
}

void readKilometreOptions(const QCommandLineParser& parser, RoadSource& source)
{
    if (const std::optional<int> answer = choiceOption(parser, "km-from-m", {"no", "yes"}))
        source.kilometresFromM = *answer == 1;
    if (const std::optional<int> unit = choiceOption(parser, "km-unit", listOf(measureUnitWords)))
        source.measureUnit = static_cast<MeasureUnit>(*unit);
    source.posts = {
        parser.value("km-posts"), {}, textOption(parser, "km-posts-road-field"), textOption(parser, "km-posts-field")};
    if (parser.isSet("km-posts") && !QFileInfo::exists(source.posts.path))
        throw UsageError(Cli::tr("There is no file %1. Check the name and the folder.").arg(source.posts.path));
}

/// A warning for each option that was given and made no difference.
QStringList idleOptions(const QCommandLineParser& parser, const Roads& roads, const RoadFacts& facts)
{
    const RoadSource& source = *roads.source;
    const auto isStated = [&](const char* setting) {
        return std::ranges::count(roads.reading.lines, setting, &ReadingLine::setting) > 0;
    };
    QStringList idle;
    for (const auto& [option, applies] : {std::pair("time-unit", parser.isSet("time-field")),
                                          {"speed-unit", isStated("speed-field")},
                                          {"encoding", isStated("encoding")},
                                          {"ferries", facts.ferryLines > 0},
                                          {"restricted-roads", facts.restrictedLines > 0},
                                          {"km-from-m", facts.hasMValues},
                                          {"km-unit", isStated("km-unit")},
                                          {"km-posts-field", !source.posts.path.isEmpty()},
                                          {"km-posts-road-field", !source.posts.path.isEmpty()}})
        if (parser.isSet(option) && !applies)
            idle.append(QStringLiteral("--") + option);
    for (const QString& name : source.classSpeeds.keys())
        if (!facts.classes.contains(name))
            idle.append("--class-speed " + name);
    for (QString& option : idle)
        option = Cli::tr("%1 does not apply to these roads, and is not used.").arg(option);
    return idle;
}

} // namespace

void declareRoadOptions(QCommandLineParser& parser)
{
    parser.addOptions(roadOptions());
}

QString firstRoadOptionIn(const QCommandLineParser& parser)
{
    for (const QCommandLineOption& option : roadOptions())
        if (parser.isSet(option))
            return option.names().front();
    return {};
}

std::optional<QString> textOption(const QCommandLineParser& parser, const QString& name)
{
    return parser.isSet(name) ? std::optional(parser.value(name)) : std::nullopt;
}

std::optional<int> choiceOption(const QCommandLineParser& parser, const QString& name, const QStringList& words)
{
    if (!parser.isSet(name))
        return {};
    if (!words.contains(parser.value(name)))
        throw UsageError(Cli::tr("--%1 must be one of: %2.").arg(name, words.join(", ")));
    return static_cast<int>(words.indexOf(parser.value(name)));
}

Roads readRoadArguments(const QCommandLineParser& parser)
{
    RoadSource source;
    for (const QString& path : parser.positionalArguments())
        for (const QString& layer : parser.isSet("layer") ? parser.values("layer") : QStringList{QString()})
            source.files.push_back({path, layer});
    if (source.files.empty() || source.files.size() > limits::roadFiles)
        throw UsageError(
            Cli::tr("Name from 1 to %1 road files. Add --help to see the options.").arg(limits::roadFiles));
    source.crs = parser.value("crs");
    if (const std::optional<int> axes = choiceOption(parser, "axes", axesWords))
        source.axes = static_cast<Axes>(*axes);
    source.where = textOption(parser, "where");
    source.snapMetres = numberOption(parser, "snap", 0, limits::snapMetres);
    if (const std::optional<int> rule = choiceOption(parser, "junctions", {"ends", "touching", "crossings"}))
        source.junctions = static_cast<JunctionRule>(*rule);
    source.encoding = parser.value("encoding");
    for (int index = 0; index < roadFieldCount; ++index)
        source.fields[index] = textOption(parser, optionOf(static_cast<RoadField>(index)));
    readSpeedOptions(parser, source);
    readKilometreOptions(parser, source);

    try {
        RoadFacts facts;
        Roads roads = readRoads(source, {}, &facts);
        roads.warnings += idleOptions(parser, roads, facts);
        return roads;
    } catch (const OpenQuestion& question) {
        askByOption(question, {});
    } catch (const UnclearCrs& problem) {
        QStringList remedy{"--crs CRS"};
        if (!problem.readings.empty() && problem.readings.front().crs.size() < 20) {
            const CrsReading& likely = problem.readings.front();
            remedy = likely.crs.isEmpty() ? QStringList() : QStringList{"--crs " + likely.crs};
            if (likely.axes != Axes::AsStored)
                remedy.append("--axes " + axesWords[static_cast<int>(likely.axes)]);
        }
        throw UsageError(problem.message() + '\n' + Cli::tr("Add %1 to the call.").arg(remedy.join(' ')));
    }
}

} // namespace roadmend
