#include "app/cli/ImportOptions.h"

#include "app/cli/Command.h"
#include "app/cli/ReadingOutput.h"
#include "app/cli/RoadOptions.h"
#include "core/formats/Limits.h"
#include "core/importing/damage/CatalogueTable.h"
#include "core/importing/damage/DamageColumns.h"
#include "core/importing/people/PeopleImport.h"
#include "core/scenario/SiteEdits.h"

#include <QCommandLineParser>

namespace roadmend {
namespace {

QString optionOfColumn(DamageField use)
{
    return use == DamageField::Status ? "closed-field" : settingOf(use);
}

QList<QCommandLineOption> fileOptions(const QString& prefix)
{
    return {{prefix + "-layer", Cli::tr("Its layer or sheet."), "NAME"},
            {prefix + "-crs", Cli::tr("Its coordinate system."), "CRS"},
            {prefix + "-encoding", Cli::tr("Its encoding."), "NAME"},
            {prefix + "-x-field", Cli::tr("Its column of x or longitude, or of whole positions."), "NAME"},
            {prefix + "-y-field", Cli::tr("Its column of y or latitude."), "NAME"},
            {prefix + "-order", Cli::tr("The order in a cell with both: lat-lon or lon-lat."), "ORDER"},
            {prefix + "-band", Cli::tr("Its band, by name or number."), "BAND"}};
}

/// In each list, the first option names the file that the others need.
QList<QCommandLineOption> placesOptions()
{
    return QList<QCommandLineOption>{
               {"places", Cli::tr("People: points, polygons, a raster, OpenStreetMap or a table."), "FILE"},
               {"people-field", Cli::tr("Its field with the number of people."), "NAME"},
               {"name-field", Cli::tr("Its field with the names."), "NAME"},
               {"places-reach", Cli::tr("Leave out people farther than this from a road (default 5000)."), "METRES"},
               {"places-repeats", Cli::tr("What several rows for one place mean: add or largest."), "RULE"},
               {"places-join", Cli::tr("The layer of places for a census table, or the table for a layer."), "FILE"},
               {"places-key-field", Cli::tr("The field of --places to join by."), "NAME"},
               {"places-join-key-field", Cli::tr("The field of --places-join to join by."), "NAME"}} +
           fileOptions("places");
}

QList<QCommandLineOption> firstOptions()
{
    return QList<QCommandLineOption>{
               {"first", Cli::tr("Places to reconnect first, such as hospitals: a layer or a table."), "FILE"},
               {"first-within", Cli::tr("They are due this long after the start (default 0: before all else)."),
                "HOURS"}} +
           fileOptions("first");
}

QList<QCommandLineOption> hazardOptions()
{
    QList<QCommandLineOption> options{
        {"hazard", Cli::tr("Damage: polygons, a raster, points, lines, or a table of closures."), "FILE"},
        {"hazard-field", Cli::tr("Its field to compare with the threshold."), "NAME"},
        {"above", Cli::tr("Only values above this threshold do damage (default 0)."), "VALUE"},
        {"hazard-reach", Cli::tr("How far from its road a reported point may lie (default 50)."), "METRES"},
        {"kind", Cli::tr("The kind of all its damage, such as landslide or water."), "KIND"},
        {"catalogue", Cli::tr("A table of kinds and their times, in place of the standard one."), "FILE"},
        {"repair-hours", Cli::tr("The fixed repair time of each damaged link (default: by kind, or 1)."), "HOURS"},
        {"repair-hours-per-km", Cli::tr("The further time for each damaged kilometre (default: by kind, or 2)."),
         "HOURS"},
        {"access", Cli::tr("bypassable, impassable, destroyed or clears (default: by kind, or impassable)."),
         "ACCESS"}};
    for (int index = 0; index < damageFieldCount; ++index)
        options.append(
            {optionOfColumn(static_cast<DamageField>(index)),
             Cli::tr("Its field for: %1. An empty name means none.").arg(labelOf(static_cast<DamageField>(index))),
             "NAME"});
    return options + fileOptions("hazard");
}

ImportFile fileFrom(const QCommandLineParser& parser, const QString& prefix)
{
    const std::optional<int> order = choiceOption(parser, prefix + "-order", {"lat-lon", "lon-lat"});
    return {parser.value(prefix),
            parser.value(prefix + "-layer"),
            parser.value(prefix + "-crs"),
            parser.value(prefix + "-encoding"),
            textOption(parser, prefix + "-x-field"),
            textOption(parser, prefix + "-y-field"),
            order ? std::optional(*order == 0) : std::nullopt,
            parser.value(prefix + "-band")};
}

PeopleSource peopleSourceFrom(const QCommandLineParser& parser)
{
    PeopleSource source{fileFrom(parser, "places"), textOption(parser, "name-field"),
                        textOption(parser, "people-field")};
    source.reachMetres = numberOption(parser, "places-reach", 0, limits::coordinate).value_or(source.reachMetres);
    if (const std::optional<int> rule = choiceOption(parser, "places-repeats", {"add", "largest"}))
        source.repeats = static_cast<Repeats>(*rule);
    source.joinPath = parser.value("places-join");
    source.keyField = textOption(parser, "places-key-field");
    source.joinKeyField = textOption(parser, "places-join-key-field");
    if ((source.keyField || source.joinKeyField) && source.joinPath.isEmpty())
        throw UsageError(Cli::tr("--%1 needs --%2.")
                             .arg(source.keyField ? "places-key-field" : "places-join-key-field", "places-join"));
    return source;
}

DamageSource damageSourceFrom(const QCommandLineParser& parser)
{
    DamageSource source{fileFrom(parser, "hazard"), textOption(parser, "hazard-field"),
                        numberOption(parser, "above", -limits::amount, limits::amount)};
    source.reachMetres = numberOption(parser, "hazard-reach", 0, limits::baseToRoadMetres).value_or(source.reachMetres);
    for (const auto& [option, time] : {std::pair("repair-hours", &source.fixedRepairTime),
                                       std::pair("repair-hours-per-km", &source.repairTimePerKm)})
        if (const std::optional<double> hours = numberOption(parser, option, 0, limits::seconds / 3600))
            *time = fromSeconds(*hours * 3600);
    if (const std::optional<int> access = choiceOption(parser, "access", {accessWords.begin(), accessWords.end()}))
        source.access = static_cast<Access>(*access);
    source.catalogue = catalogueFrom(parser);
    QStringList kinds;
    for (const SiteKind& kind : source.catalogue.kinds)
        kinds.append(QString::fromStdString(kind.name));
    if (choiceOption(parser, "kind", kinds))
        source.kind = parser.value("kind").toStdString();
    for (int index = 0; index < damageFieldCount; ++index)
        source.fields[index] = textOption(parser, optionOfColumn(static_cast<DamageField>(index)));
    return source;
}

template <typename Source, typename Import>
auto importAndReport(const QCommandLineParser& parser, const QString& prefix, const Source& given, const Roads& roads,
                     Import read, QJsonObject& json)
{
    try {
        Source source = given;
        FileFacts facts;
        auto imported = read(source, roads, facts, Task());
        QStringList warnings = describeRejections(imported.rejections) + imported.warnings;
        for (const auto& [ending, applies] :
             {std::pair("-layer", !facts.layers.isEmpty()),
              {"-order", facts.kind == FileFacts::Kind::Table && source.file.yField == ""},
              {"-encoding", std::ranges::count(facts.reading.lines, "encoding", &ReadingLine::setting) > 0}})
            if (parser.isSet(prefix + ending) && !applies)
                warnings.append(
                    Cli::tr("%1 does not apply to this file, and is not used.").arg("--" + prefix + ending));
        printReading(source.file.path, facts.reading, prefix);
        printWarnings(warnings);
        json[prefix] = QJsonObject{{"reading", readingToJson(facts.reading, prefix)},
                                   {"warnings", QJsonArray::fromStringList(warnings)}};
        return imported;
    } catch (const OpenQuestion& question) {
        askByOption(question, prefix);
    }
}

} // namespace

SiteCatalogue catalogueFrom(const QCommandLineParser& parser)
{
    if (!parser.isSet("catalogue"))
        return SiteCatalogue::standard();
    ImportedCatalogue imported = readCatalogueTable(parser.value("catalogue"));
    printWarnings(imported.warnings);
    return std::move(imported.catalogue);
}

void declareImportOptions(QCommandLineParser& parser)
{
    parser.addOptions(placesOptions() + firstOptions() + hazardOptions());
}

void checkImportOptions(const QCommandLineParser& parser)
{
    for (const QList<QCommandLineOption>& options : {placesOptions(), firstOptions(), hazardOptions()})
        for (const QCommandLineOption& option : options)
            if (parser.isSet(option) && !parser.isSet(options.front()))
                throw UsageError(
                    Cli::tr("--%1 needs --%2.").arg(option.names().front(), options.front().names().front()));
}

QJsonObject importArguments(const QCommandLineParser& parser, const Roads& roads, Scenario& scenario)
{
    QJsonObject json;
    const auto addPlaces = [&](const QString& prefix, const PeopleSource& source) {
        const std::vector<Place> places = importAndReport(parser, prefix, source, roads, importPeople, json).places;
        if (places.empty())
            throw UsageError(Cli::tr("No place could be used, so no scenario is written."));
        scenario.places.insert(scenario.places.end(), places.begin(), places.end());
    };
    if (parser.isSet("places"))
        addPlaces("places", peopleSourceFrom(parser));
    if (parser.isSet("first"))
        addPlaces("first", {.file = fileFrom(parser, "first"),
                            .dueAt = fromSeconds(
                                3600 * numberOption(parser, "first-within", 0, limits::seconds / 3600).value_or(0))});
    if (parser.isSet("hazard")) {
        DamageSource source = damageSourceFrom(parser);
        source.clock = scenario.clock;
        ImportedDamage damage = importAndReport(parser, "hazard", source, roads, importDamage, json);
        if (damage.sites.empty() && !damage.rejections.empty())
            throw UsageError(Cli::tr("No closure could be used, so no scenario is written."));
        addSites(scenario, *roads.network, std::move(damage.sites));
    }
    return json;
}

} // namespace roadmend
