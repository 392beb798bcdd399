#include "core/exporting/ExportLayers.h"

#include "core/exporting/SiteNames.h"
#include "core/formats/geo/Projection.h"
#include "core/storage/json/ScenarioJson.h"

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

QString nameOfCrew(const CheckedPlan& plan, int crew)
{
    return asText(plan.partition->scenario().crews[crew].name);
}

QString nameOfPart(const Partition& partition, PartId part)
{
    const int place = partition.parts()[part].mainPlace;
    return place == none ? QString() : asText(partition.scenario().places[place].name);
}

Point arrivalOf(const CheckedPlan& plan, const Step& step)
{
    return pointOn(plan.partition->network(), step.link, step.from);
}

QVariantList lonLatOf(const Projection& projection, Point at)
{
    const std::optional<LonLat> position = projection.toLonLat(at);
    if (!position)
        return {QVariant(), QVariant()};
    return {std::round(position->longitude * 1e6) / 1e6, std::round(position->latitude * 1e6) / 1e6};
}

QString partsReconnectedBy(const CheckedPlan& plan, const Repair& repair)
{
    QStringList names;
    for (const PartId part : repair.reconnects)
        names.append(nameOfPart(*plan.partition, part));
    names.removeAll(QString());
    return names.join(", ");
}

/// The status, and the time of reconnection, which is null for a part that has none.
QVariantList fateOfPart(const CheckedPlan& plan, PartId part)
{
    if (const Reconnection& joined = plan.figures.reconnections[part]; joined.happens())
        return {"reconnected", toSeconds(joined.at)};
    constexpr std::array words{"home", "cut_off", "out_of_reach", "never_connected"};
    return {words[static_cast<int>(plan.partition->parts()[part].reach)], QVariant()};
}

OutputLayer emptyRepairsLayer()
{
    return {"repairs",
            OutputLayer::Geometry::Point,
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
             {"latitude", realField},
             {"site", textField},
             {"kind", textField},
             {"note", textField},
             {"site_id", wholeField}}};
}

OutputLayer emptySitesLayer()
{
    return {"blockages",
            OutputLayer::Geometry::Line,
            {{"link", textField},
             {"road", textField},
             {"access", textField},
             {"repair_s", realField},
             {"cost", realField},
             {"crew", textField},
             {"open_s", realField},
             {"site", textField},
             {"kind", textField},
             {"note", textField},
             {"from", realField},
             {"to", realField},
             {"ready_s", realField},
             {"site_id", wholeField}}};
}

OutputLayer emptyPartsLayer()
{
    return {"parts",
            OutputLayer::Geometry::Lines,
            {{"name", textField},
             {"part", wholeField},
             {"people", realField},
             {"status", textField},
             {"joined_s", realField}}};
}

OutputLayer emptyPlacesLayer()
{
    return {"places",
            OutputLayer::Geometry::Point,
            {{"name", textField},
             {"people", realField},
             {"part", wholeField},
             {"status", textField},
             {"joined_s", realField}}};
}

} // namespace

OutputLayer emptyRoutesLayer()
{
    return {"routes",
            OutputLayer::Geometry::Line,
            {{"crew", textField},
             {"time_s", realField},
             {"driving_s", realField},
             {"repair_s", realField},
             {"waiting_s", realField},
             {"length_km", realField},
             {"repairs", wholeField},
             {"people", realField}}};
}

std::vector<OutputLayer> emptyLayersBesideRoutes()
{
    return {emptyRepairsLayer(), emptySitesLayer(), emptyPartsLayer(), emptyPlacesLayer()};
}

OutputLayer routesLayer(const CheckedPlan& plan)
{
    OutputLayer layer = emptyRoutesLayer();
    const RoadNetwork& network = plan.partition->network();
    for (int crew = 0; crew < std::ssize(plan.routes); ++crew) {
        Shapes::Line route;
        for (const Step& step : plan.routes[crew]) {
            if (step.helps != none)
                continue;
            const Shapes::Line line = lineOf(network, step);
            route.insert(route.end(), line.begin() + (route.empty() ? 0 : 1), line.end());
        }
        const CrewFigures& figures = plan.figures.crews[crew];
        if (!route.empty())
            layer.rows.push_back(
                {{.lines = {route}},
                 {nameOfCrew(plan, crew), toSeconds(figures.finish), toSeconds(figures.driving),
                  toSeconds(figures.repairing), toSeconds(figures.waiting), inKilometres(figures.lengthMetres),
                  static_cast<int>(figures.repairs.size()), figures.people}});
    }
    return layer;
}

OutputLayer repairsLayer(const CheckedPlan& plan, const Projection& projection)
{
    OutputLayer layer = emptyRepairsLayer();
    const QStringList names = SiteNames(*plan.partition).plain();
    for (const CrewFigures& crew : plan.figures.crews) {
        for (const int index : crew.repairs) {
            const Repair& repair = plan.figures.repairs[index];
            const Site& site = plan.partition->scenario().sites[repair.site];
            const Link& link = plan.partition->network().link(site.link);
            const QString crewName = nameOfCrew(plan, repair.crew);
            const Point at = arrivalOf(plan, plan.routes[repair.crew][repair.step]);
            layer.rows.push_back(
                {{.points = {at}},
                 QVariantList{QStringLiteral("%1 / %2").arg(crewName, QString::number(repair.number)), crewName,
                              repair.number, asText(link.key), roadLabel(link), toSeconds(repair.begin),
                              toSeconds(repair.end), site.cost, repair.people, partsReconnectedBy(plan, repair)} +
                     lonLatOf(projection, at) +
                     QVariantList{names[repair.site], asText(site.kind), asText(site.note), site.id}});
        }
    }
    return layer;
}

