#include "core/planning/search/repairs/moves/MoveContext.h"

namespace roadmend {

bool reverseRepairs(MoveContext& context)
{
    const Turn turn = context.turnOf(context.anyJob());
    std::vector<ArcId>& list = context.lists[turn.crew];
    const auto [first, last] = std::minmax({turn.index, context.random.below(list.size())});
    std::reverse(list.begin() + first, list.begin() + last + 1);
    if (first == last || context.random.chance(RepairTuning::turnedRunShare))
        std::transform(list.begin() + first, list.begin() + last + 1, list.begin() + first, reversed);
    return true;
}

} // namespace roadmend
