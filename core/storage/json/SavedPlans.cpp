#include "core/storage/json/SavedPlans.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/storage/json/PlanEntry.h"
#include "core/storage/json/ScenarioJson.h"

#include <QJsonDocument>

namespace roadmend {
namespace {

StalePlan staleFrom(QJsonObject entry, const QString& name, const QString& fingerprint)
{
    entry["name"] = name;
    return {name, QJsonDocument(setAsideEntry(std::move(entry), fingerprint)).toJson(QJsonDocument::Compact)};
}

} // namespace

QString stalePlanWarning(const QString& name)
{
    return FileText::tr("The kept plan “%1” no longer fits the roads. It stays in the file, but cannot be shown.")
        .arg(name);
}

StalePlan setAside(const KeptPlan& kept, const Roads& roads)
{
    return staleFrom(entryOf(*kept.plan, roads, 1), kept.name, fingerprintOf(*roads.network));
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
        if (auto plan = replayEntry(entry, saved, version, scenarioFile, keys.filePath())) {
            scenarioFile.keptPlans.push_back({name, std::move(plan)});
        } else {
            scenarioFile.stalePlans.push_back(staleFrom(entry, name, saved));
            keys.warn(stalePlanWarning(name));
        }
    });

    if (!keys.has("current_plan"))
        return;
    const QJsonObject current = keys.value("current_plan").toObject();
    scenarioFile.plan = replayEntry(current, saved, version, scenarioFile, keys.filePath());
    if (scenarioFile.plan)
        return;
    keys.warn(FileText::tr("The plan that was saved with the scenario no longer fits the roads. Plan again."));
    // Its orders may have been handed out, so it is worth keeping for when the roads are put back.
    if (count < limits::keptPlans)
        scenarioFile.stalePlans.push_back(staleFrom(current, FileText::tr("Last plan on the earlier roads"), saved));
}

int versionOfSavedPlans(const ScenarioFile& scenarioFile)
{
    int version = scenarioFile.log.isEmpty() ? 1 : 3;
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

void writeSavedPlans(const ScenarioFile& scenarioFile, int version, QJsonObject& json)
{
    QJsonArray entries;
    for (const KeptPlan& kept : scenarioFile.keptPlans) {
        QJsonObject entry = entryOf(*kept.plan, scenarioFile.roads, version);
        entry["name"] = kept.name;
        entries.append(entry);
    }
    for (const StalePlan& stale : scenarioFile.stalePlans)
        entries.append(QJsonDocument::fromJson(stale.json).object());
    if (!entries.isEmpty())
        json["plans"] = entries;
    if (scenarioFile.plan)
        json["current_plan"] = entryOf(*scenarioFile.plan, scenarioFile.roads, version);
}

} // namespace roadmend
