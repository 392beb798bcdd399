#include "core/analysis/WeakLinks.h"

namespace roadmend {
namespace {

/// A depth-first forest. Boost.Graph's biconnected components give neither this order nor the subtrees that are summed.
struct DepthFirstForest {
    std::vector<NodeId> order;
    std::vector<int> position;
    std::vector<LinkId> parentLink;

    explicit DepthFirstForest(const RoadNetwork& network) : position(network.nodeCount(), none), parentLink(position)
    {
        std::vector<Arc> stack;
        for (NodeId root = 0; root < network.nodeCount(); ++root) {
            for (stack.push_back({root, none}); !stack.empty();) {
                const Arc arc = stack.back();
                stack.pop_back();
                if (position[arc.to] != none)
                    continue;
                position[arc.to] = static_cast<int>(order.size());
                parentLink[arc.to] = arc.link;
                order.push_back(arc.to);
                stack.insert(stack.end(), network.arcs(arc.to).begin(), network.arcs(arc.to).end());
            }
        }
    }
};

struct Side {
    double people = 0;
    double lengthMetres = 0;
    int mainPlace = none;
};

} // namespace

std::vector<WeakLink> findWeakLinks(const Partition& partition)
{
    const RoadNetwork& network = partition.network();
    const std::vector<Place>& places = partition.scenario().places;
    const auto add = [&places](Side& side, const Side& more) {
        side.people += more.people;
        side.lengthMetres += more.lengthMetres;
        if (more.mainPlace != none &&
            (side.mainPlace == none || places[more.mainPlace].people > places[side.mainPlace].people))
            side.mainPlace = more.mainPlace;
    };

    const auto nodeOfPlace = [&](int place) {
        const Spot& spot = partition.placeSpot(place);
        return spot.node != none   ? spot.node
               : spot.share <= 0.5 ? network.link(spot.link).from
                                   : network.link(spot.link).to;
    };

    // A subtree is a run in the depth-first order, and the rest of its piece is what comes before and after that run.
    const DepthFirstForest forest(network);
    const int count = network.nodeCount();
    std::vector<Side> below(count);
    for (int place = 0; place < std::ssize(places); ++place)
        add(below[forest.position[nodeOfPlace(place)]], {places[place].people, 0, place});
    for (const Link& link : network.links())
        for (const NodeId end : {link.from, link.to})
            below[forest.position[end]].lengthMetres += link.lengthMetres / 2;
    const auto startsPiece = [&](int at) { return at == count || forest.parentLink[forest.order[at]] == none; };
    std::vector<Side> before(count + 1);
    std::vector<Side> from(count + 1);
    for (int at = 1; at < count; ++at)
        if (!startsPiece(at))
            add(before[at] = before[at - 1], below[at - 1]);
    for (int at = count - 1; at >= 0; --at)
        if (!startsPiece(at))
            add(from[at] = from[at + 1], below[at]);

    std::vector<WeakLink> weak;
    std::vector<int> highestReach(count, count);
    std::vector<int> size(count, 1);
    for (int at = count - 1; at >= 0; --at) {
        const NodeId node = forest.order[at];
        const LinkId link = forest.parentLink[node];
        if (link == none)
            continue;
        for (const Arc arc : network.arcs(node))
            if (arc.link != link)
                highestReach[at] = std::min(highestReach[at], forest.position[arc.to]);
        if (highestReach[at] >= at) {
            Side rest = before[at];
            add(rest, from[at + size[at]]);
            const Side lost = std::min(below[at], rest, [](const Side& a, const Side& b) {
                return std::pair(a.people, a.lengthMetres) < std::pair(b.people, b.lengthMetres);
            });
            weak.push_back({link, lost.people, std::max(0.0, lost.lengthMetres - network.link(link).lengthMetres / 2),
                            lost.mainPlace});
        }
        const int parent = forest.position[network.link(link).otherEnd(node)];
        highestReach[parent] = std::min(highestReach[parent], highestReach[at]);
        size[parent] += size[at];
        add(below[parent], below[at]);
    }
    std::ranges::sort(weak, {},
                      [](const WeakLink& one) { return std::tuple(-one.people, -one.lengthMetres, one.link); });
    return weak;
}

} // namespace roadmend
