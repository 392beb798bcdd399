#pragma once

#include "ui/cartography/Territory.h"

namespace roadmend {

struct PartArea {
    PartId part = none;
    std::shared_ptr<const Territory> territory;
    /// Stands for the part's set of nodes.
    std::uint64_t fingerprint = 0;
};

/// The shaded areas of the parts that the event cuts off. Immutable.
class PartAreas {
public:
    /// Parts that `previous` had too keep their outline, which saves time.
    explicit PartAreas(const Partition& partition, const PartAreas* previous = nullptr);

    const std::vector<PartArea>& all() const { return m_areas; }

private:
    std::shared_ptr<const RoadNetwork> m_network;
    std::vector<PartArea> m_areas;
};

} // namespace roadmend
