#pragma once

#include "ui/cartography/MapScene.h"

#include <unordered_set>

namespace roadmend {

/// What concerns the one crew that a map shows, so that the rest of a large event does not bury its route.
/// On a map of all crews, everything does.
class CrewFocus {
public:
    explicit CrewFocus(const MapScene& scene);

    /// The crew repairs a link into this part, or reconnects it.
    bool worksIn(PartId part) const { return m_everything || m_parts.contains(part); }
    /// The crew drives this link, or passes an end of it.
    bool passes(const Link& link) const
    {
        return m_everything || m_nodes.contains(link.from) || m_nodes.contains(link.to);
    }

private:
    bool m_everything = true;
    std::unordered_set<PartId> m_parts;
    std::unordered_set<NodeId> m_nodes;
};

} // namespace roadmend
