#include "sample_data/generator/Storm.h"

#include "core/importing/ClockText.h"
#include "core/scenario/Partition.h"
#include "core/scenario/SiteCatalogue.h"
#include "core/scenario/SiteEdits.h"
#include "sample_data/generator/Chance.h"

#include <map>

namespace roadmend::samples {
namespace {

void addStormCrews(Scenario& scenario)
{
    using Kinds = std::vector<std::string>;
    const Point depot = scenario.places.front().at;
    const Kinds earth{"trees", "mud", "landslide", "rockfall", "washout"};
    scenario.crews = {
        {.name = "Road crew", .base = depot},
        {.name = "Saws", .base = depot, .can = Kinds{"trees"}, .workRate = 1.5, .type = "Saw team"},
        {.name = "Excavator 1", .base = depot, .can = earth, .workRate = 1.5, .driveRate = 0.6, .type = "Excavator"},
        {.name = "Excavator 2", .base = depot, .can = earth, .workRate = 1.5, .driveRate = 0.6, .type = "Excavator"},
        {.name = "Engineers",
         .base = depot,
         .can = Kinds{"bridge", "washout"},
         .driveRate = 0.7,
         .type = "Bridge unit"}};
    for (Crew& crew : scenario.crews)
        crew.shift = Shift{0, 12 * oneHour};
    scenario.crews[1].shift = Shift{0, 16 * oneHour};
}

Site stormSite(const RoadNetwork& network, LinkId link, double share, const std::string& kind, Chance& chance)
{
    Site site{.kind = kind, .timeIsAssumed = true, .accessIsAssumed = true};
    placeSite(site, stretchAround(network, link, share,
                                  kind == "water" ? chance.between(500, 1200) : chance.between(30, 160)));
    if (kind == "landslide" || kind == "washout")
        site.volume = 50 * std::round(chance.between(5, 22));
    if (kind == "bridge")
        site.note = "The far abutment is undercut. Keep vehicles 20 m back.";
    SiteCatalogue::standard().resolve(site);
    if (kind == "water") {
        site.readyAt = oneHour * std::llround(chance.between(20, 44));
        site.timeIsAssumed = false;
    }
    return site;
}

/// Turns each blocked link into a site or two, of a kind that suits its ground.
void damageRoads(Scenario& scenario, const RoadNetwork& network, const std::vector<Exposure>& exposures)
{
    const std::vector<std::string> byRivers{"water", "washout", "water", "bridge", "mud", "washout", "bridge"};
    const std::vector<std::string> onSlopes{"landslide", "trees", "landslide", "rockfall", "landslide"};
    Chance chance(11);
    std::size_t flooded = 0;
    std::size_t slid = 0;
    for (const Site& whole : std::exchange(scenario.sites, {})) {
        const bool byRiver = exposures[whole.link].flood >= exposures[whole.link].landslide;
        const std::string& kind = byRiver ? byRivers[flooded++ % byRivers.size()] : onSlopes[slid++ % onSlopes.size()];
        std::vector<Site> sites{stormSite(network, whole.link, chance.between(0.25, 0.45), kind, chance)};
        if (kind != "water" && chance.between(0, 1) < 0.3)
            sites.push_back(stormSite(network, whole.link, chance.between(0.65, 0.8), "trees", chance));
        addSites(scenario, network, sites);
    }
}

} // namespace

void addMeasures(std::vector<Shape>& roads, int numberField)
{
    std::map<QString, std::vector<Shape*>> byNumber;
    for (Shape& road : roads)
        byNumber[road.values[numberField].toString()].push_back(&road);
    for (auto& [number, left] : byNumber) {
        const auto meetings = [&links = left](Point at) {
            return std::ranges::count_if(
                links, [&](const Shape* link) { return link->points.front() == at || link->points.back() == at; });
        };
        Point at;
        for (int metres = 0; !left.empty();) {
            auto next = std::ranges::find_if(
                left, [&](const Shape* link) { return link->points.front() == at || link->points.back() == at; });
            if (next == left.end()) {
                next = std::ranges::min_element(left, {}, [&](const Shape* link) {
                    return std::min(meetings(link->points.front()), meetings(link->points.back()));
                });
                at = meetings((*next)->points.front()) == 1 ? (*next)->points.front() : (*next)->points.back();
            }
            Shape& link = **next;
            const bool forwards = link.points.front() == at;
            const int before =
                std::exchange(metres, metres + static_cast<int>(std::lround(polylineLength(link.points))));
            link.values += forwards ? QVariantList{before, metres} : QVariantList{metres, before};
            at = forwards ? link.points.back() : link.points.front();
            left.erase(next);
        }
    }
}

void inventStorm(Scenario& scenario, const RoadNetwork& network, const std::vector<Exposure>& exposures)
{
    scenario.title = "Storm in the Averne valley";
    scenario.clock = clockStartingAt("2025-09-15T06:00", "Europe/Prague");
    scenario.goal = {.objective = Objective::People, .minPeople = 1, .reconnectTo = ReconnectTo::Main};
    addStormCrews(scenario);
    inventFlood(scenario, network, exposures, 34, 13);
    damageRoads(scenario, network, exposures);

    Point gate = scenario.places.front().at;
    for (const Link& link : network.links())
        for (const NodeId end : {link.from, link.to})
            if (link.roadClass == RoadClass::Primary && network.node(end).x < gate.x)
                gate = network.node(end);
    scenario.gateways.push_back({"Road to the coast", gate});

    const Partition partition({std::shared_ptr<void>(), &network}, scenario);
    std::vector<Part> cutOff;
    std::ranges::copy_if(partition.parts(), std::back_inserter(cutOff),
                         [](const Part& part) { return part.reach == Reach::CutOff && part.mainPlace != none; });
    std::ranges::stable_sort(cutOff, std::greater(), &Part::people);
    const Place host = scenario.places[cutOff.at(2).mainPlace];
    scenario.places.push_back({host.name + " hospital", {host.at.x + 60, host.at.y + 60}, 0, 30 * oneHour});
}

} // namespace roadmend::samples
