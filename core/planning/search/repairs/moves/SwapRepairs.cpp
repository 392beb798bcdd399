#include "core/planning/search/repairs/moves/MoveContext.h"

namespace roadmend {
namespace {

/// Swaps `countA` repairs from `a` on with `countB` from `b` on, in the lists of two crews.
void swapRuns(Stops& lists, Turn a, int countA, Turn b, int countB)
{
    if (countA > countB) {
        std::swap(a, b);
        std::swap(countA, countB);
    }
    const auto firstA = lists[a.crew].begin() + a.index;
    const auto firstB = lists[b.crew].begin() + b.index;
    std::swap_ranges(firstA, firstA + countA, firstB);
    lists[a.crew].insert(firstA + countA, firstB + countA, firstB + countB);
    lists[b.crew].erase(firstB + countA, firstB + countB);
}

int repairsFrom(const Stops& lists, Turn turn)
{
    return static_cast<int>(lists[turn.crew].size()) - turn.index;
}

} // namespace

bool swapRepairs(MoveContext& context)
{
    const Schedule::Job& job = context.anyJob();
    const Turn a = context.startOfChain(job);
    const Turn b = context.partnerOf(job);
    if (repairsFrom(context.lists, b) == 0)
        return false;
    if (a.crew == b.crew) {
        std::swap(context.lists[a.crew][a.index], context.lists[b.crew][b.index]);
        return a.index != b.index;
    }
    const auto runLength = [&](Turn turn) { return context.runLength(turn, context.drawLength()); };
    const int countA = runLength(a);
    swapRuns(context.lists, a, countA, b, runLength(b));
    return true;
}

bool swapRemainders(MoveContext& context)
{
    const Schedule::Job& job = context.anyJob();
    const Turn a = context.turnOf(job);
    const Turn b = context.partnerOf(job);
    if (a.crew == b.crew)
        return false;
    swapRuns(context.lists, a, repairsFrom(context.lists, a), b, repairsFrom(context.lists, b));
    return true;
}

} // namespace roadmend
