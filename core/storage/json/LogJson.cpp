#include "core/storage/json/LogJson.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Projection.h"
#include "core/storage/json/PlanEntry.h"
#include "core/storage/json/ScenarioJson.h"

#include <QJsonDocument>

namespace roadmend {
namespace {

constexpr std::array stateNames{"open", "under way", "not started"};

std::optional<Millis> optionalTime(JsonKeys& keys, const char* key)
{
    const std::optional<double> seconds = keys.number(key, 0, limits::seconds);
    return seconds ? std::optional(fromSeconds(*seconds)) : std::nullopt;
}

int crewIn(JsonKeys& keys, const Update& update)
{
    return static_cast<int>(keys.wholeNumber("crew", 1, std::ssize(update.held->routes)).value_or(0)) - 1;
}

/// False when a report's site is not in the plan's scenario as it has been read.
bool readReports(JsonKeys& keys, const Roads& roads, Update& update)
{
    bool allFound = true;
    keys.forEach("sites", limits::sites, [&](JsonKeys& item) {
        const LinkId link = roads.network->findLink(item.identifier("link").toStdString());
        const int site = update.held->partition->siteWithin(
            {link, item.number("from", 0, 1).value_or(0), item.number("to", 0, 1).value_or(1)});
        item.require("state");
        allFound = allFound && site != none;
        update.sites.push_back({site, *item.choice<SiteReport::State>("state", stateNames),
                                optionalTime(item, "remaining_s"), crewIn(item, update),
                                optionalTime(item, "opened_s")});
    });
    keys.forEach("crews", limits::crews, [&](JsonKeys& item) {
        item.require("crew");
        CrewReport& report =
            update.crews.emplace_back(CrewReport{crewIn(item, update), item.flag("out_of_service").value_or(false)});
        if (const std::optional<Point> at = item.point("at"); at && isFinite(roads.projection->toMap(*at)))
            report.at = roads.projection->toMap(*at);
    });
    return allFound;
}

QJsonObject reportToJson(const SiteReport& report, const Update& update)
{
    const Site& site = update.before().sites[report.site];
    QJsonObject json{{"link", QString::fromStdString(update.held->partition->network().link(site.link).key)},
                     {"from", site.from},
                     {"to", site.to},
                     {"state", nameOf(report.state, stateNames)}};
    if (report.remaining)
        json["remaining_s"] = toSeconds(*report.remaining);
    if (report.openedAt)
        json["opened_s"] = toSeconds(*report.openedAt);
    if (report.crew != none)
        json["crew"] = report.crew + 1;
    return json;
}

QJsonObject updateToJson(const Update& update, const Roads& roads)
{
    QJsonArray sites;
    for (const SiteReport& report : update.sites)
        sites.append(reportToJson(report, update));
    QJsonArray crews;
    for (const CrewReport& report : update.crews) {
        QJsonObject json{{"crew", report.crew + 1}, {"out_of_service", report.outOfService}};
        if (report.at)
            json["at"] = toJson(roads.projection->toLayerRounded(*report.at));
        crews.append(json);
    }
    QJsonObject json = entryOf(*update.held, roads);
    json["at_s"] = toSeconds(update.time);
    json["sites"] = sites;
    json["crews"] = crews;
    return json;
}

std::string staleText(const QJsonObject& entry, const QString& fingerprint)
{
    return QJsonDocument(setAsideEntry(entry, fingerprint)).toJson(QJsonDocument::Compact).toStdString();
}

void readOrders(JsonKeys& log, const QString& fingerprint, ScenarioFile& scenarioFile)
{
    if (!log.has("orders"))
        return;
    IssuedOrders& orders = scenarioFile.log.orders;
    orders.plan =
        replayEntry(log.value("orders").toObject(), fingerprint, newestVersion, scenarioFile.roads, log.filePath());
    JsonKeys keys = log.object("orders");
    keys.forEach("issues", limits::crews, [&](JsonKeys& item) {
        orders.issues.push_back({static_cast<int>(item.wholeNumber("revision", 0, limits::sites).value_or(0)),
                                 optionalTime(item, "at_s").value_or(0),
                                 optionalTime(item, "until_s").value_or(never)});
    });
    if (orders.plan) {
        orders.issues.resize(orders.plan->routes.size());
    } else if (keys.has("plan")) {
        log.warn(staleOrdersWarning());
        QJsonObject entry = log.value("orders").toObject();
        const QString name = FileText::tr("Orders on the earlier roads");
        entry["name"] = name;
        if (std::ssize(scenarioFile.keptPlans) + std::ssize(scenarioFile.stalePlans) < limits::keptPlans)
            scenarioFile.stalePlans.push_back({name, QByteArray::fromStdString(staleText(entry, fingerprint))});
    }
}

} // namespace

QString staleUpdatesWarning(int count)
{
    return FileText::tr("%n update(s) in the log no longer fit the roads. They stay in the file, but cannot be shown.",
                        nullptr, count);
}

QString staleOrdersWarning()
{
    return FileText::tr("The orders that the crews hold no longer fit the roads. Plan again, and issue the orders.");
}

std::string setAside(const Update& update, const Roads& roads)
{
    return staleText(updateToJson(update, roads), fingerprintOf(*roads.network));
}

void readLog(JsonKeys& keys, const QString& fingerprint, ScenarioFile& scenarioFile, const Task& task)
{
    EventLog& log = scenarioFile.log;
    JsonKeys own = keys.object("log");
    const QJsonArray entries = own.value("updates").toArray();
    qsizetype count = 0;
    own.forEach("updates", limits::updates, [&](JsonKeys& item) {
        task.report(0.95);
        const QJsonObject entry = entries[count++].toObject();
        item.require("at_s");
        Update update{*optionalTime(item, "at_s"),
                      replayEntry(entry, fingerprint, newestVersion, scenarioFile.roads, keys.filePath())};
        if (update.held && update.moment() < 0)
            item.fail("at_s", FileText::tr("An update cannot come before the start of its plan."));
        if (update.held && readReports(item, scenarioFile.roads, update))
            log.updates.push_back(std::move(update));
        else
            log.staleUpdates.push_back(staleText(entry, fingerprint));
    });
    std::ranges::stable_sort(log.updates, {}, &Update::time);
    if (!log.staleUpdates.empty())
        keys.warn(staleUpdatesWarning(static_cast<int>(log.staleUpdates.size())));
    readOrders(own, fingerprint, scenarioFile);
    own.unknownKeys();
}

QJsonObject logToJson(const EventLog& log, const Roads& roads)
{
    QJsonArray updates;
    for (const std::string& stale : log.staleUpdates)
        updates.append(QJsonDocument::fromJson(QByteArray::fromStdString(stale)).object());
    for (const Update& update : log.updates)
        updates.append(updateToJson(update, roads));
    QJsonArray issues;
    for (const OrderIssue& issue : log.orders.issues) {
        QJsonObject json{{"revision", issue.revision}, {"at_s", toSeconds(issue.at)}};
        if (issue.until < never)
            json["until_s"] = toSeconds(issue.until);
        issues.append(json);
    }
    // The revisions outlast their plan, so that no number is used twice.
    QJsonObject orders = log.orders.plan ? entryOf(*log.orders.plan, roads) : QJsonObject();
    orders["issues"] = issues;
    return {{"updates", updates}, {"orders", orders}};
}

} // namespace roadmend
