#include "core/storage/ScenarioStorage.h"

#include "core/event/Differences.h"
#include "core/formats/AtomicFile.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Projection.h"
#include "core/formats/json/JsonText.h"
#include "core/importing/roads/RoadReader.h"
#include "core/storage/json/LogJson.h"
#include "core/storage/json/OldLog.h"
#include "core/storage/json/RoadSourceJson.h"
#include "core/storage/json/SavedPlans.h"
#include "core/storage/json/ScenarioJson.h"
#include "core/storage/json/StoredPath.h"

#include <QFileInfo>

namespace roadmend {
namespace {

const QLatin1String scenarioFormat("roadmend-scenario");

int readVersion(JsonKeys& keys)
{
    if (keys.value("format") != QJsonValue(scenarioFormat))
        keys.fail("format", FileText::tr("In a scenario it is “%1”, so this is some other file.").arg(scenarioFormat));
    keys.require("version");
    const qint64 version = *keys.wholeNumber("version", 1, std::numeric_limits<int>::max());
    if (version > newestVersion)
        throw FileError(FileText::tr("%1 has “version” %2, so a newer Roadmend saved it; this one reads version %3. "
                                     "Install the newer Roadmend.")
                            .arg(shownPath(keys.filePath()), QString::number(version), QString::number(newestVersion)));
    return static_cast<int>(version);
}

/// Where a file of the scenario is now: where the user said, where it was, or beside another that has moved.
QString whereItIs(const QString& path, const MovedFiles& moved)
{
    if (moved.contains(path) || QFileInfo::exists(path))
        return moved.value(path, path);
    for (const QString& other : moved)
        if (const QFileInfo beside(QFileInfo(other).dir(), QFileInfo(path).fileName()); beside.exists())
            return beside.absoluteFilePath();
    return path;
}

void locateRoadFiles(RoadSource& source, const QString& scenarioPath, const MovedFiles& moved)
{
    for (RoadFile& file : source.files) {
        const QString found = whereItIs(file.path, moved);
        if (!QFileInfo::exists(found))
            throw MissingRoadFile(FileText::tr("The road file of %1 is not at %2. Put it back, or say where it is now "
                                               "(the key “network.path”).")
                                      .arg(shownPath(scenarioPath), shownPath(found)),
                                  file.path);
        file.path = QFileInfo(found).absoluteFilePath();
    }
}

std::optional<Box> readView(JsonKeys& keys, const Roads& roads)
{
    try {
        JsonKeys view = keys.object("view");
        const std::optional<Point> stored = view.point("centre");
        const std::optional<double> width = view.number("width_m", 1, limits::coordinate);
        const std::optional<double> height = view.number("height_m", 1, limits::coordinate);
        if (!stored || !width || !height)
            return std::nullopt;
        const Point centre = roads.projection->toMap(*stored);
        const Box area{centre.x - *width / 2, centre.y - *height / 2, centre.x + *width / 2, centre.y + *height / 2};
        return isFinite(centre) && area.intersects(roads.network->bounds()) ? std::optional(area) : std::nullopt;
    } catch (const FileError&) {
        // Where the map stood is not worth refusing a file for.
        return std::nullopt;
    }
}

QJsonObject viewToJson(const Box& area, const Projection& projection)
{
    const Point centre{(area.minX + area.maxX) / 2, (area.minY + area.maxY) / 2};
    return {{"centre", toJson(projection.toLayerRounded(centre))},
            {"width_m", std::round(area.width())},
            {"height_m", std::round(area.height())}};
}

void readBackground(JsonKeys& keys, ScenarioFile& scenarioFile, const MovedFiles& moved)
{
    BackgroundLayer layer;
    layer.name = keys.text("name").value_or(QString());
    layer.credit = keys.text("credit").value_or(QString());
    layer.visible = keys.flag("visible").value_or(true);
    if (const std::optional<QString> address = keys.text("tiles")) {
        layer.kind = BackgroundLayer::Kind::Tiles;
        layer.source = *address;
        layer.visible = false;
    } else {
        keys.require("path");
        const QString stored = *keys.text("path");
        if (leadsToNetwork(stored)) {
            keys.warn(FileText::tr("The background “%1” is not a file on this computer and is left out.").arg(stored));
            return;
        }
        layer.source = whereItIs(fromStoredPath(stored, keys.filePath()), moved);
    }
    keys.unknownKeys();
    scenarioFile.backgrounds.push_back(layer);
}

QJsonObject backgroundToJson(const BackgroundLayer& layer, const QString& scenarioPath)
{
    QJsonObject json{{"name", layer.name}, {"visible", layer.visible}};
    if (layer.kind == BackgroundLayer::Kind::Tiles)
        json["tiles"] = layer.source;
    else
        json["path"] = toStoredPath(layer.source, scenarioPath);
    if (!layer.credit.isEmpty())
        json["credit"] = layer.credit;
    return json;
}

void readEvent(JsonKeys& keys, SiteLocator& locator, int version, const QString& fingerprint,
               ScenarioFile& scenarioFile)
{
    scenarioFile.scenario = readScenario(keys, scenarioFile.roads, locator, version);
    if (version > 2 && keys.has("facts"))
        scenarioFile.log = readLog(keys, scenarioFile.roads, scenarioFile.scenario);
    else if (version > 1 && keys.has("log"))
        readOldLog(keys, fingerprint, scenarioFile);
    identify(scenarioFile.scenario, scenarioFile.log);
}

/// Whatever limit is passed, or sense is lacking, it is better to learn of it while the work is still at hand.
void checkReadable(const QJsonObject& json, const Roads& roads, const QString& path)
{
    try {
        JsonFile file{path};
        JsonKeys keys(json, file);
        ScenarioFile read{roads};
        SiteLocator locator(roads, std::nullopt);
        readEvent(keys, locator, json["version"].toInt(), {}, read);
    } catch (const KeyError& error) {
        throw FileError(
            FileText::tr("%1 was not saved, because it could not be opened again. The cause is the key “%2”. %3")
                .arg(shownPath(path), error.key, error.cause));
    }
}

} // namespace

FileStamp stampOf(const QString& path)
{
    QFile file(path);
    const bool fits = QFileInfo(path).isFile() && file.size() <= limits::scenarioBytes;
    return fits && file.open(QIODevice::ReadOnly) ? qHash(file.readAll()) : 0;
}

bool isScenarioFile(const QString& path)
{
    if (path.endsWith(".roadmend", Qt::CaseInsensitive))
        return true;
    // Notepad adds ".txt", and a recovery copy has an ending of its own.
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           file.read(limits::megabyte).replace('\0', QByteArrayView()).contains(scenarioFormat.data());
}

OpenedFile openScenarioFile(const QString& path, const Task& task)
{
    if (isScenarioFile(path))
        return openMovedScenarioFile(path, {}, task);
    const Roads roads = readRoads({.files = {{QFileInfo(path).absoluteFilePath()}}}, task);
    return {{roads}, roads.warnings};
}

OpenedFile openMovedScenarioFile(const QString& path, const MovedFiles& moved, const Task& task)
{
    // Taken first, so that a change during the reading counts as one after it.
    const FileStamp stamp = stampOf(path);
    JsonFile file{path};
    JsonKeys keys(readJsonFile(path), file);
    const int version = readVersion(keys);
    keys.require("network");
    JsonKeys network = keys.object("network");
    const std::optional<QString> fingerprint = network.text("fingerprint");
    RoadSource source = readRoadSource(network);
    locateRoadFiles(source, path, moved);

    ScenarioFile scenarioFile{readRoads(source, task.stage(0, 0.9))};
    SiteLocator locator(scenarioFile.roads, fingerprint);
    readEvent(keys, locator, version, fingerprint.value_or(QString()), scenarioFile);
    readSavedPlans(keys, fingerprint, version, scenarioFile, task);
    scenarioFile.view = readView(keys, scenarioFile.roads);
    keys.forEach("backgrounds", limits::backgrounds,
                 [&](JsonKeys& layer) { readBackground(layer, scenarioFile, moved); });
    scenarioFile.unknownKeys = QByteArray::fromStdString(keys.unknownKeys());
    task.report(1);

    QStringList warnings = locator.warnings() + file.warnings + scenarioFile.roads.warnings;
    warnings.removeDuplicates();
    return {std::move(scenarioFile), warnings, stamp};
}

void saveScenarioFile(const ScenarioFile& scenarioFile, const QString& path)
{
    const Roads& roads = scenarioFile.roads;
    const int version =
        std::max(lowestVersionOf(scenarioFile.scenario, *roads.network), versionOfSavedPlans(scenarioFile));
    QJsonObject json = scenarioToJson(scenarioFile.scenario, *roads.network, *roads.projection, version);
    json["format"] = scenarioFormat;
    json["version"] = version;
    QJsonObject network = roadSourceToJson(*roads.source, path);
    network["fingerprint"] = fingerprintOf(*roads.network);
    json["network"] = network;

    writeSavedPlans(scenarioFile, version, json);
    writeLog(scenarioFile.log, roads, json);
    if (scenarioFile.view)
        json["view"] = viewToJson(*scenarioFile.view, *roads.projection);
    QJsonArray backgrounds;
    for (const BackgroundLayer& layer : scenarioFile.backgrounds)
        backgrounds.append(backgroundToJson(layer, path));
    if (!backgrounds.isEmpty())
        json["backgrounds"] = backgrounds;

    std::vector newKeys{"gateways", "past", "log"};
    if (version > 2)
        newKeys.insert(newKeys.end(), {"time_zone", "last_ids", "facts", "ways"});
    const QByteArray text =
        toReadableJson(withKeptKeys(json, scenarioFile.unknownKeys, version, newKeys),
                       {"format", "version", "title", "data_credit", "starts_at", "time_zone", "past", "network",
                        "backgrounds", "goal", "crews", "gateways", "zones", "blocked", "places", "last_ids"});
    if (text.size() > limits::scenarioBytes || json.value("plans").toArray().size() > limits::keptPlans)
        throw FileError(FileText::tr("%1 was not saved, because it would be too large to open again. Remove some "
                                     "kept plans, places, zones or crews.")
                            .arg(shownPath(path)));
    checkReadable(json, roads, path);
    writeWholeFile(path, text);
}

} // namespace roadmend
