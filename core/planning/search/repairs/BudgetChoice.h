#pragma once

#include "core/planning/search/repairs/LinkChoice.h"

namespace roadmend {

/// The cheapest crossings found that join all wanted parts. With no optional parts they are a minimum spanning
/// tree, and so the cheapest there are.
std::vector<int> cheapestCompleteChoice(const LinkRules& rules);

/// The crossings found that reconnect the most people within the budget.
std::vector<int> bestChoiceWithinBudget(const LinkRules& rules);

/// Takes a few crossings out of the choice.
void removeSome(LinkChoice& choice, Random& random);

} // namespace roadmend
