#pragma once

#include "core/planning/proof/EarliestJoins.h"

namespace roadmend {

/// How soon the parts that most people wait for can be reconnected, in each order. Each needs a repair of its own on
/// its boundary, and the crews have to drive to these and make them one after another.
class LargestParts {
public:
    /// A bit for each of parts().
    using Set = std::uint32_t;

    /// It takes no part where crews rest, help or have a pace of their own.
    LargestParts(const Problem& problem, const EarliestJoins& joins);

    const std::vector<PartId>& parts() const { return m_parts; }
    Set all() const { return (Set{1} << m_parts.size()) - 1; }
    /// The earliest time for the part of index `last`, when the rest of `set` and no other of parts() come before it.
    Millis timeOf(Set set, int last) const { return m_times[set * m_parts.size() + last]; }

private:
    void choose(const Problem& problem, const EarliestJoins& joins);
    void timeOrders(const Problem& problem, const EarliestJoins& joins, const std::vector<TableTime>& repaired);

    std::vector<PartId> m_parts;
    std::vector<Millis> m_times;
};

} // namespace roadmend
