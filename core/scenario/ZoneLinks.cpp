#include "core/scenario/ZoneLinks.h"

#include "core/network/SpatialIndex.h"

namespace roadmend {
namespace {

double sideOfLine(Point a, Point b, Point p)
{
    return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

bool segmentsWithin(Point a, Point b, Point c, Point d, double reach)
{
    if (sideOfLine(a, b, c) * sideOfLine(a, b, d) < 0 && sideOfLine(c, d, a) * sideOfLine(c, d, b) < 0)
        return true;
    const auto near = [reach](Point from, Point to, Point p) {
        return distance(nearestOnSegment(from, to, p), p) <= reach;
    };
    return near(a, b, c) || near(a, b, d) || near(c, d, a) || near(c, d, b);
}

bool polygonHolds(std::span<const Point> ring, Point p)
{
    // By winding number, so that a lasso that overlaps its own start has no hole there.
    int winding = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point a = ring[i];
        const Point b = ring[(i + 1) % ring.size()];
        if ((a.y > p.y) != (b.y > p.y) && (sideOfLine(a, b, p) > 0) == (b.y > a.y))
            winding += b.y > a.y ? 1 : -1;
    }
    return winding != 0;
}

/// The line that the zone's reach is measured from. It has at least two points.
std::vector<Point> spineOf(const Zone& zone)
{
    std::vector<Point> spine = zone.shape == ZoneShape::Circle ? std::vector{zone.points.front()} : zone.points;
    if (zone.shape == ZoneShape::Polygon || spine.size() == 1)
        spine.push_back(zone.points.front());
    return spine;
}

double reachOf(const Zone& zone)
{
    return zone.shape == ZoneShape::Circle || zone.shape == ZoneShape::Corridor ? zone.radiusMetres : 0;
}

void blockOpenLinks(Scenario& scenario, const Zone& zone, std::span<const LinkId> links)
{
    std::vector<Site> added;
    for (const LinkId link : links)
        if (!scenario.siteOn(link))
            added.push_back({.link = link, .repairTime = zone.repairTime, .access = zone.access, .zone = zone.id});
    scenario.block(std::move(added));
}

/// Hands each of the zone's sites to the zone that touches it now, or else reopens it.
void releaseLinks(Scenario& scenario, const RoadNetwork& network, int id, std::span<const LinkId> kept)
{
    const auto isLoose = [&](const Site& site) {
        return site.zone == id && !std::ranges::binary_search(kept, site.link);
    };
    for (const Zone& other : scenario.zones) {
        if (other.id == id || std::ranges::none_of(scenario.sites, isLoose))
            continue;
        const std::vector<LinkId> touched = linksInZone(network, other);
        for (Site& site : scenario.sites)
            if (isLoose(site) && std::ranges::binary_search(touched, site.link))
                site = {.link = site.link, .repairTime = other.repairTime, .access = other.access, .zone = other.id};
    }
    std::erase_if(scenario.sites, isLoose);
}

} // namespace

bool zoneCovers(const Zone& zone, Point point, double slackMetres)
{
    return !zone.points.empty() && ((zone.shape == ZoneShape::Polygon && polygonHolds(zone.points, point)) ||
                                    nearestOnLine(spineOf(zone), point).distance <= reachOf(zone) + slackMetres);
}

std::vector<LinkId> linksInZone(const RoadNetwork& network, const Zone& zone)
{
    if (zone.points.empty())
        return {};
    const std::vector<Point> spine = spineOf(zone);
    const double reach = reachOf(zone);
    std::vector<bool> touched(network.linkCount());
    std::vector<LinkId> links;
    const auto add = [&](LinkId link) {
        touched[link] = true;
        links.push_back(link);
    };
    for (std::size_t edge = 1; edge < spine.size(); ++edge) {
        const Box near = boundsOf(std::span(spine).subspan(edge - 1, 2)).grown(reach);
        for (const LinkId link : network.index().linksIn(near)) {
            const std::span<const Point> line = network.line(link);
            for (std::size_t i = 1; i < line.size() && !touched[link]; ++i)
                if (segmentsWithin(spine[edge - 1], spine[edge], line[i - 1], line[i], reach))
                    add(link);
        }
    }
    if (zone.shape == ZoneShape::Polygon)
        for (const LinkId link : network.index().linksIn(boundsOf(spine)))
            if (!touched[link] && polygonHolds(zone.points, network.line(link).front()))
                add(link);
    std::ranges::sort(links);
    return links;
}

int addZone(Scenario& scenario, const RoadNetwork& network, Zone zone)
{
    zone.id = scenario.zones.empty() ? 1 : std::ranges::max_element(scenario.zones, {}, &Zone::id)->id + 1;
    blockOpenLinks(scenario, zone, linksInZone(network, zone));
    scenario.zones.push_back(std::move(zone));
    return scenario.zones.back().id;
}

void reshapeZone(Scenario& scenario, const RoadNetwork& network, const Zone& zone)
{
    const auto old = std::ranges::find(scenario.zones, zone.id, &Zone::id);
    if (old == scenario.zones.end())
        return;
    const std::vector<LinkId> now = linksInZone(network, zone);
    std::vector<LinkId> gained;
    std::ranges::set_difference(now, linksInZone(network, *old), std::back_inserter(gained));
    *old = zone;
    releaseLinks(scenario, network, zone.id, now);
    blockOpenLinks(scenario, zone, gained);
}

void removeZone(Scenario& scenario, const RoadNetwork& network, int id)
{
    std::erase_if(scenario.zones, [id](const Zone& zone) { return zone.id == id; });
    releaseLinks(scenario, network, id, {});
}

} // namespace roadmend
