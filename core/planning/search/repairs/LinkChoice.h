#pragma once

#include "core/network/DisjointSets.h"
#include "core/planning/run/Candidate.h"
#include "core/planning/run/Random.h"
#include "core/planning/search/repairs/LinkRules.h"
#include "core/planning/search/repairs/PartPaths.h"

namespace roadmend {

/// A set of crossings to repair, and ways to make it join the parts. Order and crews are not its concern.
class LinkChoice {
public:
    /// How unwelcome a crossing is; 0 or more.
    using Weight = std::function<double(int crossing)>;

    explicit LinkChoice(const LinkRules& rules);

    /// The forced crossings are always added.
    void assign(std::span<const int> crossings);
    void add(int crossing);
    /// Does nothing to a forced crossing.
    void remove(int crossing);
    bool has(int crossing) const { return m_has[crossing] != 0; }
    const std::vector<int>& crossings() const { return m_crossings; }
    double cost() const;
    Coverage coverage();

    /// Adds the lightest chains that join all wanted parts, and drops dead ends. Ignores the budget.
    void joinAll(const Weight& weight);
    /// Keeps within the budget: adds, again and again, the chain with the most people for its cost, give or take
    /// `noise`. The choice must be within the budget before.
    void joinWhatBudgetAllows(Random& random, double noise);

private:
    void findSets();
    bool isServed(PartId part) { return m_sets.find(part) < m_rules.problem.homeCount; }
    PartId bestBuy(Random& random, double noise);
    void dropDeadEnds();
    void dropUnserved();

    const LinkRules& m_rules;
    std::vector<int> m_crossings;
    std::vector<char> m_has;
    DisjointSets m_sets;
    PartPaths m_paths;
    std::vector<int> m_counts;
};

} // namespace roadmend
