#include "core/storage/json/RoadSourceJson.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/json/JsonText.h"
#include "core/storage/json/StoredPath.h"

namespace roadmend {
namespace {

/// Counts the changes to what a saved reading means. The first release wrote no such key.
constexpr int readingEdition = 2;
constexpr std::array axesNames{"as_stored", "swapped", "negated", "swapped_negated"};
constexpr std::array junctionNames{"ends", "touching", "crossings"};

const char* keyOfField(int field)
{
    static const std::vector<std::string> keys = [] {
        std::vector<std::string> made;
        made.reserve(roadFieldCount);
        for (const char* word : roadFieldWords)
            made.push_back(std::string(word) + "_field");
        return made;
    }();
    return keys[field].c_str();
}

RoadFields readFields(JsonKeys& keys)
{
    RoadFields fields;
    for (int field = 0; field < roadFieldCount; ++field)
        fields[field] = keys.text(keyOfField(field));
    return fields;
}

void writeFields(QJsonObject& json, const RoadFields& fields)
{
    for (int field = 0; field < roadFieldCount; ++field)
        if (const std::optional<QString>& name = fields[field])
            json[keyOfField(field)] = *name;
}

RoadFile readRoadFile(JsonKeys& keys)
{
    keys.require("path");
    const QString stored = *keys.text("path");
    if (leadsToNetwork(stored))
        keys.fail("path", FileText::tr("It must name a file on this computer, not an address or a network share."));
    return {fromStoredPath(stored, keys.filePath()), keys.text("layer").value_or(QString())};
}

QJsonObject roadFileToJson(const RoadFile& file, const QString& scenarioPath)
{
    QJsonObject json{{"path", toStoredPath(file.path, scenarioPath)}};
    if (!file.layer.isEmpty())
        json["layer"] = file.layer;
    writeFields(json, file.fields);
    return json;
}

void readKilometreKeys(JsonKeys& keys, RoadSource& source)
{
    source.kilometresFromM = keys.flag("km_from_m");
    source.measureUnit = keys.choice<MeasureUnit>("km_unit", measureUnitWords);
    if (!keys.has("km_posts"))
        return;
    JsonKeys posts = keys.object("km_posts");
    const RoadFile file = readRoadFile(posts);
    source.posts = {file.path, file.layer, posts.text("number_field"), posts.text("km_field")};
    posts.unknownKeys();
}

void writeKilometreKeys(QJsonObject& json, const RoadSource& source, const QString& scenarioPath)
{
    if (source.kilometresFromM)
        json["km_from_m"] = *source.kilometresFromM;
    if (source.measureUnit)
        json["km_unit"] = nameOf(*source.measureUnit, measureUnitWords);
    if (source.posts.path.isEmpty())
        return;
    QJsonObject posts = roadFileToJson({source.posts.path, source.posts.layer}, scenarioPath);
    if (source.posts.numberField)
        posts["number_field"] = *source.posts.numberField;
    if (source.posts.kmField)
        posts["km_field"] = *source.posts.kmField;
    json["km_posts"] = posts;
}

QMap<QString, double> readSpeedTable(JsonKeys& keys, const char* key)
{
    keys.object(key);
    const QJsonObject table = keys.value(key).toObject();
    QMap<QString, double> speeds;
    for (auto entry = table.begin(); entry != table.end(); ++entry) {
        const double speed = entry.value().toDouble(-1);
        if ((speed != 0 && speed < limits::minSpeedKmh) || speed > limits::maxSpeedKmh)
            keys.fail(
                key, FileText::tr("The speed of “%1” must be a number between %2 and %3.")
                         .arg(entry.key(), QString::number(limits::minSpeedKmh), QString::number(limits::maxSpeedKmh)));
        speeds.insert(entry.key(), speed);
    }
    return speeds;
}

void writeSpeedTable(QJsonObject& json, const char* key, const QMap<QString, double>& speeds)
{
    QJsonObject table;
    for (auto entry = speeds.begin(); entry != speeds.end(); ++entry)
        table[entry.key()] = entry.value();
    if (!table.isEmpty())
        json[key] = table;
}

} // namespace

RoadSource readRoadSource(JsonKeys& keys)
{
    RoadSource source;
    source.files.push_back(readRoadFile(keys));
    keys.forEach("more_files", limits::roadFiles, [&](JsonKeys& file) {
        source.files.push_back(readRoadFile(file));
        source.files.back().fields = readFields(file);
        file.unknownKeys();
    });
    source.crs = keys.identifier("crs");
    source.axes = keys.choice<Axes>("axes", axesNames);
    source.where = keys.text("where");
    source.encoding = keys.text("encoding").value_or(QString());
    source.fields = readFields(keys);
    source.isOfFirstRelease = !keys.wholeNumber("reading", readingEdition, 1000) && source.field(RoadField::Class);
    source.restrictedRoads = keys.flag("restricted_roads").value_or(false);
    readKilometreKeys(keys, source);
    source.timeUnit = keys.choice<TimeUnit>("time_unit", timeUnitWords).value_or(source.timeUnit);
    source.speedUnit = keys.choice<SpeedUnit>("speed_unit", speedUnitWords);
    source.classSpeeds = readSpeedTable(keys, "class_speeds_kmh");
    source.codeSpeeds = readSpeedTable(keys, "code_speeds_kmh");
    source.defaultSpeed =
        keys.number("default_speed_kmh", limits::minSpeedKmh, limits::maxSpeedKmh).value_or(source.defaultSpeed);
    source.ferries = keys.flag("ferries").value_or(source.ferries);
    source.ferryWaitSeconds = keys.number("ferry_wait_s", 0, limits::seconds).value_or(source.ferryWaitSeconds);
    source.junctions = keys.choice<JunctionRule>("junctions", junctionNames).value_or(source.junctions);
    source.snapMetres = keys.number("snap_m", 0, limits::snapMetres);
    source.chain = keys.flag("chain").value_or(source.chain);
    keys.forEach("joins", limits::joins, [&](JsonKeys& join) {
        join.require("from");
        join.require("to");
        source.joins.push_back({*join.point("from"), *join.point("to")});
        join.unknownKeys();
    });
    source.unknownKeys = QByteArray::fromStdString(keys.unknownKeys());
    return source;
}

QJsonObject roadSourceToJson(const RoadSource& source, const QString& scenarioPath)
{
    QJsonObject json = roadFileToJson(source.files.front(), scenarioPath);
    const auto setIf = [&json](bool wanted, const char* key, const QJsonValue& value) {
        if (wanted)
            json[key] = value;
    };
    QJsonArray moreFiles;
    for (const RoadFile& file : std::span(source.files).subspan(1))
        moreFiles.append(roadFileToJson(file, scenarioPath));
    QJsonArray joins;
    for (const HandJoin& join : source.joins)
        joins.append(QJsonObject{{"from", toJson(join.from)}, {"to", toJson(join.to)}});

    const RoadSource usual;
    setIf(!moreFiles.isEmpty(), "more_files", moreFiles);
    setIf(!source.crs.isEmpty(), "crs", source.crs);
    setIf(source.axes.has_value(), "axes", nameOf(source.axes.value_or(Axes::AsStored), axesNames));
    setIf(source.where.has_value(), "where", source.where.value_or(QString()));
    setIf(!source.encoding.isEmpty(), "encoding", source.encoding);
    writeFields(json, source.fields);
    setIf(!source.isOfFirstRelease, "reading", readingEdition);
    setIf(source.restrictedRoads, "restricted_roads", true);
    writeKilometreKeys(json, source, scenarioPath);
    setIf(source.timeUnit != usual.timeUnit, "time_unit", nameOf(source.timeUnit, timeUnitWords));
    if (source.speedUnit)
        json["speed_unit"] = nameOf(*source.speedUnit, speedUnitWords);
    writeSpeedTable(json, "class_speeds_kmh", source.classSpeeds);
    writeSpeedTable(json, "code_speeds_kmh", source.codeSpeeds);
    setIf(source.defaultSpeed != usual.defaultSpeed, "default_speed_kmh", source.defaultSpeed);
    setIf(source.ferries, "ferries", true);
    setIf(source.ferryWaitSeconds != usual.ferryWaitSeconds, "ferry_wait_s", source.ferryWaitSeconds);
    json["junctions"] = nameOf(source.junctions, junctionNames);
    setIf(source.snapMetres.has_value(), "snap_m", source.snapMetres.value_or(0));
    setIf(!source.chain, "chain", false);
    setIf(!joins.isEmpty(), "joins", joins);
    return withUnknownKeys(json, source.unknownKeys);
}

} // namespace roadmend
