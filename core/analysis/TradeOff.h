#pragma once

#include "core/planning/Planner.h"

namespace roadmend {

/// The plans found that no other beats in both finishing time and person-hours, fastest first.
/// Method::Paper traces them the paper's way, from the start by population towards the least time.
/// Throws Unplannable and Cancelled.
std::vector<CheckedPlan> findTradeOff(const std::shared_ptr<const Partition>& partition, const Parameters& parameters,
                                      const Task& task = {});

} // namespace roadmend
