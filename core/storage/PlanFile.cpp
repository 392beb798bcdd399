#include "core/storage/PlanFile.h"

#include "core/formats/AtomicFile.h"
#include "core/formats/FileError.h"
#include "core/formats/Limits.h"
#include "core/formats/json/JsonKeys.h"
#include "core/formats/json/JsonText.h"
#include "core/storage/json/ScenarioJson.h"

namespace roadmend {
namespace {

constexpr std::array methodNames{"best", "paper"};

QString keyOfLink(const Partition& partition, LinkId link)
{
    return QString::fromStdString(partition.network().link(link).key);
}

QJsonObject partToJson(const Partition& partition, PartId id)
{
    const Part& part = partition.parts()[id];
    const std::string name = part.mainPlace == none ? "" : partition.scenario().places[part.mainPlace].name;
    return {{"name", QString::fromStdString(name)}, {"people", part.people}};
}

QJsonObject stepToJson(const Partition& partition, const Step& step)
{
    QJsonObject json{{"link", keyOfLink(partition, step.link)},
                     {"enter_s", toSeconds(step.enter)},
                     {"leave_s", toSeconds(step.leave)},
                     {"repair", step.repair}};
    if (!step.isWholeLink()) {
        json["from"] = step.from;
        json["to"] = step.to;
    }
    if (step.helps != none)
        json["helps"] = step.helps + 1;
    if (isJob(step))
        json["site_id"] = partition.scenario().sites[step.repair ? partition.siteWithin(step) : step.helps].id;
    return json;
}

QJsonObject routeToJson(const CheckedPlan& plan, int crew)
{
    QJsonArray steps;
    for (const Step& step : plan.routes[crew])
        steps.append(stepToJson(*plan.partition, step));
    const CrewFigures& figures = plan.figures.crews[crew];
    return {{"name", QString::fromStdString(plan.partition->scenario().crews[crew].name)},
            {"time_s", toSeconds(figures.finish)},
            {"driving_s", toSeconds(figures.driving)},
            {"repairing_s", toSeconds(figures.repairing)},
            {"waiting_s", toSeconds(figures.waiting)},
            {"resting_s", toSeconds(figures.resting)},
            {"length_km", std::round(figures.lengthMetres) / 1000},
            {"people", figures.people},
            {"progress", figures.progress},
            {"steps", steps}};
}

QJsonArray reconnectionsToJson(const CheckedPlan& plan)
{
    const PlanFigures& figures = plan.figures;
    std::vector<PartId> parts;
    for (PartId part = 0; part < std::ssize(figures.reconnections); ++part)
        if (figures.reconnections[part].happens())
            parts.push_back(part);
    std::ranges::stable_sort(parts, {}, [&](PartId part) { return figures.reconnections[part].at; });
    QJsonArray list;
    for (const PartId part : parts) {
        const auto [at, site] = figures.reconnections[part];
        const int repair = figures.repairOfSite[site];
        QJsonObject json = partToJson(*plan.partition, part);
        json["at_s"] = toSeconds(at);
        json["link"] = keyOfLink(*plan.partition, plan.partition->scenario().sites[site].link);
        json["site"] = site + 1;
        json["site_id"] = plan.partition->scenario().sites[site].id;
        json["crew"] = repair == none ? QJsonValue() : figures.repairs[repair].crew + 1;
        list.append(json);
    }
    return list;
}

QJsonArray partsLeftToJson(const CheckedPlan& plan, Reach reach)
{
    QJsonArray list;
    const std::vector<Part>& parts = plan.partition->parts();
    for (PartId part = 0; part < std::ssize(parts); ++part)
        if (parts[part].reach == reach && !plan.figures.reconnections[part].happens())
            list.append(partToJson(*plan.partition, part));
    return list;
}

constexpr double latestPlanSeconds = 1e12;

Route readRoute(JsonKeys& crew, const RoadNetwork& network, Spot at)
{
    Route route;
    crew.forEach("steps", std::numeric_limits<int>::max(), [&](JsonKeys& keys) {
        const LinkId link = network.findLink(keys.identifier("link").toStdString());
        if (link == none)
            throw BrokenRule("a link is not in the network");
        const double entry = at.node == network.link(link).from ? 0 : 1;
        route.push_back({{link, keys.number("from", 0, 1).value_or(entry), keys.number("to", 0, 1).value_or(1 - entry)},
                         fromSeconds(keys.number("enter_s", 0, latestPlanSeconds).value_or(0)),
                         fromSeconds(keys.number("leave_s", 0, latestPlanSeconds).value_or(0)),
                         keys.flag("repair").value_or(false),
                         static_cast<int>(keys.wholeNumber("helps", 1, limits::sites).value_or(0)) - 1});
        at = spotOn(network, link, route.back().to);
    });
    return route;
}

} // namespace

QJsonObject planToJson(const CheckedPlan& plan, int version)
{
    QJsonArray times;
    for (const Millis time : plan.figures.times)
        times.append(toSeconds(time));
    QJsonArray crews;
    for (int crew = 0; crew < std::ssize(plan.routes); ++crew)
        crews.append(routeToJson(plan, crew));
    // Many JSON readers hold numbers as doubles, so a seed that one cannot hold is written as text.
    const std::uint64_t seed = plan.seed;
    constexpr std::uint64_t exactInDouble = std::uint64_t{1} << 53U;
    return {{"format", "roadmend-plan"},
            {"version", version},
            {"parts", plan.partition->reachablePartCount()},
            {"times_s", times},
            {"person_hours", plan.figures.personHours},
            {"finish_s", toSeconds(plan.figures.finish)},
            {"people_joined_s", toSeconds(plan.figures.peopleJoined)},
            {"late_s", toSeconds(plan.figures.late)},
            {"person_hours_bound", plan.personHoursBound},
            {"cost", plan.figures.cost},
            {"full_cost", plan.fullCost},
            {"optimal", plan.optimal},
            {"lower_bound_s", toSeconds(plan.lowerBound)},
            {"method", nameOf(plan.method, methodNames)},
            {"seed", seed < exactInDouble ? QJsonValue(static_cast<qint64>(seed)) : QJsonValue(QString::number(seed))},
            {"iterations", static_cast<qint64>(plan.iterations)},
            {"reconnections", reconnectionsToJson(plan)},
            {"left_cut_off", partsLeftToJson(plan, Reach::CutOff)},
            {"out_of_reach", partsLeftToJson(plan, Reach::OutOfReach)},
            {"crews", crews}};
}

void savePlan(const CheckedPlan& plan, const QString& path)
{
    // A plan holds no date, so a zone is no reason for a newer version.
    Scenario scenario = plan.partition->scenario();
    scenario.clock = {};
    writeWholeFile(
        path, toReadableJson(planToJson(plan, lowestVersionOf(scenario, plan.partition->network())),
                             {"format", "version", "parts", "finish_s", "people_joined_s", "late_s", "times_s",
                              "person_hours", "cost", "full_cost", "optimal", "lower_bound_s", "person_hours_bound",
                              "method", "seed", "iterations", "reconnections", "left_cut_off", "out_of_reach"}));
}

bool isPlanFile(const QString& path)
{
    try {
        return readJsonFile(path).value("format") == QJsonValue("roadmend-plan");
    } catch (const FileError&) {
        return false;
    }
}

std::vector<Route> readRoutes(JsonKeys& keys, const Partition& partition)
{
    std::vector<Route> routes;
    keys.forEach("crews", limits::crews, [&](JsonKeys& crew) {
        if (routes.size() == partition.scenario().crews.size())
            throw BrokenRule("the plan has more crews than its scenario");
        const Spot start = partition.cut().spotOf(partition.startNode(static_cast<int>(routes.size())));
        snapToCuts(routes.emplace_back(readRoute(crew, partition.network(), start)), partition);
    });
    return routes;
}

CheckedPlan readPlan(JsonKeys& keys, std::shared_ptr<const Partition> partition)
{
    Plan plan;
    plan.optimal = keys.flag("optimal").value_or(false);
    plan.lowerBound = fromSeconds(keys.number("lower_bound_s", 0, latestPlanSeconds).value_or(0));
    plan.personHoursBound = keys.number("person_hours_bound", 0, std::numeric_limits<double>::max()).value_or(0);
    plan.fullCost = keys.number("full_cost", 0, std::numeric_limits<double>::max()).value_or(0);
    plan.method = keys.choice<Method>("method", methodNames).value_or(plan.method);
    plan.seed = keys.identifier("seed").toULongLong();
    plan.iterations = keys.wholeNumber("iterations", 0, std::numeric_limits<qint64>::max()).value_or(0);
    plan.routes = readRoutes(keys, *partition);
    return checkPlan(std::move(plan), std::move(partition));
}

} // namespace roadmend
