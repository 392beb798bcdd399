#include "core/storage/json/PlanEntry.h"

#include "core/formats/FileError.h"
#include "core/network/building/StableHash.h"
#include "core/planning/Replay.h"
#include "core/storage/PlanFile.h"
#include "core/storage/json/OldLog.h"
#include "core/storage/json/ScenarioJson.h"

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

} // namespace

QJsonObject entryOf(const CheckedPlan& plan, const Roads& roads, int fileVersion)
{
    const Partition& partition = *plan.partition;
    const int version = fileVersion > 2 ? fileVersion : lowestVersionOf(partition.scenario(), partition.network());
    QJsonObject entry{
        {"scenario", scenarioToJson(partition.scenario(), partition.network(), *roads.projection, version)},
        {"plan", planToJson(plan, version)}};
    if (plan.optimal || plan.lowerBound > 0 || plan.personHoursBound > 0)
        entry["proven_on"] = proofStampOf(partition.network());
    // Without this, its ids would be taken for those of the file's roads.
    if (&partition.network() != roads.network.get())
        entry["fingerprint"] = fingerprintOf(partition.network());
    return entry;
}

int versionOf(const QJsonObject& entry, int fileVersion)
{
    return std::clamp(entry.value("plan").toObject().value("version").toInt(fileVersion), 1, fileVersion);
}

QJsonObject setAsideEntry(QJsonObject entry, const QString& fingerprint)
{
    if (!entry.contains("fingerprint"))
        entry["fingerprint"] = fingerprint;
    return withoutProof(std::move(entry));
}

std::shared_ptr<const CheckedPlan> replayEntry(const QJsonObject& entry, const QString& fileFingerprint,
                                               int fileVersion, ScenarioFile& scenarioFile, const QString& path)
{
    const Roads& roads = scenarioFile.roads;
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
        const int version = versionOf(entry, fileVersion);
        Scenario planned = readScenario(scenario, roads, locator, version);
        if (version < 3)
            takeIdsByGround(planned, scenarioFile.scenario, scenarioFile.log);
        const auto partition = std::make_shared<const Partition>(roads.network, std::move(planned));
        auto checked = std::make_shared<const CheckedPlan>(readPlan(plan, partition));
        int& lastSite = scenarioFile.scenario.lastIds.site;
        lastSite = std::max(lastSite, partition->scenario().lastIds.site);
        return checked;
    } catch (const BrokenRule&) {
        return nullptr;
    } catch (const FileError&) {
        return nullptr;
    }
}

} // namespace roadmend
