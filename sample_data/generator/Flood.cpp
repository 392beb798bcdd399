#include "sample_data/generator/Flood.h"

#include "core/network/Components.h"
#include "core/network/LinkStretch.h"
#include "core/scenario/Partition.h"
#include "sample_data/generator/Chance.h"

#include <numeric>
#include <set>

namespace roadmend::samples {
namespace {

NodeId nearerEnd(const RoadNetwork& network, Point at)
{
    const Spot spot = nearestSpot(network, at);
    return spot.node != none ? spot.node : spot.share < 0.5 ? network.link(spot.link).from : network.link(spot.link).to;
}

struct Pocket {
    double merit = 0;
    Point seed;
    std::vector<LinkId> rim;
};

/// Grows a set of nodes from `seed`, always across the least exposed link, and notes each state with few links
/// leading out of it.
void collectPockets(const RoadNetwork& network, const std::vector<Exposure>& exposures,
                    const std::vector<double>& peopleAt, NodeId seed, NodeId base, std::vector<Pocket>& pockets)
{
    std::set<NodeId> inside;
    std::set<LinkId> rim;
    double people = 0;
    for (NodeId node = seed; node != base && inside.size() < 45;) {
        inside.insert(node);
        people += peopleAt[node];
        for (const Arc arc : network.arcs(node))
            if (!rim.insert(arc.link).second)
                rim.erase(arc.link);
        double exposure = 0;
        for (const LinkId link : rim)
            exposure += exposures[link].worst() / static_cast<double>(rim.size());
        if (people > 0 && rim.size() <= 6)
            pockets.push_back({std::sqrt(exposure) * static_cast<double>(inside.size()) / std::pow(rim.size(), 1.25),
                               network.node(seed),
                               {rim.begin(), rim.end()}});
        const Link& safest =
            network.link(std::ranges::min(rim, {}, [&](LinkId link) { return exposures[link].worst(); }));
        node = inside.contains(safest.from) ? safest.to : safest.from;
    }
}

/// Zero when a part would have nobody in it.
int populatedParts(const RoadNetwork& network, const std::vector<LinkId>& blocked, const std::vector<double>& peopleAt)
{
    const Components parts = findComponents(network, blocked);
    std::vector<double> people(parts.count);
    for (NodeId node = 0; node < network.nodeCount(); ++node)
        people[parts.ofNode[node]] += peopleAt[node];
    return std::ranges::min(people) > 0 ? parts.count : 0;
}

Site damageOn(LinkId link, const Link& road, Exposure exposure, Chance& chance)
{
    const bool flooded = exposure.flood >= exposure.landslide;
    const double hours = (flooded ? chance.between(0.5, 3) : chance.between(1.5, 5)) + road.lengthMetres / 2500;
    const double costPerHour = road.roadClass <= RoadClass::Secondary ? 5200 : 3100;
    return {.link = link,
            .repairTime = std::llround(hours * 4) * 15 * oneMinute,
            .access = chance.between(0, 1) < (flooded ? 0.45 : 0.75) ? Access::Impassable : Access::Bypassable,
            .cost = 500 * std::round(hours * costPerHour * chance.between(0.7, 1.5) / 500)};
}

} // namespace

void inventFlood(Scenario& scenario, const RoadNetwork& network, const std::vector<Exposure>& exposures,
                 int blockedCount, int partCount)
{
    std::vector<double> peopleAt(network.nodeCount());
    for (const Place& place : scenario.places)
        peopleAt[nearerEnd(network, place.at)] += place.people;
    const NodeId base = nearerEnd(network, scenario.crews.front().base);
    std::vector<Pocket> pockets;
    for (NodeId seed = 0; seed < network.nodeCount(); ++seed)
        collectPockets(network, exposures, peopleAt, seed, base, pockets);
    std::ranges::stable_sort(pockets, std::greater{}, &Pocket::merit);

    std::vector<LinkId> blocked;
    int parts = 1;
    const auto tryBlocking = [&](const std::vector<LinkId>& links, int wantedParts, int allowedCount) {
        std::set<LinkId> united(blocked.begin(), blocked.end());
        united.insert(links.begin(), links.end());
        const std::vector<LinkId> trial(united.begin(), united.end());
        if (std::ssize(trial) <= allowedCount && populatedParts(network, trial, peopleAt) == wantedParts) {
            blocked = trial;
            parts = wantedParts;
        }
    };
    constexpr int loneSites = 5;
    std::vector<Point> chosen;
    for (const Pocket& pocket : pockets) {
        // A pocket inside another would only split it again and again.
        const auto shared =
            std::ranges::count_if(pocket.rim, [&](LinkId link) { return std::ranges::binary_search(blocked, link); });
        const bool crowded =
            std::ranges::any_of(chosen, [&](Point other) { return distance(other, pocket.seed) < 6500; });
        if (parts < partCount && !crowded && 2 * shared < std::ssize(pocket.rim))
            tryBlocking(pocket.rim, parts + 1, blockedCount - loneSites - 2 * (partCount - parts - 1));
        chosen.resize(parts - 1, pocket.seed);
    }
    std::vector<LinkId> mostFlooded(network.linkCount());
    std::iota(mostFlooded.begin(), mostFlooded.end(), 0);
    std::ranges::stable_sort(mostFlooded, std::greater{}, [&](LinkId link) { return exposures[link].flood; });
    const std::vector<LinkId> cutting = blocked;
    for (const LinkId link : mostFlooded) {
        const auto isClose = [&](LinkId other) {
            return distance(network.line(other).front(), network.line(link).front()) < 3500;
        };
        if (std::ranges::none_of(blocked, isClose))
            tryBlocking({link}, parts, blockedCount);
    }

    Chance chance(5);
    int bridgesToLose = 2;
    for (const LinkId link : blocked) {
        scenario.sites.push_back(damageOn(link, network.link(link), exposures[link], chance));
        // Only where there is a way round, so that every part can be reconnected.
        if (!std::ranges::binary_search(cutting, link) && bridgesToLose-- > 0)
            scenario.sites.back() = {.link = link, .access = Access::Destroyed};
    }
}

} // namespace roadmend::samples
