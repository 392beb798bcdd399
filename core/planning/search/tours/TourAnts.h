#pragma once

#include "core/planning/search/tours/TourSpace.h"

namespace roadmend {

/// Adds the groups that the tours lack. The ant that has come least far goes on to a near one, or under the objective
/// People to one with many people for its distance.
Stops extendTours(const TourSpace& space, Stops tours, const Trails& trails, double beta, Random& random);

} // namespace roadmend
