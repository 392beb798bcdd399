#include "core/planning/bounds/LargestParts.h"
#include "core/planning/bounds/LowerBound.h"
#include "core/planning/bounds/WorkTolls.h"

#include <bit>

namespace roadmend {
namespace {

/// The cheapest order in which to reconnect the largest parts, by dynamic programming over sets.
class CheapestOrder {
public:
    using Set = LargestParts::Set;

    CheapestOrder(const LargestParts& largest, WorkTolls& tolls)
        : m_largest(largest), m_tolls(tolls), m_moments(largest.parts().size() * (largest.all() + 1))
    {
        for (Set set = 1; set <= largest.all(); ++set)
            for (Set lasts = set; lasts > 0; lasts &= lasts - 1)
                m_moments[indexOf(set, std::countr_zero(lasts))] =
                    tolls.releaseAt(largest.timeOf(set, std::countr_zero(lasts))).moment;
    }

    /// Books the order, and returns its cost.
    double book()
    {
        std::vector<WorkTolls::Costs> costs;
        costs.reserve(m_largest.parts().size());
        for (const PartId part : m_largest.parts())
            costs.push_back(m_tolls.costsOf(part));
        std::vector<double> least(m_largest.all() + 1, std::numeric_limits<double>::infinity());
        std::vector<int> lastOf(least.size());
        least[0] = 0;
        for (Set set = 1; set <= m_largest.all(); ++set) {
            for (Set lasts = set; lasts > 0; lasts &= lasts - 1) {
                const int last = std::countr_zero(lasts);
                const double cost = least[set ^ Set{1} << last] + costs[last].leastFrom(releaseOf(set, last));
                if (cost < least[set])
                    std::tie(least[set], lastOf[set]) = std::pair(cost, last);
            }
        }
        for (Set set = m_largest.all(); set > 0; set ^= Set{1} << lastOf[set])
            m_tolls.book(m_largest.parts()[lastOf[set]], costs[lastOf[set]].momentFrom(releaseOf(set, lastOf[set])));
        return least.back();
    }

private:
    std::size_t indexOf(Set set, int last) const { return set * m_largest.parts().size() + last; }
    WorkTolls::Release releaseOf(Set set, int last) const
    {
        return {m_largest.timeOf(set, last), m_moments[indexOf(set, last)]};
    }

    const LargestParts& m_largest;
    WorkTolls& m_tolls;
    std::vector<int> m_moments;
};

} // namespace

double personHoursBound(const Problem& problem, const std::function<bool()>& mustStop)
{
    const EarliestJoins joins(problem);
    const LargestParts largest(problem, joins);
    WorkTolls tolls(problem, joins, largest.end(), mustStop);
    CheapestOrder order(largest, tolls);

    double best = 0;
    for (const PartId part : tolls.peopled())
        best += problem.part(part).people * static_cast<double>(joins.of(part));
    // Twice the rounds gain less than 0.1 %.
    constexpr int rounds = 45;
    constexpr double firstStep = 0.7;
    constexpr double stepDecay = 0.94;
    for (int round = 0; round < rounds && best > 0 && !mustStop(); ++round) {
        double bound = order.book() - tolls.earnings();
        for (const PartId part : tolls.peopled()) {
            if (std::ranges::count(largest.parts(), part) > 0)
                continue;
            const WorkTolls::Costs costs = tolls.costsOf(part);
            const WorkTolls::Release release = tolls.releaseAt(joins.of(part));
            bound += costs.leastFrom(release);
            tolls.book(part, costs.momentFrom(release));
        }
        best = std::max(best, bound);
        tolls.adjust(firstStep * std::pow(stepDecay, round));
    }
    return best / oneHour;
}

} // namespace roadmend
