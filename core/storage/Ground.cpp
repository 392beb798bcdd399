#include "core/storage/Ground.h"

#include "core/network/SpatialIndex.h"
#include "core/scenario/SiteEdits.h"

#include <queue>

namespace roadmend {
namespace {

/// Lengths and positions that agree this well are the same.
constexpr double slackMetres = 2;

void addBetween(std::span<const Point> line, std::vector<Point>& outline)
{
    const auto away = [&](Point point) { return distance(nearestOnSegment(line.front(), line.back(), point), point); };
    const auto farthest = std::ranges::max_element(line, {}, away);
    if (away(*farthest) <= slackMetres) {
        outline.push_back(line.back());
        return;
    }
    addBetween({line.begin(), farthest + 1}, outline);
    addBetween({farthest, line.end()}, outline);
}

/// 0 for going straight on from one stretch into the next, and 2 for turning back.
double turnBetween(const RoadNetwork& network, const LinkStretch& from, const LinkStretch& into)
{
    const auto headingFrom = [&](const LinkStretch& stretch) {
        const double share =
            std::min(1.0, pointSiteMetres / std::max(slackMetres, network.link(stretch.link).lengthMetres));
        const Point a = pointOn(network, stretch.link, stretch.from);
        const Point b = pointOn(network, stretch.link, stretch.from == 0 ? share : 1 - share);
        return std::atan2(b.y - a.y, b.x - a.x);
    };
    return 1 + std::cos(headingFrom({from.link, from.to, from.from}) - headingFrom(into));
}

/// Goes on along the roads for `metres`. At junctions it prefers the pieces of the link `key`, then the same road
/// number, then going straight on; and of such ways, one that ends at a node, as the old link did.
std::vector<LinkStretch> walk(const RoadNetwork& network, const LinkStretch& first, double metres, std::string_view key)
{
    struct Way {
        double doubt;
        std::vector<LinkStretch> stretches;
        double left;
        bool ended;
    };
    constexpr double doubtOfOtherRoad = 2;
    constexpr double doubtOfOpenEnd = 1.5;
    constexpr int mostTries = 5000;
    const double slack = slackMetres + metres / 200;
    const auto isWorse = [](const Way& a, const Way& b) { return a.doubt > b.doubt; };
    std::priority_queue<Way, std::vector<Way>, decltype(isWorse)> ways(isWorse);
    const auto extend = [&](Way way, LinkStretch next, double doubt) {
        const double length = metresOf(network, next);
        way.ended = way.left <= length + slack;
        if (way.left < length - slack) {
            next.to = next.from + (next.to - next.from) * way.left / length;
            doubt += doubtOfOpenEnd;
        }
        way.stretches.push_back(next);
        ways.push({way.doubt + doubt, std::move(way.stretches), way.left - length, way.ended});
    };
    const auto stemOf = [](std::string_view text) { return text.substr(0, text.rfind('/')); };
    extend({0, {}, metres, false}, first, 0);
    for (int tries = 0; !ways.top().ended && tries < mostTries; ++tries) {
        Way way = ways.top();
        ways.pop();
        const LinkStretch last = way.stretches.back();
        const Link& road = network.link(last.link);
        const NodeId node = last.to == 0 ? road.from : road.to;
        for (const Arc arc : network.arcs(node)) {
            const Link& link = network.link(arc.link);
            const LinkStretch next = link.from == node ? LinkStretch{arc.link, 0, 1} : LinkStretch{arc.link, 1, 0};
            if (std::ranges::count(way.stretches, arc.link, &LinkStretch::link) == 0)
                extend(way, next,
                       stemOf(link.key) == stemOf(key)
                           ? 0
                           : turnBetween(network, last, next) + (link.number == road.number ? 0 : doubtOfOtherRoad));
        }
        ways.push({way.doubt + 2 * (doubtOfOtherRoad + doubtOfOpenEnd), std::move(way.stretches), way.left, true});
    }
    return ways.top().stretches;
}

std::vector<LinkStretch> stretchesAlong(const RoadNetwork& network, std::span<const Point> line)
{
    const double metres = polylineLength(line);
    const int steps = std::clamp(static_cast<int>(metres / 5), 1, 4000);
    const double step = metres / steps;
    std::vector<Site> pieces;
    for (int index = 0; index < steps; ++index) {
        const LinkId link = network.index().nearestLink(pointAlong(line, (index + 0.5) / steps), sameRoadMetres).link;
        if (link == none)
            continue;
        const double length = std::max(network.link(link).lengthMetres, sameSpotMetres);
        const auto shareAt = [&](int end) {
            const double share = nearestShare(network, link, pointAlong(line, 1.0 * end / steps));
            const double snap = (end == 0 || end == steps ? slackMetres : step + slackMetres) / length;
            return std::pair(share, std::min(share, 1 - share) < snap ? std::round(share) : share);
        };
        const auto [from, snappedFrom] = shareAt(index);
        const auto [to, snappedTo] = shareAt(index + 1);
        // Along a side road the nearest point hardly moves, and where a loop closes it jumps.
        if (const double moved = std::abs(to - from) * length;
            moved >= 0.45 * std::min(step, length) && moved <= 3 * step + sameRoadMetres)
            placeSite(pieces.emplace_back(), {link, std::min({from, to, snappedFrom, snappedTo}),
                                              std::max({from, to, snappedFrom, snappedTo})});
    }
    std::vector<LinkStretch> stretches;
    for (const Site& piece : mergeSites(network, std::move(pieces)))
        stretches.push_back(piece.stretch());
    const Point middle = pointAlong(line, 0.5);
    if (const LinkId link = network.index().nearestLink(middle, sameRoadMetres).link;
        stretches.empty() && link != none && metres <= sameSiteMetres)
        stretches.push_back(stretchAround(network, link, nearestShare(network, link, middle)));
    return stretches;
}

} // namespace

std::vector<Point> outlineOf(std::span<const Point> line)
{
    std::vector<Point> outline{line.front()};
    addBetween(line, outline);
    return outline;
}

std::vector<Point> lineAround(const RoadNetwork& network, Point middle, double metres, std::string_view key)
{
    const LinkId link = network.index().nearestLink(middle, sameRoadMetres).link;
    if (link == none)
        return {};
    std::vector<Point> line;
    for (const double end : {0.0, 1.0}) {
        std::ranges::reverse(line);
        for (const LinkStretch& stretch :
             walk(network, {link, nearestShare(network, link, middle), end}, metres / 2, key))
            std::ranges::copy(lineOf(network, stretch), std::back_inserter(line));
    }
    return line;
}

std::vector<Site> sitesAlong(const RoadNetwork& network, const Site& site, std::span<const Point> line)
{
    const std::vector<LinkStretch> stretches = stretchesAlong(network, line);
    double metres = 0;
    for (const LinkStretch& stretch : stretches)
        metres += metresOf(network, stretch);
    std::vector<Site> pieces;
    for (const LinkStretch& stretch : stretches) {
        const double share =
            metres > 0 ? metresOf(network, stretch) / metres : 1.0 / static_cast<double>(stretches.size());
        Site& piece = pieces.emplace_back(site);
        placeSite(piece, stretch);
        piece.repairTime = std::llround(share * static_cast<double>(site.repairTime));
        piece.cost *= share;
        piece.volume *= share;
        // A crew can be at work on one site only, and which piece it stands at is not known.
        piece.underWay = site.underWay && stretches.size() == 1;
    }
    return pieces;
}

} // namespace roadmend
