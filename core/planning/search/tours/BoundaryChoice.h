#pragma once

#include "core/planning/search/tours/TourSpace.h"

namespace roadmend {

/// Keeps the order of a crew's parts and picks the best boundary node of each: a shortest path through layers.
void chooseBoundaryNodes(const TourSpace& space, int crew, std::vector<Terminal>& tour);

} // namespace roadmend
