#include "core/planning/search/repairs/LinkChoice.h"

namespace roadmend {
namespace {

std::pair<PartId, PartId> partsAt(const Problem& problem, int crossing)
{
    return {problem.partOf[problem.crossings[crossing].ends[0]], problem.partOf[problem.crossings[crossing].ends[1]]};
}

} // namespace

LinkChoice::LinkChoice(const LinkRules& rules)
    : m_rules(rules), m_has(rules.problem.crossings.size()), m_paths(rules.problem)
{
    assign({});
}

void LinkChoice::assign(std::span<const int> crossings)
{
    for (const int crossing : m_crossings)
        m_has[crossing] = 0;
    m_crossings.clear();
    for (const int crossing : m_rules.forced)
        add(crossing);
    for (const int crossing : crossings)
        add(crossing);
}

void LinkChoice::add(int crossing)
{
    if (std::exchange(m_has[crossing], 1) == 0)
        m_crossings.push_back(crossing);
}

void LinkChoice::remove(int crossing)
{
    if (!m_rules.isForced[crossing] && std::exchange(m_has[crossing], 0) != 0)
        m_crossings.erase(std::ranges::find(m_crossings, crossing));
}

double LinkChoice::cost() const
{
    double sum = 0;
    for (const int crossing : m_crossings)
        sum += m_rules.problem.crossings[crossing].cost;
    return sum;
}

void LinkChoice::findSets()
{
    m_sets.reset(m_rules.problem.partCount);
    for (const int crossing : m_crossings)
        std::apply([this](PartId a, PartId b) { m_sets.join(a, b); }, partsAt(m_rules.problem, crossing));
}

Coverage LinkChoice::coverage()
{
    Coverage coverage;
    if (m_rules.problem.goal.budget) {
        findSets();
        for (const PartId part : m_rules.wanted) {
            const Part& left = m_rules.problem.part(part);
            coverage.peopleLeft += left.required && !isServed(part) ? left.people : 0;
            coverage.partsLeft += left.required && m_sets.find(part) != m_rules.anchor[part] ? 1 : 0;
        }
    }
    if (!m_rules.importanceRank.empty()) {
        for (const int crossing : m_crossings)
            coverage.importanceRanks.push_back(m_rules.importanceRank[crossing]);
        std::ranges::sort(coverage.importanceRanks, std::greater{});
    }
    return coverage;
}

void LinkChoice::joinAll(const Weight& weight)
{
    findSets();
    // A set is named by its lowest part, so a wanted part is joined once its set is named after its anchor.
    std::vector<int>& holdsWanted = m_counts;
    holdsWanted.assign(m_rules.problem.partCount, 0);
    for (const PartId part : m_rules.wanted)
        holdsWanted[m_sets.find(part)] = 1;
    for (const PartId part : m_rules.wanted) {
        for (int own = m_sets.find(part); own != m_rules.anchor[part]; own = m_sets.find(part)) {
            const PartId goal = m_paths.search(
                std::array{part}, [&](int crossing) { return has(crossing) ? 0 : weight(crossing); },
                [&](PartId other) { return m_sets.find(other) != own && holdsWanted[m_sets.find(other)] != 0; });
            m_paths.forEachCrossingTo(goal, [this](int crossing) {
                add(crossing);
                std::apply([this](PartId a, PartId b) { m_sets.join(a, b); }, partsAt(m_rules.problem, crossing));
            });
            holdsWanted[m_sets.find(part)] = 1;
        }
    }
    dropDeadEnds();
}

void LinkChoice::dropDeadEnds()
{
    if (std::ssize(m_rules.wanted) == m_rules.problem.partCount)
        return;
    dropUnserved();
    std::vector<int>& degree = m_counts;
    degree.assign(m_rules.problem.partCount, 0);
    const auto count = [&](int crossing, int change) {
        const auto [a, b] = partsAt(m_rules.problem, crossing);
        degree[a] += change;
        degree[b] += change;
    };
    for (const int crossing : m_crossings)
        count(crossing, 1);
    const auto isDeadEnd = [&](PartId part) { return degree[part] == 1 && !m_rules.isWanted[part]; };
    for (std::size_t at = 0; at < m_crossings.size();) {
        const int crossing = m_crossings[at++];
        if (const auto [a, b] = partsAt(m_rules.problem, crossing);
            !m_rules.isForced[crossing] && (isDeadEnd(a) || isDeadEnd(b))) {
            count(crossing, -1);
            remove(crossing);
            at = 0;
        }
    }
}

void LinkChoice::dropUnserved()
{
    findSets();
    std::erase_if(m_crossings, [this](int crossing) {
        m_has[crossing] =
            static_cast<char>(m_rules.isForced[crossing] || isServed(partsAt(m_rules.problem, crossing).first));
        return !has(crossing);
    });
}

PartId LinkChoice::bestBuy(Random& random, double noise)
{
    const Problem& problem = m_rules.problem;
    std::vector<PartId> served;
    for (PartId part = 0; part < problem.partCount; ++part)
        if (isServed(part))
            served.push_back(part);

    // An empty part is worth a little, so that spare money still reconnects it.
    constexpr double token = 1e-6;
    const double spent = cost();
    std::vector<std::pair<double, double>> worthAndPrice(problem.partCount);
    std::pair<double, PartId> best{0, none};
    const auto priceOf = [&](int crossing) { return has(crossing) ? 0 : problem.crossings[crossing].cost; };
    m_paths.search(
        served, [&](int crossing) { return priceOf(crossing) * (1 + noise * random.unit()) + token * random.unit(); },
        [&](PartId part) {
            if (const ArcId arc = m_paths.arcInto(part); arc != none) {
                auto& [worth, price] = worthAndPrice[part] = worthAndPrice[problem.partOf[problem.tail(arc)]];
                price += priceOf(crossingOf(arc));
                worth += problem.part(part).required ? problem.part(part).people + token : 0;
                if (problem.part(part).required && m_rules.withinBudget(spent + price))
                    best = std::max(best, {worth / (price + token) * std::exp(noise * random.exponential()), part});
            }
            return false;
        });
    return best.second;
}

void LinkChoice::joinWhatBudgetAllows(Random& random, double noise)
{
    dropUnserved();
    dropDeadEnds();
    findSets();
    for (PartId part = bestBuy(random, noise); part != none; part = bestBuy(random, noise)) {
        m_paths.forEachCrossingTo(part, [this](int crossing) { add(crossing); });
        findSets();
    }
}

} // namespace roadmend
