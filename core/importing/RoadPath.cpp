#include "core/importing/RoadPath.h"

#include <algorithm>
#include <queue>
#include <unordered_map>

namespace roadmend {

double shareOf(const NearestLink& position, const RoadNetwork& network)
{
    const double metres = polylineLength(network.line(position.link));
    return metres > 0 ? std::clamp(position.position.metresAlong / metres, 0.0, 1.0) : 0;
}

std::optional<RoadPath> pathBetween(const RoadNetwork& network, const NearestLink& from, const NearestLink& to,
                                    double mostMetres, const std::function<bool(const Link&)>& allowed)
{
    const double start = shareOf(from, network);
    const double end = shareOf(to, network);
    const Link& first = network.link(from.link);
    const Link& last = network.link(to.link);
    if (from.link == to.link)
        return RoadPath{{{from.link, start, end}}, std::abs(end - start) * first.lengthMetres};

    // The search is short, so it keeps only what it reaches: Boost's would first touch every node.
    std::unordered_map<NodeId, MeasuredStretch> cameBy;
    struct Entry {
        double metres;
        NodeId node;
        MeasuredStretch by;
        bool operator<(const Entry& other) const { return metres > other.metres; }
    };
    std::priority_queue<Entry> queue;
    queue.push({start * first.lengthMetres, first.from, {from.link, start, 0}});
    queue.push({(1 - start) * first.lengthMetres, first.to, {from.link, start, 1}});
    while (!queue.empty() && queue.top().metres <= mostMetres) {
        const Entry here = queue.top();
        queue.pop();
        if (here.node == none) {
            RoadPath path{{here.by}, here.metres};
            while (path.stretches.back().link != from.link) {
                const Link& link = network.link(path.stretches.back().link);
                path.stretches.push_back(cameBy.at(path.stretches.back().from == 0 ? link.from : link.to));
            }
            std::ranges::reverse(path.stretches);
            return path;
        }
        if (!cameBy.try_emplace(here.node, here.by).second)
            continue;
        for (const Arc arc : network.arcs(here.node)) {
            const Link& link = network.link(arc.link);
            const double entry = link.from == here.node ? 0 : 1;
            if (arc.link == to.link)
                queue.push({here.metres + std::abs(end - entry) * last.lengthMetres, none, {to.link, entry, end}});
            else if (arc.link != from.link && allowed(link))
                queue.push({here.metres + link.lengthMetres, arc.to, {arc.link, entry, 1 - entry}});
        }
    }
    return {};
}

} // namespace roadmend
