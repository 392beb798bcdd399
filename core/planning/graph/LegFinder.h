#pragma once

#include "core/planning/Plan.h"
#include "core/scenario/Partition.h"

namespace roadmend {

/// Fills in the real links between two stops, by earliest arrival. Blocked links are closed until opened.
class LegFinder {
public:
    explicit LegFinder(const Partition& partition);
    ~LegFinder();

    /// Crews may enter the link from `time` on.
    void open(LinkId link, Millis time);
    void closeBlockedLinks();
    /// Opens, from time 0, every link that is not destroyed.
    void openRepairableLinks();

    /// Appends the steps to `route` and returns the time of arrival.
    Millis drive(NodeId from, NodeId to, Millis departure, Route& route);

private:
    struct Graph;
    const Partition& m_partition;
    std::unique_ptr<Graph> m_graph;
};

} // namespace roadmend
