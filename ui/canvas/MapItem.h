#pragma once

#include "core/network/RoadNetwork.h"

namespace roadmend {

/// Something on the map that can be clicked.
struct MapItem {
    enum class Kind { Nothing, Base, Place, Site, Route, Zone, Part, NewPlace };

    Kind kind = Kind::Nothing;
    /// Of the place, site or part; a crew for a base or a route; a zone's id.
    int index = none;
    Point at;
};

} // namespace roadmend
