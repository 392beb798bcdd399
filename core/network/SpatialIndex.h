#pragma once

#include "core/network/RoadNetwork.h"

namespace roadmend {

struct NearestLink {
    LinkId link = none;
    LinePosition position;
};

/// Finds roads by position. Safe to query from several threads.
class SpatialIndex {
public:
    explicit SpatialIndex(const RoadNetwork& network);
    ~SpatialIndex();

    /// The links whose bounding boxes meet `area`, in no particular order.
    std::vector<LinkId> linksIn(const Box& area) const;
    /// `none` when no link is within `reachMetres`.
    NearestLink nearestLink(Point to, double reachMetres = std::numeric_limits<double>::infinity()) const;
    /// `none` only in an empty network.
    NodeId nearestNode(Point to) const;

private:
    struct Trees;
    const RoadNetwork& m_network;
    std::unique_ptr<const Trees> m_trees;
};

} // namespace roadmend
