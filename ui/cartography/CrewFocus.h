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
    /// The crew drives this site, or passes a junction that leads straight to it.
    bool passes(const Site& site) const;

private:
    bool m_everything = true;
    const CutNetwork* m_cut = nullptr;
    std::unordered_set<PartId> m_parts;
    std::unordered_set<NodeId> m_nodes;
};

} // namespace roadmend
