#pragma once

#include "core/event/Orders.h"
#include "core/planning/Plan.h"
#include "core/scenario/Partition.h"

namespace roadmend {

enum class Extent {
    Papers, ///< What the crews know of.
    Whole,  ///< The rest of the plan too.
};

/// For each crew, the steps that its orders still have for it, from where it stands. Only its jobs have times: the
/// planned ones, on the partition's clock. A crew that is not on its way takes the quickest to its next job, and its
/// steps end where it has none.
std::vector<Route> itinerariesOf(const Partition& partition, const Orders& orders, Extent extent);

/// The job is yet to be done as the scenario stands, if it is not done already. Gives the index of its site, or `none`.
int siteToWorkOn(const Scenario& scenario, int crew, const Assignment& job);

} // namespace roadmend
