#include "ui/cartography/PartAreas.h"

#include <QHash>

#include <unordered_map>

namespace roadmend {

PartAreas::PartAreas(const Partition& partition, const PartAreas* previous) : m_network(partition.sharedNetwork())
{
    const PartId first = partition.partCount(Reach::Home);
    const int count = partition.partCount(Reach::CutOff) + partition.partCount(Reach::OutOfReach);
    std::vector<std::vector<NodeId>> nodes(count);
    for (NodeId node = 0; node < partition.cut().nodeCount(); ++node)
        if (const int index = partition.partOf(node) - first; index >= 0 && index < count)
            nodes[index].push_back(node);

    std::unordered_map<std::uint64_t, const PartArea*> known;
    if (previous && previous->m_network == m_network)
        for (const PartArea& area : previous->m_areas)
            known.emplace(area.fingerprint, &area);

    for (int index = 0; index < count; ++index) {
        // Cuts are renumbered by each edit, so they count by their position.
        const auto cuts = std::ranges::lower_bound(nodes[index], m_network->nodeCount());
        std::size_t fingerprint = qHashBits(nodes[index].data(), (cuts - nodes[index].begin()) * sizeof(NodeId));
        for (const NodeId cut : std::span(cuts, nodes[index].end()))
            fingerprint = qHashMulti(fingerprint, partition.cut().spotOf(cut).link, partition.cut().spotOf(cut).share);
        if (const auto found = known.find(fingerprint); found != known.end())
            m_areas.push_back({first + index, found->second->territory, fingerprint});
        else
            m_areas.push_back({first + index, std::make_shared<const Territory>(findTerritory(partition, nodes[index])),
                               fingerprint});
    }
}

} // namespace roadmend
