#include "core/planning/search/repairs/moves/MoveContext.h"

namespace roadmend {

bool moveRepairs(MoveContext& context)
{
    const Schedule::Job& job = context.anyJob();
    const Turn from = context.startOfChain(job);
    const Turn to = context.partnerOf(job);
    std::vector<ArcId>& source = context.lists[from.crew];
    std::vector<ArcId>& target = context.lists[to.crew];
    const auto first = source.begin() + from.index;
    const auto last = first + context.runLength(from, context.drawLength());
    const auto gap = target.begin() + to.index;
    if (from.crew != to.crew) {
        target.insert(gap, first, last);
        source.erase(first, last);
    } else if (gap < first) {
        std::rotate(gap, first, last);
    } else if (gap > last) {
        std::rotate(first, last, gap);
    } else {
        return false;
    }
    return true;
}

} // namespace roadmend
