#include "core/network/LinkStretch.h"

#include "core/network/SpatialIndex.h"

namespace roadmend {

Spot spotOn(const RoadNetwork& network, LinkId link, double share)
{
    if (share < sameShare || share > 1 - sameShare)
        return {share < sameShare ? network.link(link).from : network.link(link).to};
    return {none, link, share};
}

Spot nearestSpot(const RoadNetwork& network, Point to)
{
    const NodeId node = network.index().nearestNode(to);
    if (distance(network.node(node), to) <= sameSpotMetres)
        return {node};
    const LinkId link = network.index().nearestLink(to).link;
    return spotOn(network, link, nearestShare(network, link, to));
}

double nearestShare(const RoadNetwork& network, LinkId link, Point to)
{
    const double metres = polylineLength(network.line(link));
    return metres > 0 ? std::min(1.0, nearestOnLine(network.line(link), to).metresAlong / metres) : 0;
}

Point pointOf(const RoadNetwork& network, const Spot& spot)
{
    return spot.node != none ? network.node(spot.node) : pointOn(network, spot.link, spot.share);
}

Point pointOn(const RoadNetwork& network, LinkId link, double share)
{
    return share >= 1 ? network.line(link).back() : pointAlong(network.line(link), share);
}

Point middleOf(const RoadNetwork& network, const LinkStretch& stretch)
{
    return pointOn(network, stretch.link, stretch.middle());
}

std::vector<Point> lineOf(const RoadNetwork& network, const LinkStretch& stretch)
{
    const std::span<const Point> whole = network.line(stretch.link);
    std::vector<Point> line;
    if (stretch.isWholeLink()) {
        line.assign(whole.begin(), whole.end());
    } else {
        const double metres = polylineLength(whole);
        line.push_back(pointOn(network, stretch.link, stretch.low()));
        double passed = 0;
        for (std::size_t vertex = 1; vertex + 1 < whole.size(); ++vertex) {
            passed += distance(whole[vertex - 1], whole[vertex]);
            if (passed > stretch.low() * metres && passed < stretch.high() * metres)
                line.push_back(whole[vertex]);
        }
        line.push_back(pointOn(network, stretch.link, stretch.high()));
    }
    if (stretch.from > stretch.to)
        std::ranges::reverse(line);
    return line;
}

double metresOf(const RoadNetwork& network, const LinkStretch& stretch)
{
    return network.link(stretch.link).lengthMetres * (stretch.high() - stretch.low());
}

Millis travelTimeOf(const RoadNetwork& network, const LinkStretch& stretch)
{
    const auto whole = static_cast<double>(network.link(stretch.link).travelTime);
    return std::llround(whole * stretch.high()) - std::llround(whole * stretch.low());
}

} // namespace roadmend
