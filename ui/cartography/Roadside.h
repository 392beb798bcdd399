#pragma once

#include "ui/cartography/CrewFocus.h"
#include "ui/cartography/LabelSpace.h"

namespace roadmend {

/// Tells which sites lie so close to the route of the one crew that a map shows that its driver must know of them.
class Roadside {
public:
    Roadside(const MapScene& scene, const MapView& view);

    bool isOfOneCrew() const { return m_oneCrew; }
    /// `spot` is where the site's symbol goes. On a map of all crews, every site counts.
    bool includes(const Site& site, QPointF spot) const;

private:
    CrewFocus m_focus;
    double m_unit;
    LabelSpace m_band;
    bool m_oneCrew = false;
};

} // namespace roadmend
