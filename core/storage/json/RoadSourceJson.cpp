#include "core/storage/json/RoadSourceJson.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/json/JsonText.h"
#include "core/storage/json/StoredPath.h"

namespace roadmend {
namespace {

constexpr std::array<const char*, roadFieldCount> fieldKeys{
    "id_field",         "time_field",  "speed_field",     "class_field",  "number_field", "name_field",
    "importance_field", "level_field", "end_level_field", "bridge_field", "tunnel_field"};
constexpr std::array axesNames{"as_stored", "swapped", "negated", "swapped_negated"};
constexpr std::array timeUnitNames{"s", "min", "h"};
constexpr std::array speedUnitNames{"km/h", "mph"};
constexpr std::array junctionNames{"ends", "touching", "crossings"};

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
    return json;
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
        file.unknownKeys();
    });
    source.crs = keys.identifier("crs");
    source.axes = keys.choice<Axes>("axes", axesNames);
    source.where = keys.text("where");
    source.encoding = keys.text("encoding").value_or(QString());
    for (int field = 0; field < roadFieldCount; ++field)
        source.fields[field] = keys.text(fieldKeys[field]);
    source.timeUnit = keys.choice<TimeUnit>("time_unit", timeUnitNames).value_or(source.timeUnit);
    source.speedUnit = keys.choice<SpeedUnit>("speed_unit", speedUnitNames);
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
    for (int field = 0; field < roadFieldCount; ++field)
        setIf(source.fields[field].has_value(), fieldKeys[field], source.fields[field].value_or(QString()));
    setIf(source.timeUnit != usual.timeUnit, "time_unit", nameOf(source.timeUnit, timeUnitNames));
    if (source.speedUnit)
        json["speed_unit"] = nameOf(*source.speedUnit, speedUnitNames);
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
