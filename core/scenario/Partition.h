#pragma once

#include "core/network/Components.h"
#include "core/network/CutNetwork.h"
#include "core/network/RoadNetwork.h"
#include "core/scenario/CrewClock.h"
#include "core/scenario/Scenario.h"

namespace roadmend {

using PartId = std::int32_t;

enum class Reach {
    Home,           ///< Holds a gateway or, where there is none, a base.
    CutOff,         ///< Repairs and falling water can join it to a home part.
    OutOfReach,     ///< Only sites that cannot be opened lead to it.
    NeverConnected, ///< No road led to it from a home part before the event either.
    BetweenSites,   ///< Empty road between two sites of a link. It is neither counted nor required.
};

/// A connected piece that is left when the sites are taken out of the roads.
struct Part {
    Reach reach = Reach::CutOff;
    /// A complete plan joins it: it is home, or is cut off with a base, a place that is due or Goal::minPeople.
    bool required = false;
    double people = 0;
    /// Its most populous place, as an index into Scenario::places, or `none`.
    int mainPlace = none;
    /// Of the cut network.
    NodeId firstNode = none;
    /// Equal for parts that sites which can be opened join.
    int region = none;
};

/// Whether any plan can open a site.
enum class Prospect {
    Opens,
    Destroyed,
    NoCrewCan,     ///< No crew works on its kind.
    NoCrewReaches, ///< Those that may repair it cannot get to it.
};

/// A scenario resolved against its network: the parts, and who is in them. Immutable.
/// Its nodes are those of cut(), which has more than network(). With no crew, the main piece's largest part stands in
/// for a base's.
class Partition {
public:
    /// `previous` only saves time: what has not changed since then is not worked out again.
    Partition(std::shared_ptr<const RoadNetwork> network, Scenario scenario, const Partition* previous = nullptr);

    const RoadNetwork& network() const { return *m_network; }
    const std::shared_ptr<const RoadNetwork>& sharedNetwork() const { return m_network; }
    /// The network cut at the sites' ends, and where crews start and are based. Each site is one edge of it.
    const CutNetwork& cut() const { return m_cut; }
    const Scenario& scenario() const { return m_scenario; }

    /// In the order of Reach, so the parts that a plan can reach come first.
    const std::vector<Part>& parts() const { return m_parts; }
    /// Home and cut-off parts: the `parts` of a plan file.
    int reachablePartCount() const { return partCount(Reach::Home) + partCount(Reach::CutOff); }
    int partCount(Reach reach) const;
    double people(Reach reach) const;
    /// Everyone whom the event separates from the home parts, whether or not a repair can help.
    double peopleCutOff() const { return people(Reach::CutOff) + people(Reach::OutOfReach); }
    /// Then any home part will do for a part to be joined to, and they need not be joined to each other.
    bool hasGateways() const
    {
        return !m_scenario.gateways.empty() || m_scenario.goal.reconnectTo == ReconnectTo::Main;
    }

    PartId partOf(NodeId node) const { return m_partOfGroup[groupOf(node)]; }
    /// Inside a site, that of its nearer end.
    PartId partAt(const Spot& spot) const { return partOf(m_cut.nodeNear(spot)); }
    NodeId baseNode(int crew) const { return m_cut.nodeNear(m_baseSpots[crew]); }
    NodeId startNode(int crew) const { return m_cut.nodeNear(m_startSpots[crew]); }
    Point basePoint(int crew) const { return m_cut.node(baseNode(crew)); }
    Point startPoint(int crew) const { return m_cut.node(startNode(crew)); }
    /// The nearest point of the nearest road, whatever the sites.
    const Spot& placeSpot(int place) const { return m_placeSpots[place]; }
    PartId partOfPlace(int place) const { return partAt(m_placeSpots[place]); }

    /// Indices into Scenario::sites, from the link's first vertex on.
    std::span<const int> sitesOn(LinkId link) const;
    /// The first site that overlaps the stretch, or `none`.
    int siteWithin(const LinkStretch& stretch) const;
    EdgeId edgeOf(const Site& site) const { return m_cut.edgeAt(site.link, site.stretch().middle()); }
    /// The parts at its `from` and at its `to`.
    std::pair<PartId, PartId> partsAt(const Site& site) const;
    Prospect prospectOf(int site) const { return m_prospects[site]; }
    bool mayRepair(int crew, const Site& site) const;

    const CrewClock& clockOf(int crew) const { return m_clocks[crew]; }
    /// Zero when the goal does not count repair times.
    Millis repairTime(const Site& site) const { return m_scenario.goal.countRepairTime ? site.repairTime : 0; }
    /// Other crews pass it once its repair has ended, and not once that has begun.
    bool othersWaitFor(const Site& site) const
    {
        return m_scenario.goal.countRepairTime && site.access == Access::Impassable;
    }
    /// Its repair began before time 0, so others pass it even while its crew rests.
    bool isPassableAtOnce(const Site& site) const { return site.underWay && site.needsCrew() && !othersWaitFor(site); }
    double importance(const Site& site) const
    {
        return site.importance.value_or(m_network->link(site.link).importance);
    }

private:
    /// Nodes are in groups that no site divides: the components without the links that have sites, and then each cut.
    int groupOf(NodeId node) const
    {
        return node < m_network->nodeCount() ? m_components.ofNode[node]
                                             : m_components.count + node - m_network->nodeCount();
    }
    void locate(const Partition* previous);
    Spot crewSpot(Point at) const;
    void findParts(const Partition* previous);
    void countPeople();
    void findRegions();
    std::vector<double> metresOfParts() const;
    int pieceOf(const Part& part) const;
    std::vector<PartId> homeParts() const;
    void settleReach();

    std::shared_ptr<const RoadNetwork> m_network;
    Scenario m_scenario;
    CutNetwork m_cut;
    std::vector<int> m_sitesInOrder;
    std::vector<Spot> m_baseSpots;
    std::vector<Spot> m_startSpots;
    std::vector<Spot> m_placeSpots;
    std::vector<Spot> m_gatewaySpots;
    Components m_components;
    std::vector<PartId> m_partOfGroup;
    std::vector<Part> m_parts;
    std::vector<Prospect> m_prospects;
    std::vector<CrewClock> m_clocks;
};

} // namespace roadmend
