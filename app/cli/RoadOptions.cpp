#include "app/cli/RoadOptions.h"

#include "app/cli/Command.h"
#include "core/formats/Limits.h"
#include "core/importing/roads/RoadReader.h"

namespace roadmend {
namespace {

const QStringList axesWords{"as_stored", "swapped", "negated", "swapped_negated"};

QList<QCommandLineOption> roadOptions()
{
    return {
        {"crs", Cli::tr("The roads' coordinate system, such as EPSG:5514, or \"local\" for a grid in metres."), "CRS"},
        {"axes", Cli::tr("How to turn the coordinates: %1.").arg(axesWords.join(", ")), "HOW"},
        {"where", Cli::tr("Read only the lines that meet this condition."), "SQL"},
        {"snap", Cli::tr("Join road ends within this distance (default 1)."), "METRES"},
        {"junctions", Cli::tr("Where lines join: ends, touching (default) or crossings."), "RULE"},
        {"layer", Cli::tr("The layer to read, in a file that has several."), "NAME"},
        {"encoding", Cli::tr("The encoding of a shapefile's text, such as CP1250."), "NAME"},
        {"id-field", Cli::tr("The field with each line's id."), "NAME"},
        {"time-field", Cli::tr("The field with travel times."), "NAME"},
        {"time-unit", Cli::tr("Its unit: s (default), min or h."), "UNIT"},
        {"speed-field", Cli::tr("The field with speeds."), "NAME"},
        {"speed-unit", Cli::tr("The unit of speeds that name none: km/h (default) or mph."), "UNIT"},
        {"class-field", Cli::tr("The field with road classes."), "NAME"},
        {"ferries", Cli::tr("Let crews use ferries.")},
    };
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
        source.files.push_back({path, parser.value("layer")});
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
    source.field(RoadField::Id) = textOption(parser, "id-field");
    source.field(RoadField::Speed) = textOption(parser, "speed-field");
    source.field(RoadField::Class) = textOption(parser, "class-field");
    // A guessed time field would take precedence over the speeds that were asked for.
    if (parser.isSet("time-field") || parser.isSet("speed-field"))
        source.field(RoadField::Time) = parser.value("time-field");
    source.timeUnit = static_cast<TimeUnit>(choiceOption(parser, "time-unit", {"s", "min", "h"}).value_or(0));
    if (const std::optional<int> unit = choiceOption(parser, "speed-unit", {"km/h", "mph"}))
        source.speedUnit = static_cast<SpeedUnit>(*unit);
    source.ferries = parser.isSet("ferries");

    try {
        return readRoads(source);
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
