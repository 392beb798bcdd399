#pragma once

#include "core/planning/Plan.h"
#include "core/planning/rules/Pace.h"
#include "core/scenario/Partition.h"

namespace roadmend {

/// Fills in the real roads between two nodes of the cut network, by earliest arrival. Sites are closed until opened.
class LegFinder {
public:
    explicit LegFinder(const Partition& partition);
    ~LegFinder();

    /// Crews may enter the edge from `time` on.
    void open(EdgeId edge, Millis time);
    /// Leaves only what clears by itself.
    void closeSites();
    /// Opens, from time 0, every site that a plan can open.
    void openAllSites();

    /// Appends the steps to `route`. The departure and the returned arrival are in the pace's ticks.
    Millis drive(NodeId from, NodeId to, Millis departure, Route& route, const Pace& pace = {});

private:
    struct Graph;
    const Partition& m_partition;
    std::unique_ptr<Graph> m_graph;
};

} // namespace roadmend
