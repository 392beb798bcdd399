#include "core/planning/search/repairs/LinkChoice.h"

#include <array>

namespace roadmend {

// The half of LinkChoice that spends a budget which cannot pay for everything.

namespace {

/// An empty part is worth a little, so that spare money still reconnects it.
constexpr double token = 1e-6;
/// A place that is due comes before any number of people.
constexpr double worthOfDeadline = 1e12;

} // namespace

PartId LinkChoice::bestBuy(Random& random, double noise, const std::vector<bool>& tooDear)
{
    findSets(true);
    std::vector<PartId> served;
    std::vector<double> worthOf(m_problem.partCount);
    for (PartId part = 0; part < m_problem.partCount; ++part) {
        if (m_sets.reachesHome(part))
            served.push_back(part);
        worthOf[part] = m_problem.part(part).required ? m_problem.part(part).people + token : 0;
    }
    for (const Problem::Deadline& deadline : m_problem.deadlines)
        worthOf[deadline.part] += worthOfDeadline;

    const double left = *m_problem.goal.budget * (1 + token) - cost();
    std::vector<double> priceTo(m_problem.partCount);
    std::pair<double, PartId> best{0, none};
    const auto priceOf = [&](int crossing) { return has(crossing) ? 0 : m_problem.crossings[crossing].cost; };
    m_paths.search(
        served, [&](int crossing) { return (priceOf(crossing) + token) * (1 + (noise + token) * random.unit()); },
        [&](PartId part) {
            if (const ArcId arc = m_paths.arcInto(part); arc != none) {
                const PartId before = m_problem.partOf[m_problem.tail(arc)];
                worthOf[part] += m_paths.arcInto(before) == none ? 0 : worthOf[before];
                priceTo[part] = priceTo[before] + priceOf(crossingOf(arc));
                if (m_problem.part(part).required && !tooDear[part] && priceTo[part] <= left)
                    best = std::max(
                        best, {worthOf[part] / (priceTo[part] + token) * std::exp(noise * random.exponential()), part});
            }
            return false;
        });
    return best.second;
}

/// Adds the path that was last searched, with the ways to it that crews need, or else nothing.
bool LinkChoice::buyPathTo(PartId goal, const Weight& price)
{
    const std::vector<int> before = m_crossings;
    addPathTo(goal);
    if (fitsBudget())
        letCrewsThrough(price);
    if (fitsBudget())
        return true;
    assign(before);
    return false;
}

void LinkChoice::joinWhatBudgetAllows(Random& random, double noise)
{
    const Weight price = [&](int crossing) {
        return has(crossing) ? 0 : (m_problem.crossings[crossing].cost + token) * (1 + noise * random.unit());
    };
    std::vector<bool> tooDear(m_problem.partCount);
    for (PartId part = bestBuy(random, noise, tooDear); part != none; part = bestBuy(random, noise, tooDear))
        tooDear[part] = !buyPathTo(part, price);

    for (PartId home = 0; !m_problem.hasGateways && home < m_problem.homeCount; ++home) {
        for (bool bought = true; bought;) {
            findSets(true);
            const PartId other = m_paths.search(std::array{home}, price, [&](PartId part) {
                return m_sets.reachesHome(part) && m_sets.setOf(part) != m_sets.setOf(home);
            });
            bought = other != none && buyPathTo(other, price);
        }
    }
}

} // namespace roadmend
