#pragma once

#include "core/planning/Planner.h"

namespace roadmend {

/// A plan for each number of crews from 1 to `most`. The scenario's crews are taken in order, and further ones
/// repeat their bases in turn. A limit of seconds is shared among the plans. Throws Unplannable and Cancelled.
std::vector<Result> planForEachCrewCount(const Situation& situation, int most, const Parameters& parameters,
                                         const Task& task = {});

} // namespace roadmend
