#include "core/planning/proof/LargestParts.h"
#include "core/planning/proof/LowerBound.h"

#include <bit>

namespace roadmend {
namespace {

/// The waiting in the best order of the largest parts, by dynamic programming over the sets that come first.
double leastWaiting(const Problem& problem, const LargestParts& largest)
{
    using Set = LargestParts::Set;
    std::vector<double> least(largest.all() + 1, std::numeric_limits<double>::infinity());
    least[0] = 0;
    for (Set set = 1; set <= largest.all(); ++set) {
        for (Set lasts = set; lasts > 0; lasts &= lasts - 1) {
            const int last = std::countr_zero(lasts);
            const double own =
                problem.peopleWaitingIn(largest.parts()[last]) * static_cast<double>(largest.timeOf(set, last));
            least[set] = std::min(least[set], least[set ^ (Set{1} << last)] + own);
        }
    }
    return least.back();
}

} // namespace

double personHoursBound(const Problem& problem)
{
    const EarliestJoins joins(problem);
    const LargestParts largest(problem, joins);
    double waiting = leastWaiting(problem, largest);
    for (const PartId part : problem.targets)
        if (std::ranges::count(largest.parts(), part) == 0)
            waiting += problem.part(part).people * static_cast<double>(joins.of(part));
    return waiting / oneHour;
}

} // namespace roadmend
