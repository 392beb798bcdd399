#include "core/planning/search/repairs/moves/MoveContext.h"

namespace roadmend {

bool reverseRepairs(MoveContext& context)
{
    const Turn turn = context.turnOf(context.anyJob());
    std::vector<ArcId>& list = context.lists[turn.crew];
    const auto [first, last] = std::minmax({turn.index, context.random.below(list.size())});
    std::reverse(list.begin() + first, list.begin() + last + 1);
    // Most repairs can be begun from one end only, and keep it whatever the order.
    if (first == last || context.random.chance(0.2))
        std::transform(list.begin() + first, list.begin() + last + 1, list.begin() + first, reversed);
    return true;
}

} // namespace roadmend
