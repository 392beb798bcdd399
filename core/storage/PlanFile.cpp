#include "core/storage/PlanFile.h"

#include "core/formats/AtomicFile.h"
#include "core/formats/FileError.h"
#include "core/formats/Limits.h"
#include "core/formats/json/JsonKeys.h"
#include "core/formats/json/JsonText.h"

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

QJsonObject routeToJson(const CheckedPlan& plan, int crew)
{
    QJsonArray steps;
    for (const Step& step : plan.routes[crew])
        steps.append(QJsonObject{{"link", keyOfLink(*plan.partition, step.link)},
                                 {"enter_s", toSeconds(step.enter)},
                                 {"leave_s", toSeconds(step.leave)},
                                 {"repair", step.repair}});
    const CrewFigures& figures = plan.figures.crews[crew];
    return {{"name", QString::fromStdString(plan.partition->scenario().crews[crew].name)},
            {"time_s", toSeconds(figures.finish)},
            {"driving_s", toSeconds(figures.driving)},
            {"repairing_s", toSeconds(figures.repairing)},
            {"waiting_s", toSeconds(figures.waiting)},
            {"length_km", std::round(figures.lengthMetres) / 1000},
            {"people", figures.people},
            {"progress", figures.progress},
            {"steps", steps}};
}

QJsonArray reconnectionsToJson(const CheckedPlan& plan)
{
    QJsonArray list;
    for (const Repair& repair : plan.figures.repairs) {
        for (const PartId part : repair.reconnects) {
            QJsonObject json = partToJson(*plan.partition, part);
            json["at_s"] = toSeconds(repair.end);
            json["link"] = keyOfLink(*plan.partition, repair.link);
            json["crew"] = repair.crew + 1;
            list.append(json);
        }
    }
    return list;
}

QJsonArray partsLeftToJson(const CheckedPlan& plan, Reach reach)
{
    QJsonArray list;
    const std::vector<Part>& parts = plan.partition->parts();
    for (PartId part = 0; part < std::ssize(parts); ++part)
        if (parts[part].reach == reach && plan.figures.reconnectedBy[part] == none)
            list.append(partToJson(*plan.partition, part));
    return list;
}

constexpr double latestPlanSeconds = 1e12;

Route readRoute(JsonKeys& crew, const RoadNetwork& network, NodeId node)
{
    Route route;
    crew.forEach("steps", std::numeric_limits<int>::max(), [&](JsonKeys& step) {
        const LinkId link = network.findLink(step.identifier("link").toStdString());
        if (link == none)
            throw BrokenRule("a link is not in the network");
        route.push_back({link, node, fromSeconds(step.number("enter_s", 0, latestPlanSeconds).value_or(0)),
                         fromSeconds(step.number("leave_s", 0, latestPlanSeconds).value_or(0)),
                         step.flag("repair").value_or(false)});
        node = network.link(link).otherEnd(node);
    });
    return route;
}

} // namespace

QJsonObject planToJson(const CheckedPlan& plan)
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
            {"version", 1},
            {"parts", plan.partition->reachablePartCount()},
            {"times_s", times},
            {"person_hours", plan.figures.personHours},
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
    writeWholeFile(path,
                   toReadableJson(planToJson(plan), {"format", "version", "parts", "times_s", "person_hours", "cost",
                                                     "full_cost", "optimal", "lower_bound_s", "method", "seed",
                                                     "iterations", "reconnections", "left_cut_off", "out_of_reach"}));
}

bool isPlanFile(const QString& path)
{
    try {
        return readJsonFile(path).value("format") == QJsonValue("roadmend-plan");
    } catch (const FileError&) {
        return false;
    }
}

CheckedPlan readPlan(JsonKeys& keys, std::shared_ptr<const Partition> partition)
{
    Plan plan;
    plan.optimal = keys.flag("optimal").value_or(false);
    plan.lowerBound = fromSeconds(keys.number("lower_bound_s", 0, latestPlanSeconds).value_or(0));
    plan.fullCost = keys.number("full_cost", 0, std::numeric_limits<double>::max()).value_or(0);
    plan.method = keys.choice<Method>("method", methodNames).value_or(plan.method);
    plan.seed = keys.identifier("seed").toULongLong();
    plan.iterations = keys.wholeNumber("iterations", 0, std::numeric_limits<qint64>::max()).value_or(0);
    keys.forEach("crews", limits::crews, [&](JsonKeys& crew) {
        if (plan.routes.size() == partition->scenario().crews.size())
            throw BrokenRule("the plan has more crews than its scenario");
        const NodeId start = partition->startNode(static_cast<int>(plan.routes.size()));
        plan.routes.push_back(readRoute(crew, partition->network(), start));
    });
    return checkPlan(std::move(plan), std::move(partition));
}

} // namespace roadmend
