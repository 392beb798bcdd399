#pragma once

#include "core/network/RoadNetwork.h"

namespace roadmend {

/// Shares of a link that differ by less are the same position: a centimetre in ten kilometres.
constexpr double sameShare = 1e-6;

/// A stretch of a link, as shares of its length from its first vertex. Driven backwards, `from` is the greater.
struct LinkStretch {
    LinkId link = none;
    double from = 0;
    double to = 1;

    bool operator==(const LinkStretch&) const = default;
    double low() const { return std::min(from, to); }
    double high() const { return std::max(from, to); }
    double middle() const { return (from + to) / 2; }
    bool isWholeLink() const { return low() == 0 && high() == 1; }
    /// Touching is not overlapping.
    bool overlaps(const LinkStretch& other) const
    {
        return link == other.link && std::min(high(), other.high()) - std::max(low(), other.low()) > sameShare;
    }
};

/// A position on the roads: a node, or else a share of a link strictly between its ends.
struct Spot {
    NodeId node = none;
    LinkId link = none;
    double share = 0;

    bool operator==(const Spot& other) const
    {
        return node == other.node && link == other.link && std::abs(share - other.share) < sameShare;
    }
};

/// Wide enough for coordinates that were rounded when saved.
constexpr double sameSpotMetres = 0.02;

Spot spotOn(const RoadNetwork& network, LinkId link, double share);
/// The node that the point stands on, or else the nearest point of the nearest road.
Spot nearestSpot(const RoadNetwork& network, Point to);
/// Where the link is nearest to the point.
double nearestShare(const RoadNetwork& network, LinkId link, Point to);
Point pointOf(const RoadNetwork& network, const Spot& spot);
Point pointOn(const RoadNetwork& network, LinkId link, double share);
Point middleOf(const RoadNetwork& network, const LinkStretch& stretch);
/// In the stretch's direction.
std::vector<Point> lineOf(const RoadNetwork& network, const LinkStretch& stretch);
double metresOf(const RoadNetwork& network, const LinkStretch& stretch);
/// The times of stretches that make up a link add up to exactly the link's.
Millis travelTimeOf(const RoadNetwork& network, const LinkStretch& stretch);

} // namespace roadmend
