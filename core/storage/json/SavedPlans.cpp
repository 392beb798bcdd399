#include "core/storage/json/SavedPlans.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/network/building/StableHash.h"
#include "core/planning/Replay.h"
#include "core/storage/PlanFile.h"
#include "core/storage/json/ScenarioJson.h"

#include <QJsonDocument>

namespace roadmend {
namespace {

/// Changes with anything in the roads that a proof rests on. The fingerprint is blind to speeds and junctions.
QString proofStampOf(const RoadNetwork& network)
{
    std::uint64_t sum = 0;
    for (const Link& link : network.links()) {
        StableHash hash;
        for (const char letter : link.key)
            hash.add(letter);
        hash.add(link.travelTime);
        hash.add(std::llround(link.importance * 1000));
        for (const NodeId end : {link.from, link.to}) {
            hash.add(std::llround(network.node(end).x));
            hash.add(std::llround(network.node(end).y));
            hash.add(std::ssize(network.arcs(end)));
        }
        sum += hash.value();
    }
    return QString::number(sum, 16);
}

QJsonObject withoutProof(QJsonObject entry)
{
    if (QJsonObject plan = entry.value("plan").toObject(); !plan.isEmpty()) {
        plan["optimal"] = false;
        plan["lower_bound_s"] = 0;
        plan["person_hours_bound"] = 0;
        entry["plan"] = plan;
    }
    entry.remove("proven_on");
    return entry;
}

QJsonObject entryOf(const CheckedPlan& plan, const Roads& roads)
{
    const Partition& partition = *plan.partition;
    const int version = lowestVersionOf(partition.scenario(), partition.network());
    QJsonObject entry{
        {"scenario", scenarioToJson(partition.scenario(), partition.network(), *roads.projection, version)},
        {"plan", planToJson(plan)}};
    if (plan.optimal || plan.lowerBound > 0 || plan.personHoursBound > 0)
        entry["proven_on"] = proofStampOf(partition.network());
    // Without this, its ids would be taken for those of the file's roads.
    if (&partition.network() != roads.network.get())
        entry["fingerprint"] = fingerprintOf(partition.network());
    return entry;
}

/// Each entry is read by its plan's version, which may be older than the file's.
int versionOf(const QJsonObject& entry, int fileVersion)
{
    return std::clamp(entry.value("plan").toObject().value("version").toInt(fileVersion), 1, fileVersion);
}

StalePlan staleFrom(QJsonObject entry, const QString& name, const QString& fingerprint)
{
    entry["name"] = name;
    if (!entry.contains("fingerprint"))
        entry["fingerprint"] = fingerprint;
    return {name, QJsonDocument(withoutProof(std::move(entry))).toJson(QJsonDocument::Compact)};
}

/// Null when the entry does not hold on these roads, or cannot be read at all.
std::shared_ptr<const CheckedPlan> replayEntry(const QJsonObject& entry, const QString& fileFingerprint,
                                               int fileVersion, const Roads& roads, const QString& path)
{
    const bool proven = entry.value("proven_on").toString() == proofStampOf(*roads.network);
    const QString fingerprint = entry.value("fingerprint").toString(fileFingerprint);
    JsonFile file{path};
    JsonKeys keys(proven ? entry : withoutProof(entry), file);
    try {
        keys.require("scenario");
        keys.require("plan");
        JsonKeys scenario = keys.object("scenario");
        JsonKeys plan = keys.object("plan");
        SiteLocator locator(roads, fingerprint.isEmpty() ? std::nullopt : std::optional(fingerprint));
        return std::make_shared<CheckedPlan>(
            readPlan(plan, std::make_shared<Partition>(
                               roads.network, readScenario(scenario, roads, locator, versionOf(entry, fileVersion)))));
    } catch (const BrokenRule&) {
        return nullptr;
    } catch (const FileError&) {
        return nullptr;
    }
}

} // namespace

QString stalePlanWarning(const QString& name)
{
    return FileText::tr("The kept plan “%1” no longer fits the roads. It stays in the file, but cannot be shown.")
        .arg(name);
}

StalePlan setAside(const KeptPlan& kept, const Roads& roads)
{
    return staleFrom(entryOf(*kept.plan, roads), kept.name, fingerprintOf(*roads.network));
}

void readSavedPlans(JsonKeys& keys, const std::optional<QString>& fingerprint, int version, ScenarioFile& scenarioFile,
                    const Task& task)
{
    const QString saved = fingerprint.value_or(QString());
    const QJsonArray entries = keys.value("plans").toArray();
    qsizetype count = 0;
    keys.forEach("plans", limits::keptPlans, [&](JsonKeys&) {
        task.report(0.95);
        const QJsonObject entry = entries[count++].toObject();
        const QString name = entry.value("name").toVariant().toString();
        if (auto plan = replayEntry(entry, saved, version, scenarioFile.roads, keys.filePath())) {
            scenarioFile.keptPlans.push_back({name, std::move(plan)});
        } else {
            scenarioFile.stalePlans.push_back(staleFrom(entry, name, saved));
            keys.warn(stalePlanWarning(name));
        }
    });

    if (!keys.has("current_plan"))
        return;
    const QJsonObject current = keys.value("current_plan").toObject();
    scenarioFile.plan = replayEntry(current, saved, version, scenarioFile.roads, keys.filePath());
    if (scenarioFile.plan)
        return;
    keys.warn(FileText::tr("The plan that was saved with the scenario no longer fits the roads. Plan again."));
    // Its orders may have been handed out, so it is worth keeping for when the roads are put back.
    if (count < limits::keptPlans)
        scenarioFile.stalePlans.push_back(staleFrom(current, FileText::tr("Last plan on the earlier roads"), saved));
}

int versionOfSavedPlans(const ScenarioFile& scenarioFile)
{
    int version = 1;
    const auto include = [&version](const std::shared_ptr<const CheckedPlan>& plan) {
        if (plan)
            version = std::max(version, lowestVersionOf(plan->partition->scenario(), plan->partition->network()));
    };
    include(scenarioFile.plan);
    for (const KeptPlan& kept : scenarioFile.keptPlans)
        include(kept.plan);
    for (const StalePlan& stale : scenarioFile.stalePlans)
        version = std::max(version, versionOf(QJsonDocument::fromJson(stale.json).object(), newestVersion));
    return version;
}

void writeSavedPlans(const ScenarioFile& scenarioFile, QJsonObject& json)
{
    QJsonArray entries;
    for (const KeptPlan& kept : scenarioFile.keptPlans) {
        QJsonObject entry = entryOf(*kept.plan, scenarioFile.roads);
        entry["name"] = kept.name;
        entries.append(entry);
    }
    for (const StalePlan& stale : scenarioFile.stalePlans)
        entries.append(QJsonDocument::fromJson(stale.json).object());
    if (!entries.isEmpty())
        json["plans"] = entries;
    if (scenarioFile.plan)
        json["current_plan"] = entryOf(*scenarioFile.plan, scenarioFile.roads);
}

} // namespace roadmend
