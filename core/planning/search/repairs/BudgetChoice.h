#pragma once

#include "core/planning/search/repairs/LinkChoice.h"

namespace roadmend {

/// The cheapest repairs found that complete a plan. Where all parts are required and all crews are alike, they are a
/// minimum spanning tree, and so the cheapest there are.
std::vector<int> cheapestCompleteChoice(const Problem& problem);

/// The repairs found that reconnect the most within the budget. Throws Unplannable when the pinned repairs and the
/// crews' ways home alone cost more.
std::vector<int> bestChoiceWithinBudget(const Problem& problem);

} // namespace roadmend
