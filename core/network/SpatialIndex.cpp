#include "core/network/SpatialIndex.h"

#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace roadmend {
namespace {

namespace bgi = boost::geometry::index;
using TreePoint = boost::geometry::model::point<double, 2, boost::geometry::cs::cartesian>;
using TreeBox = boost::geometry::model::box<TreePoint>;
using LinkEntry = std::pair<TreeBox, LinkId>;
using NodeEntry = std::pair<TreePoint, NodeId>;

TreeBox toTreeBox(const Box& box)
{
    return {{box.minX, box.minY}, {box.maxX, box.maxY}};
}

} // namespace

struct SpatialIndex::Trees {
    bgi::rtree<LinkEntry, bgi::linear<16>> links;
    bgi::rtree<NodeEntry, bgi::linear<16>> nodes;
};

SpatialIndex::SpatialIndex(const RoadNetwork& network) : m_network(network)
{
    std::vector<LinkEntry> links;
    links.reserve(network.linkCount());
    for (LinkId link = 0; link < network.linkCount(); ++link)
        links.emplace_back(toTreeBox(boundsOf(network.line(link))), link);
    std::vector<NodeEntry> nodes;
    nodes.reserve(network.nodeCount());
    for (NodeId node = 0; node < network.nodeCount(); ++node)
        nodes.emplace_back(TreePoint(network.node(node).x, network.node(node).y), node);
    m_trees = std::make_unique<const Trees>(Trees{{links.begin(), links.end()}, {nodes.begin(), nodes.end()}});
}

SpatialIndex::~SpatialIndex() = default;

std::vector<LinkId> SpatialIndex::linksIn(const Box& area) const
{
    std::vector<LinkId> found;
    if (!area.isEmpty())
        m_trees->links.query(
            bgi::intersects(toTreeBox(area)),
            boost::make_function_output_iterator([&found](const LinkEntry& entry) { found.push_back(entry.second); }));
    return found;
}

NearestLink SpatialIndex::nearestLink(Point to, double reachMetres) const
{
    // Any link gives an upper limit on the distance; the nearest one must then meet that square.
    LinkEntry first{{}, none};
    if (m_trees->links.query(bgi::nearest(TreePoint(to.x, to.y), 1), &first) == 0)
        return {};
    const double limit = std::min(reachMetres, nearestOnLine(m_network.line(first.second), to).distance);
    constexpr double roundingMargin = 1e-6;
    NearestLink best;
    for (const LinkId link : linksIn(Box{to.x, to.y, to.x, to.y}.grown(limit + roundingMargin))) {
        const LinePosition position = nearestOnLine(m_network.line(link), to);
        if (position.distance <= reachMetres &&
            std::pair(position.distance, link) < std::pair(best.position.distance, best.link))
            best = {link, position};
    }
    return best;
}

NodeId SpatialIndex::nearestNode(Point to) const
{
    NodeEntry nearest{{}, none};
    m_trees->nodes.query(bgi::nearest(TreePoint(to.x, to.y), 1), &nearest);
    return nearest.second;
}

} // namespace roadmend