OutputLayer sitesLayer(const CheckedPlan& plan)
{
    OutputLayer layer = emptySitesLayer();
    const RoadNetwork& network = plan.partition->network();
    const QStringList names = SiteNames(*plan.partition).plain();
    for (int index = 0; index < names.size(); ++index) {
        const Site& site = plan.partition->scenario().sites[index];
        const Link& link = network.link(site.link);
        const int repair = plan.figures.repairOfSite[index];
        const Millis opens = plan.figures.siteOpens[index];
        layer.rows.push_back(
            {{.lines = {lineOf(network, site.stretch())}},
             {asText(link.key), roadLabel(link), nameOf(site.access, accessNames), toSeconds(site.repairTime),
              site.cost, repair != none ? nameOfCrew(plan, plan.figures.repairs[repair].crew) : QVariant(),
              opens < never ? toSeconds(opens) : QVariant(), names[index], asText(site.kind), asText(site.note),
              site.from, site.to, toSeconds(site.readyAt), site.id}});
    }
    return layer;
}

OutputLayer partsLayer(const CheckedPlan& plan)
{
    OutputLayer layer = emptyPartsLayer();
    const Partition& partition = *plan.partition;
    // Stretches between sites come last, and are no parts.
    const int count = static_cast<int>(partition.parts().size()) - partition.partCount(Reach::BetweenSites);
    for (PartId part = 0; part < count; ++part)
        layer.rows.push_back({{},
                              QVariantList{nameOfPart(partition, part), part + 1, partition.parts()[part].people} +
                                  fateOfPart(plan, part)});
    for (EdgeId id = 0; id < partition.cut().edgeCount(); ++id) {
        const CutNetwork::Edge edge = partition.cut().edge(id);
        if (const PartId part = partition.partOf(edge.from);
            part < count && partition.parts()[part].reach != Reach::Home && partition.siteWithin(edge.stretch) == none)
            layer.rows[part].shapes.lines.push_back(lineOf(partition.network(), edge.stretch));
    }
    return layer;
}

OutputLayer placesLayer(const CheckedPlan& plan)
{
    OutputLayer layer = emptyPlacesLayer();
    const std::vector<Place>& places = plan.partition->scenario().places;
    for (int place = 0; place < std::ssize(places); ++place) {
        const PartId part = plan.partition->partOfPlace(place);
        layer.rows.push_back(
            {{.points = {places[place].at}},
             QVariantList{asText(places[place].name), places[place].people, part + 1} + fateOfPart(plan, part)});
    }
    return layer;
}

OutputLayer scheduleLayer(const CheckedPlan& plan, const Projection& projection)
{
    OutputLayer layer{"schedule",
                      OutputLayer::Geometry::None,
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
                       {"latitude", realField},
                       {"site", textField},
                       {"kind", textField},
                       {"note", textField},
                       {"site_id", wholeField}}};
    const QStringList names = SiteNames(*plan.partition).plain();
    for (int crew = 0; crew < std::ssize(plan.routes); ++crew) {
        Millis clock = plan.partition->scenario().crews[crew].availableFrom;
        const CrewClock& working = plan.partition->clockOf(crew);
        auto nextRepair = plan.figures.crews[crew].repairs.begin();
        int number = 0;
        for (const Step& step : plan.routes[crew]) {
            const Link& link = plan.partition->network().link(step.link);
            QVariantList values{nameOfCrew(plan, crew),
                                ++number,
                                step.repair          ? "repair"
                                : step.helps != none ? "help"
                                                     : "drive",
                                asText(link.key),
                                roadLabel(link),
                                inKilometres(metresOf(plan.partition->network(), step)),
                                toSeconds(working.workedBy(step.enter) - working.workedBy(clock)),
                                toSeconds(step.enter),
                                toSeconds(step.leave),
                                std::round(100 * toHours(step.leave)) / 100};
            if (step.repair) {
                const Repair& repair = plan.figures.repairs[*nextRepair++];
                values += QVariantList{repair.number, repair.people, partsReconnectedBy(plan, repair)} +
                          lonLatOf(projection, arrivalOf(plan, step));
            } else if (step.helps != none) {
                values += QVariantList(3) + lonLatOf(projection, arrivalOf(plan, step));
            }
            if (const int index = step.helps != none ? step.helps : plan.partition->siteWithin(step); index != none) {
                const Site& site = plan.partition->scenario().sites[index];
                const QVariantList words{names[index], asText(site.kind), asText(site.note), site.id};
                values.resize(std::ssize(layer.fields) - words.size());
                values += words;
            }
            values.resize(std::ssize(layer.fields));
            layer.rows.push_back({{}, values});
            clock = step.leave;
        }
    }
    return layer;
}

} // namespace roadmend
