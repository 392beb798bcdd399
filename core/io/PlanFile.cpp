#include "core/io/PlanFile.h"

#include "core/io/AtomicFile.h"
#include "core/io/Limits.h"
#include "core/io/json/JsonKeys.h"
#include "core/io/json/JsonText.h"

namespace roadmend {
namespace {

constexpr std::array methodNames{"best", "paper"};

QString keyOfLink(const Situation& situation, LinkId link)
{
    return QString::fromStdString(situation.network().link(link).key);
}

QJsonObject partToJson(const Situation& situation, PartId id)
{
    const Part& part = situation.parts()[id];
    const std::string name = part.mainPlace == none ? "" : situation.scenario().places[part.mainPlace].name;
    return {{"name", QString::fromStdString(name)}, {"people", part.people}};
}

QJsonObject routeToJson(const Result& result, int crew)
{
    QJsonArray steps;
    for (const Step& step : result.plan.routes[crew])
        steps.append(QJsonObject{{"link", keyOfLink(*result.situation, step.link)},
                                 {"enter_s", toSeconds(step.enter)},
                                 {"leave_s", toSeconds(step.leave)},
                                 {"repair", step.repair}});
    const CrewOutcome& outcome = result.outcome.crews[crew];
    return {{"name", QString::fromStdString(result.situation->scenario().crews[crew].name)},
            {"time_s", toSeconds(outcome.finish)},
            {"driving_s", toSeconds(outcome.driving)},
            {"repairing_s", toSeconds(outcome.repairing)},
            {"waiting_s", toSeconds(outcome.waiting)},
            {"length_km", std::round(outcome.lengthMetres) / 1000},
            {"people", outcome.people},
            {"progress", outcome.progress},
            {"steps", steps}};
}

QJsonArray reconnectionsToJson(const Result& result)
{
    QJsonArray list;
    for (const Repair& repair : result.outcome.repairs) {
        for (const PartId part : repair.reconnects) {
            QJsonObject json = partToJson(*result.situation, part);
            json["at_s"] = toSeconds(repair.end);
            json["link"] = keyOfLink(*result.situation, repair.link);
            json["crew"] = repair.crew + 1;
            list.append(json);
        }
    }
    return list;
}

QJsonArray partsLeftToJson(const Result& result, Reach reach)
{
    QJsonArray list;
    const std::vector<Part>& parts = result.situation->parts();
    for (PartId part = 0; part < std::ssize(parts); ++part)
        if (parts[part].reach == reach && result.outcome.reconnectedBy[part] == none)
            list.append(partToJson(*result.situation, part));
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

QJsonObject planToJson(const Result& result)
{
    QJsonArray times;
    for (const Millis time : result.outcome.times)
        times.append(toSeconds(time));
    QJsonArray crews;
    for (int crew = 0; crew < std::ssize(result.plan.routes); ++crew)
        crews.append(routeToJson(result, crew));
    // Many JSON readers hold numbers as doubles, so a seed that one cannot hold is written as text.
    const std::uint64_t seed = result.plan.seed;
    constexpr std::uint64_t exactInDouble = std::uint64_t{1} << 53U;
    return {{"format", "roadmend-plan"},
            {"version", 1},
            {"parts", result.situation->reachablePartCount()},
            {"times_s", times},
            {"person_hours", result.outcome.personHours},
            {"cost", result.outcome.cost},
            {"full_cost", result.plan.fullCost},
            {"optimal", result.plan.optimal},
            {"lower_bound_s", toSeconds(result.plan.lowerBound)},
            {"method", nameOf(result.plan.method, methodNames)},
            {"seed", seed < exactInDouble ? QJsonValue(static_cast<qint64>(seed)) : QJsonValue(QString::number(seed))},
            {"iterations", static_cast<qint64>(result.plan.iterations)},
            {"reconnections", reconnectionsToJson(result)},
            {"left_cut_off", partsLeftToJson(result, Reach::CutOff)},
            {"out_of_reach", partsLeftToJson(result, Reach::OutOfReach)},
            {"crews", crews}};
}

void savePlan(const Result& result, const QString& path)
{
    writeWholeFile(path,
                   toReadableJson(planToJson(result), {"format", "version", "parts", "times_s", "person_hours", "cost",
                                                       "full_cost", "optimal", "lower_bound_s", "method", "seed",
                                                       "iterations", "reconnections", "left_cut_off", "out_of_reach"}));
}

Result readPlan(JsonKeys& keys, std::shared_ptr<const Situation> situation)
{
    Plan plan;
    plan.optimal = keys.flag("optimal").value_or(false);
    plan.lowerBound = fromSeconds(keys.number("lower_bound_s", 0, latestPlanSeconds).value_or(0));
    plan.fullCost = keys.number("full_cost", 0, std::numeric_limits<double>::max()).value_or(0);
    plan.method = keys.choice<Method>("method", methodNames).value_or(plan.method);
    plan.seed = keys.identifier("seed").toULongLong();
    plan.iterations = keys.wholeNumber("iterations", 0, std::numeric_limits<qint64>::max()).value_or(0);
    keys.forEach("crews", limits::crews, [&](JsonKeys& crew) {
        if (plan.routes.size() == situation->scenario().crews.size())
            throw BrokenRule("the plan has more crews than its scenario");
        const NodeId start = situation->startNode(static_cast<int>(plan.routes.size()));
        plan.routes.push_back(readRoute(crew, situation->network(), start));
    });
    Outcome outcome = replay(*situation, plan);
    return {std::move(situation), std::move(plan), std::move(outcome)};
}

} // namespace roadmend
