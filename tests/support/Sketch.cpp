#include "tests/support/Sketch.h"

namespace roadmend::test {

std::shared_ptr<const RoadNetwork> sketchNetwork(const std::vector<Point>& nodes, const std::vector<SketchLink>& links)
{
    NetworkData data;
    data.nodes = nodes;
    for (const SketchLink& link : links) {
        const Point line[] = {nodes[link.from], nodes[link.to]};
        data.addLink({.from = link.from,
                      .to = link.to,
                      .travelTime = fromSeconds(link.seconds),
                      .lengthMetres = polylineLength(line),
                      .key = std::to_string(data.links.size() + 1)},
                     line);
    }
    return std::make_shared<const RoadNetwork>(std::move(data));
}

} // namespace roadmend::test
