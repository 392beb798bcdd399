#include "core/io/exports/ExportLayers.h"

#include "core/io/Projection.h"
#include "core/io/json/ScenarioJson.h"

namespace roadmend {
namespace {

constexpr auto textField = QMetaType::QString;
constexpr auto wholeField = QMetaType::Int;
constexpr auto realField = QMetaType::Double;

QString asText(const std::string& text)
{
    return QString::fromStdString(text);
}

double inKilometres(double metres)
{
    return std::round(metres) / 1000;
}

QString roadLabel(const Link& link)
{
    return asText(link.number + ' ' + link.name).trimmed();
}

QString nameOfCrew(const Result& result, int crew)
{
    return asText(result.situation->scenario().crews[crew].name);
}

QString nameOfPart(const Situation& situation, PartId part)
{
    const int place = situation.parts()[part].mainPlace;
    return place == none ? QString() : asText(situation.scenario().places[place].name);
}

Shapes::Line lineOfLink(const RoadNetwork& network, LinkId link)
{
    return {network.line(link).begin(), network.line(link).end()};
}

Point middleOfLink(const Result& result, LinkId link)
{
    return pointAlong(result.situation->network().line(link), 0.5);
}

QVariantList lonLatOf(const Projection& projection, Point at)
{
    const std::optional<LonLat> position = projection.toLonLat(at);
    if (!position)
        return {QVariant(), QVariant()};
    return {std::round(position->longitude * 1e6) / 1e6, std::round(position->latitude * 1e6) / 1e6};
}

QString partsReconnectedBy(const Result& result, const Repair& repair)
{
    QStringList names;
    for (const PartId part : repair.reconnects)
        names.append(nameOfPart(*result.situation, part));
    names.removeAll(QString());
    return names.join(", ");
}

/// The status, and the time of reconnection, which is null for a part that has none.
QVariantList fateOfPart(const Result& result, PartId part)
{
    if (const int repair = result.outcome.reconnectedBy[part]; repair != none)
        return {"reconnected", toSeconds(result.outcome.repairs[repair].end)};
    constexpr std::array words{"home", "cut_off", "out_of_reach", "never_connected"};
    return {words[static_cast<int>(result.situation->parts()[part].reach)], QVariant()};
}

} // namespace

ExportLayer routesLayer(const Result& result)
{
    ExportLayer layer{"routes",
                      ExportLayer::Geometry::Line,
                      {{"crew", textField},
                       {"time_s", realField},
                       {"driving_s", realField},
                       {"repair_s", realField},
                       {"waiting_s", realField},
                       {"length_km", realField},
                       {"repairs", wholeField},
                       {"people", realField}}};
    const RoadNetwork& network = result.situation->network();
    for (int crew = 0; crew < std::ssize(result.plan.routes); ++crew) {
        Shapes::Line route;
        for (const Step& step : result.plan.routes[crew]) {
            Shapes::Line line = lineOfLink(network, step.link);
            if (step.from != network.link(step.link).from)
                std::ranges::reverse(line);
            route.insert(route.end(), line.begin() + (route.empty() ? 0 : 1), line.end());
        }
        const CrewOutcome& outcome = result.outcome.crews[crew];
        if (!route.empty())
            layer.rows.push_back(
                {{.lines = {route}},
                 {nameOfCrew(result, crew), toSeconds(outcome.finish), toSeconds(outcome.driving),
                  toSeconds(outcome.repairing), toSeconds(outcome.waiting), inKilometres(outcome.lengthMetres),
                  static_cast<int>(outcome.repairs.size()), outcome.people}});
    }
    return layer;
}

ExportLayer repairsLayer(const Result& result, const Projection& projection)
{
    ExportLayer layer{"repairs",
                      ExportLayer::Geometry::Point,
                      {{"label", textField},
                       {"crew", textField},
                       {"stop", wholeField},
                       {"link", textField},
                       {"road", textField},
                       {"begin_s", realField},
                       {"end_s", realField},
                       {"cost", realField},
                       {"people", realField},
                       {"reconnects", textField},
                       {"longitude", realField},
                       {"latitude", realField}}};
    for (const CrewOutcome& crew : result.outcome.crews) {
        for (const int index : crew.repairs) {
            const Repair& repair = result.outcome.repairs[index];
            const Link& link = result.situation->network().link(repair.link);
            const QString crewName = nameOfCrew(result, repair.crew);
            const Point at = middleOfLink(result, repair.link);
            layer.rows.push_back(
                {{.points = {at}},
                 QVariantList{QStringLiteral("%1 / %2").arg(crewName, QString::number(repair.number)), crewName,
                              repair.number, asText(link.key), roadLabel(link), toSeconds(repair.begin),
                              toSeconds(repair.end), result.situation->scenario().blockageOn(repair.link)->cost,
                              repair.people, partsReconnectedBy(result, repair)} +
                     lonLatOf(projection, at)});
        }
    }
    return layer;
}

ExportLayer blockagesLayer(const Result& result)
{
    ExportLayer layer{"blockages",
                      ExportLayer::Geometry::Line,
                      {{"link", textField},
                       {"road", textField},
                       {"access", textField},
                       {"repair_s", realField},
                       {"cost", realField},
                       {"crew", textField},
                       {"open_s", realField}}};
    const RoadNetwork& network = result.situation->network();
    std::vector<const Repair*> repairOf(network.linkCount());
    for (const Repair& repair : result.outcome.repairs)
        repairOf[repair.link] = &repair;
    for (const Blockage& blockage : result.situation->scenario().blockages) {
        const Link& link = network.link(blockage.link);
        const Repair* repair = repairOf[blockage.link];
        layer.rows.push_back(
            {{.lines = {lineOfLink(network, blockage.link)}},
             {asText(link.key), roadLabel(link), nameOf(blockage.access, accessNames), toSeconds(blockage.repairTime),
              blockage.cost, repair ? nameOfCrew(result, repair->crew) : QVariant(),
              repair ? toSeconds(repair->end) : QVariant()}});
    }
    return layer;
}

ExportLayer partsLayer(const Result& result)
{
    ExportLayer layer{"parts",
                      ExportLayer::Geometry::Lines,
                      {{"name", textField},
                       {"part", wholeField},
                       {"people", realField},
                       {"status", textField},
                       {"joined_s", realField}}};
    const Situation& situation = *result.situation;
    for (PartId part = 0; part < std::ssize(situation.parts()); ++part)
        layer.rows.push_back({{},
                              QVariantList{nameOfPart(situation, part), part + 1, situation.parts()[part].people} +
                                  fateOfPart(result, part)});
    const RoadNetwork& network = situation.network();
    for (LinkId link = 0; link < network.linkCount(); ++link)
        if (const PartId part = situation.partOf(network.link(link).from);
            situation.parts()[part].reach != Reach::Home && !situation.scenario().blockageOn(link))
            layer.rows[part].shapes.lines.push_back(lineOfLink(network, link));
    return layer;
}

ExportLayer placesLayer(const Result& result)
{
    ExportLayer layer{"places",
                      ExportLayer::Geometry::Point,
                      {{"name", textField},
                       {"people", realField},
                       {"part", wholeField},
                       {"status", textField},
                       {"joined_s", realField}}};
    const std::vector<Place>& places = result.situation->scenario().places;
    for (int place = 0; place < std::ssize(places); ++place) {
        const PartId part = result.situation->partOfPlace(place);
        layer.rows.push_back(
            {{.points = {places[place].at}},
             QVariantList{asText(places[place].name), places[place].people, part + 1} + fateOfPart(result, part)});
    }
    return layer;
}

ExportLayer scheduleLayer(const Result& result, const Projection& projection)
{
    ExportLayer layer{"schedule",
                      ExportLayer::Geometry::None,
                      {{"crew", textField},
                       {"step", wholeField},
                       {"action", textField},
                       {"link", textField},
                       {"road", textField},
                       {"length_km", realField},
                       {"waiting_s", realField},
                       {"enter_s", realField},
                       {"leave_s", realField},
                       {"leave_h", realField},
                       {"stop", wholeField},
                       {"people", realField},
                       {"reconnects", textField},
                       {"longitude", realField},
                       {"latitude", realField}}};
    for (int crew = 0; crew < std::ssize(result.plan.routes); ++crew) {
        Millis clock = result.situation->scenario().crews[crew].availableFrom;
        auto nextRepair = result.outcome.crews[crew].repairs.begin();
        int number = 0;
        for (const Step& step : result.plan.routes[crew]) {
            const Link& link = result.situation->network().link(step.link);
            QVariantList values{nameOfCrew(result, crew),
                                ++number,
                                step.repair ? "repair" : "drive",
                                asText(link.key),
                                roadLabel(link),
                                inKilometres(link.lengthMetres),
                                toSeconds(step.enter - clock),
                                toSeconds(step.enter),
                                toSeconds(step.leave),
                                std::round(100 * toHours(step.leave)) / 100};
            if (step.repair) {
                const Repair& repair = result.outcome.repairs[*nextRepair++];
                values += QVariantList{repair.number, repair.people, partsReconnectedBy(result, repair)} +
                          lonLatOf(projection, middleOfLink(result, step.link));
            }
            values.resize(std::ssize(layer.fields));
            layer.rows.push_back({{}, values});
            clock = step.leave;
        }
    }
    return layer;
}

} // namespace roadmend
