#pragma once

#include "core/network/RoadNetwork.h"
#include "core/scenario/Scenario.h"

namespace roadmend {

using PartId = std::int32_t;

enum class Reach {
    Home,           ///< Holds a base.
    CutOff,         ///< Repairs can join it to a base.
    OutOfReach,     ///< Only destroyed links lead to it.
    NeverConnected, ///< No road led to it from a base before the event either.
};

/// A connected piece that is left when the blocked links are removed.
struct Part {
    Reach reach = Reach::CutOff;
    /// A complete plan joins it: it is home, or cut off with at least Goal::minPeople.
    bool required = false;
    double people = 0;
    /// Its most populous place, as an index into Scenario::places, or `none`.
    int mainPlace = none;
    NodeId firstNode = none;
    /// Equal for parts that links which are not destroyed can join.
    int region = none;
};

/// A scenario resolved against its network: the parts, and who is in them. Immutable.
/// With no crew, the largest part of the main piece stands in for home.
class Partition {
public:
    /// `previous` only saves time: places that have not moved keep the node found there.
    Partition(std::shared_ptr<const RoadNetwork> network, Scenario scenario, const Partition* previous = nullptr);

    const RoadNetwork& network() const { return *m_network; }
    const std::shared_ptr<const RoadNetwork>& sharedNetwork() const { return m_network; }
    const Scenario& scenario() const { return m_scenario; }

    /// In the order of Reach, so the parts that a plan can reach come first.
    const std::vector<Part>& parts() const { return m_parts; }
    /// Home and cut-off parts: the `parts` of a plan file.
    int reachablePartCount() const { return partCount(Reach::Home) + partCount(Reach::CutOff); }
    int partCount(Reach reach) const;
    double people(Reach reach) const;
    /// Everyone whom the event separates from the bases, whether or not a repair can help.
    double peopleCutOff() const { return people(Reach::CutOff) + people(Reach::OutOfReach); }

    PartId partOf(NodeId node) const { return m_partOfNode[node]; }
    NodeId baseNode(int crew) const { return m_baseNodes[crew]; }
    NodeId startNode(int crew) const { return m_startNodes[crew]; }
    NodeId placeNode(int place) const { return m_placeNodes[place]; }
    PartId partOfPlace(int place) const { return partOf(placeNode(place)); }

    /// Zero when the goal does not count repair times.
    Millis repairTime(const Site& site) const { return m_scenario.goal.countRepairTime ? site.repairTime : 0; }
    double importance(const Site& site) const
    {
        return site.importance.value_or(m_network->link(site.link).importance);
    }

private:
    void attachMarkers(const Partition* previous);
    void findParts();
    void countPeople();

    std::shared_ptr<const RoadNetwork> m_network;
    Scenario m_scenario;
    std::vector<Part> m_parts;
    std::vector<PartId> m_partOfNode;
    std::vector<NodeId> m_baseNodes;
    std::vector<NodeId> m_startNodes;
    std::vector<NodeId> m_placeNodes;
};

/// The node that a place belongs to: the one it stands on, or else the nearer end of the nearest road.
NodeId nodeOfPlace(const RoadNetwork& network, Point at);

} // namespace roadmend
