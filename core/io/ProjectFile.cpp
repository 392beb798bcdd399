#include "core/io/ProjectFile.h"

#include "core/io/AtomicFile.h"
#include "core/io/Limits.h"
#include "core/io/PlanFile.h"
#include "core/io/Translate.h"
#include "core/io/json/JsonText.h"
#include "core/io/json/RoadSourceJson.h"
#include "core/io/json/ScenarioJson.h"
#include "core/io/json/StoredPath.h"
#include "core/io/roads/RoadReader.h"

#include <QFileInfo>

namespace roadmend {
namespace {

const QLatin1String scenarioFormat("roadmend-scenario");
constexpr int scenarioVersion = 1;

void checkFormat(JsonKeys& keys)
{
    if (keys.value("format") != QJsonValue(scenarioFormat))
        keys.fail("format", FileText::tr("In a scenario it is “%1”, so this is some other file.").arg(scenarioFormat));
    keys.require("version");
    if (const qint64 version = *keys.wholeNumber("version", 1, std::numeric_limits<int>::max());
        version > scenarioVersion)
        throw FileError(
            FileText::tr("%1 has “version” %2, so a newer Roadmend saved it; this one reads version %3. "
                         "Install the newer Roadmend.")
                .arg(shownPath(keys.filePath()), QString::number(version), QString::number(scenarioVersion)));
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

void readKeptPlan(JsonKeys& keys, Project& project, LinkMatcher links)
{
    const QString name = keys.text("name").value_or(QString());
    keys.require("scenario");
    keys.require("plan");
    JsonKeys scenario = keys.object("scenario");
    JsonKeys plan = keys.object("plan");
    try {
        auto situation =
            std::make_shared<Situation>(project.roads.network, readScenario(scenario, project.roads, links));
        project.keptPlans.push_back({name, std::make_shared<Result>(readPlan(plan, std::move(situation)))});
    } catch (const BrokenRule&) {
        keys.warn(FileText::tr("The kept plan “%1” no longer fits the roads and is left out.").arg(name));
    }
}

void readBackground(JsonKeys& keys, Project& project, const MovedFiles& moved)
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
    project.backgrounds.push_back(layer);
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

} // namespace

bool isScenarioFile(const QString& path)
{
    if (path.endsWith(".roadmend", Qt::CaseInsensitive))
        return true;
    // Notepad adds ".txt", and a recovery copy has an ending of its own.
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           file.read(limits::megabyte).replace('\0', QByteArrayView()).contains(scenarioFormat.data());
}

OpenedProject openProject(const QString& path, const Task& task)
{
    if (isScenarioFile(path))
        return openMovedProject(path, {}, task);
    const Roads roads = readRoads({.files = {{QFileInfo(path).absoluteFilePath()}}}, task);
    return {{roads}, roads.warnings};
}

OpenedProject openMovedProject(const QString& path, const MovedFiles& moved, const Task& task)
{
    JsonFile file{path};
    JsonKeys keys(readJsonFile(path), file);
    checkFormat(keys);
    keys.require("network");
    JsonKeys network = keys.object("network");
    const std::optional<QString> fingerprint = network.text("fingerprint");
    RoadSource source = readRoadSource(network);
    locateRoadFiles(source, path, moved);

    Project project{readRoads(source, task.stage(0, 0.9))};
    const LinkMatcher unusedMatcher(project.roads, fingerprint);
    LinkMatcher links = unusedMatcher;
    project.scenario = readScenario(keys, project.roads, links);
    keys.forEach("plans", limits::keptPlans, [&](JsonKeys& plan) {
        task.report(0.95);
        readKeptPlan(plan, project, unusedMatcher);
    });
    keys.forEach("backgrounds", limits::backgrounds, [&](JsonKeys& layer) { readBackground(layer, project, moved); });
    project.unknownKeys = QByteArray::fromStdString(keys.unknownKeys());
    task.report(1);

    QStringList warnings = links.warnings() + file.warnings + project.roads.warnings;
    warnings.removeDuplicates();
    return {std::move(project), warnings};
}

void saveProject(const Project& project, const QString& path)
{
    const Roads& roads = project.roads;
    QJsonObject json = scenarioToJson(project.scenario, *roads.network, *roads.projection);
    json["format"] = scenarioFormat;
    json["version"] = scenarioVersion;
    QJsonObject network = roadSourceToJson(*roads.source, path);
    network["fingerprint"] = fingerprintOf(*roads.network);
    json["network"] = network;

    QJsonArray plans;
    for (const KeptPlan& kept : project.keptPlans) {
        const Situation& situation = *kept.result->situation;
        // A plan for other roads has ids that would mean nothing, or something else, in this file.
        if (&situation.network() == roads.network.get() ||
            fingerprintOf(situation.network()) == network["fingerprint"].toString())
            plans.append(
                QJsonObject{{"name", kept.name},
                            {"scenario", scenarioToJson(situation.scenario(), situation.network(), *roads.projection)},
                            {"plan", planToJson(*kept.result)}});
    }
    if (!plans.isEmpty())
        json["plans"] = plans;
    QJsonArray backgrounds;
    for (const BackgroundLayer& layer : project.backgrounds)
        backgrounds.append(backgroundToJson(layer, path));
    if (!backgrounds.isEmpty())
        json["backgrounds"] = backgrounds;

    const QByteArray text = toReadableJson(withUnknownKeys(json, project.unknownKeys),
                                           {"format", "version", "title", "data_credit", "starts_at", "network",
                                            "backgrounds", "goal", "crews", "zones", "blocked", "places"});
    const Scenario& scenario = project.scenario;
    if (text.size() > limits::scenarioBytes || plans.size() > limits::keptPlans ||
        std::ssize(scenario.crews) > limits::crews || std::ssize(scenario.places) > limits::places ||
        std::ssize(scenario.zones) > limits::zones)
        throw FileError(FileText::tr("%1 was not saved, because it would be too large to open again. Remove some "
                                     "kept plans, places, zones or crews.")
                            .arg(shownPath(path)));
    writeWholeFile(path, text);
}

} // namespace roadmend
