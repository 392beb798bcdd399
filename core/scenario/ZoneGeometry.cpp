#include "core/scenario/ZoneGeometry.h"

#include "core/network/SpatialIndex.h"
#include "core/network/building/Crossing.h"
#include "core/scenario/SiteEdits.h"

#include <map>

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

/// Metres along a link's line.
using Span = std::pair<double, double>;

/// The shares of ab that are within `reach` of cd, which some are. The distance is convex along ab.
Span sharesWithin(Point a, Point b, Point c, Point d, double reach)
{
    if (const auto crossing = reach == 0 ? crossingOf(a, b, c, d) : std::nullopt)
        return {crossing->first, crossing->first};
    const auto away = [&](double share) {
        const Point at = interpolate(a, b, share);
        return distance(nearestOnSegment(c, d, at), at);
    };
    constexpr int halvings = 30;
    Span nearest{0, 1};
    for (int step = 0; step < 2 * halvings && away(nearest.first) > reach; ++step) {
        const double third = (nearest.second - nearest.first) / 3;
        if (away(nearest.first + third) < away(nearest.second - third))
            nearest.second -= third;
        else
            nearest.first += third;
    }
    const auto edgeTowards = [&](double outside) {
        double inside = away(outside) <= reach ? outside : nearest.first;
        for (int step = 0; step < halvings && inside != outside; ++step)
            (away((inside + outside) / 2) <= reach ? inside : outside) = (inside + outside) / 2;
        return inside;
    };
    return {edgeTowards(0), edgeTowards(1)};
}

std::map<LinkId, std::vector<Span>> spansNearSpine(const RoadNetwork& network, std::span<const Point> spine,
                                                   double reach)
{
    std::map<LinkId, std::vector<Span>> spans;
    for (std::size_t edge = 1; edge < spine.size(); ++edge) {
        for (const LinkId link : network.index().linksIn(boundsOf(spine.subspan(edge - 1, 2)).grown(reach))) {
            const std::span<const Point> line = network.line(link);
            double passed = 0;
            for (std::size_t i = 1; i < line.size(); ++i) {
                const double metres = distance(line[i - 1], line[i]);
                if (segmentsWithin(spine[edge - 1], spine[edge], line[i - 1], line[i], reach)) {
                    const auto [from, to] = sharesWithin(line[i - 1], line[i], spine[edge - 1], spine[edge], reach);
                    spans[link].emplace_back(passed + from * metres, passed + to * metres);
                }
                passed += metres;
            }
        }
    }
    return spans;
}

/// Between two crossings of its outline, a link is all inside a polygon or all outside.
void addInside(const RoadNetwork& network, const Zone& zone, std::map<LinkId, std::vector<Span>>& spans)
{
    for (const LinkId link : network.index().linksIn(boundsOf(zone.points))) {
        const std::span<const Point> line = network.line(link);
        const double metres = polylineLength(line);
        std::vector<double> marks{0, metres};
        if (const auto crossed = spans.find(link); crossed != spans.end())
            for (const auto& [from, to] : crossed->second)
                marks.insert(marks.end(), {from, to});
        std::ranges::sort(marks);
        for (std::size_t next = 1; next < marks.size(); ++next)
            if (polygonHolds(zone.points,
                             pointAlong(line, metres > 0 ? (marks[next - 1] + marks[next]) / 2 / metres : 0)))
                spans[link].emplace_back(marks[next - 1], marks[next]);
    }
}

} // namespace

bool zoneCovers(const Zone& zone, Point point, double slackMetres)
{
    return !zone.points.empty() && ((zone.shape == ZoneShape::Polygon && polygonHolds(zone.points, point)) ||
                                    nearestOnLine(spineOf(zone), point).distance <= reachOf(zone) + slackMetres);
}

std::vector<LinkStretch> stretchesInZone(const RoadNetwork& network, const Zone& zone)
{
    if (zone.points.empty())
        return {};
    std::map<LinkId, std::vector<Span>> spans = spansNearSpine(network, spineOf(zone), reachOf(zone));
    if (zone.shape == ZoneShape::Polygon)
        addInside(network, zone, spans);

    std::vector<LinkStretch> stretches;
    for (auto& [link, along] : spans) {
        const double metres = std::max(polylineLength(network.line(link)), sameSpotMetres);
        std::ranges::sort(along);
        for (auto span = along.begin(); span != along.end();) {
            auto [from, to] = *span;
            for (; span != along.end() && span->first - to < sameSiteMetres; ++span)
                to = std::max(to, span->second);
            stretches.push_back(to - from < pointSiteMetres
                                    ? stretchAround(network, link, (from + to) / 2 / metres)
                                    : LinkStretch{link, from / metres, std::min(1.0, to / metres)});
        }
    }
    return stretches;
}

} // namespace roadmend
